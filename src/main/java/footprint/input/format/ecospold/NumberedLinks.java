package footprint.input.format.ecospold;

import footprint.basics.method.DatasetQuality;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.StatedAmounts;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives the EcoSpold 1 datasets of one container their ids, and links them. What is left unlinked may still find its provider in another file. */
final class NumberedLinks {
    private record Provider(String id, NumberedDataset dataset) {
        /** Whether it lies where the flow says. */
        boolean isAt(DatasetFlow flow) {
            return flow.id().equalsIgnoreCase(dataset.product().flow().id())
                    || flow.id().equalsIgnoreCase(dataset.name());
        }
    }

    private final Map<String, List<Provider>> byProduct;
    private final boolean numbersAreShared;
    private final boolean byNumberOnly;

    private final Set<String> moved = new TreeSet<>();

    private NumberedLinks(List<Provider> all, boolean byNumberOnly) {
        this.byNumberOnly = byNumberOnly;
        byProduct = all.stream()
                .collect(Collectors.groupingBy(
                        provider -> Words.key(provider.dataset.product().flow().name())));
        // Some programs count each dataset's exchanges from 1. One number then stands for different products, and links
        // nothing.
        numbersAreShared = all.stream()
                .map(Provider::dataset)
                .collect(Collectors.groupingBy(
                        NumberedDataset::productNumber,
                        Collectors.mapping(
                                dataset -> Words.key(dataset.product().flow().name()), Collectors.toSet())))
                .values()
                .stream()
                .allMatch(names -> names.size() == 1);
    }

    /** Where some files are damaged, a name that fits one dataset may also fit a lost one, so only numbers settle a link. */
    static List<ProcessDataset> resolve(
            List<NumberedDataset> datasets, boolean damaged, Cell container, Problems problems) {
        List<Provider> all = datasets.stream()
                .collect(Collectors.groupingBy(dataset -> Words.key(dataset.name()), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(namesakes -> identified(namesakes).stream())
                .toList();
        var links = new NumberedLinks(all, damaged);
        List<ProcessDataset> linked = all.stream().map(links::linked).toList();
        if (!links.moved.isEmpty()) {
            problems.warn(
                    "linked-by-number",
                    container,
                    "",
                    "These inputs have the number and name of a dataset at another location, and were linked to it: %s. Correct their locations or numbers in the file."
                            .formatted(Words.some(links.moved)));
        }
        return linked;
    }

    /** Datasets of one name are told apart by their numbers, or failing that by their content. Copies count once. */
    private static List<Provider> identified(List<NumberedDataset> namesakes) {
        var distinct = new TreeMap<String, NumberedDataset>();
        if (namesakes.size() > 1) {
            namesakes.stream()
                    .sorted(Comparator.comparing(NumberedDataset::source))
                    .forEach(dataset -> distinct.putIfAbsent(dataset.fingerprint(), dataset));
        }
        if (distinct.size() < 2) {
            NumberedDataset only = Collections.min(namesakes, Comparator.comparing(NumberedDataset::source));
            return List.of(new Provider(only.name(), only));
        }
        boolean numbered = distinct.values().stream()
                        .map(NumberedDataset::number)
                        .filter(number -> number.matches("\\d+"))
                        .distinct()
                        .count()
                == distinct.size();
        return distinct.entrySet().stream()
                .map(entry -> new Provider(
                        entry.getValue().name() + " #"
                                + (numbered ? entry.getValue().number() : entry.getKey()),
                        entry.getValue()))
                .toList();
    }

    private ProcessDataset linked(Provider consumer) {
        NumberedDataset dataset = consumer.dataset;
        ProcessDataset.Description plain = dataset.description();
        return new ProcessDataset(
                dataset.source(),
                consumer.id,
                consumer.id.equals(plain.name())
                        ? plain
                        : new ProcessDataset.Description(
                                consumer.id,
                                Stream.concat(Stream.of(plain.name()), plain.aliases().stream())
                                        .toList(),
                                plain.location(),
                                plain.database(),
                                null),
                dataset.type(),
                dataset.product(),
                IntStream.range(0, dataset.exchanges().size())
                        .mapToObj(i -> linked(
                                dataset,
                                dataset.exchanges().get(i),
                                dataset.exchangeNumbers().get(i)))
                        .toList(),
                List.of(),
                DatasetQuality.UNKNOWN,
                ProcessDataset.Declarations.NONE,
                dataset.defects().stream()
                        .map(defect -> new Problem(
                                defect.severity(), defect.code(), defect.cell(), consumer.id, defect.message()))
                        .toList());
    }

    private DatasetExchange linked(NumberedDataset consumer, DatasetExchange exchange, String number) {
        DatasetFlow flow = exchange.flow();
        if (flow.type() == FlowType.ELEMENTARY || flow.type() == FlowType.PRODUCT && !exchange.input()) {
            return exchange;
        }
        Optional<Provider> provider = providerOf(flow, number);
        // A disposal is a service with a positive amount, so waste that goes to it is an input of that service.
        boolean buysService = provider.map(found -> found.dataset.product().amount() > 0)
                .orElse(consumer.type() != ProcessDataset.Type.LCI_RESULT);
        return new DatasetExchange(
                flow,
                exchange.input() || buysService,
                exchange.amount(),
                exchange.allocated(),
                provider.map(Provider::id).orElse(""),
                exchange.spread());
    }

    /** The name must always fit. Then the number decides, then the location, then the unit. */
    private Optional<Provider> providerOf(DatasetFlow flow, String number) {
        List<Provider> named = byProduct.getOrDefault(Words.key(flow.name()), List.of());
        List<Provider> numbered = numbersAreShared && !number.isEmpty()
                ? named.stream()
                        .filter(provider -> provider.dataset.productNumber().equals(number))
                        .toList()
                : List.of();
        boolean located = !flow.id().equals(flow.name());
        if (numbered.size() == 1) {
            if (located && !numbered.get(0).isAt(flow)) {
                moved.add(flow.id() + " to " + numbered.get(0).id);
            }
            return Optional.of(numbered.get(0));
        }
        List<Provider> placed = (numbered.isEmpty() ? named : numbered)
                .stream().filter(provider -> !located || provider.isAt(flow)).toList();
        List<Provider> fitting = placed.size() < 2
                ? placed
                : placed.stream()
                        .filter(provider -> !Double.isNaN(StatedAmounts.factor(
                                flow.unit(), provider.dataset.product().flow().unit())))
                        .toList();
        return fitting.size() == 1 && !byNumberOnly ? Optional.of(fitting.get(0)) : Optional.empty();
    }
}
