package footprint.input.format.jsonld;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.DatasetQuality;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.StatedAmounts;
import footprint.input.format.jsonld.ExchangeReading.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes one dataset of each product that an openLCA process makes, and of each waste that it treats. */
record ProcessProducts(String database, ReferenceData known, ExchangeReading exchanges) {
    private static final String REFERENCE = "isQuantitativeReference";

    /** The quantitative reference has the process's id and name. Any other product adds its own to them. */
    List<ProcessDataset> of(Entity process, Cell source) {
        List<Line> all = process.all("exchanges").stream().map(exchanges::read).toList();
        Map<Boolean, List<Line>> parts = all.stream().collect(Collectors.partitioningBy(ProcessProducts::isFunction));
        List<Line> functions = requireNonNull(parts.get(true)).stream()
                .sorted(Comparator.comparing((Line line) -> !line.stated().is(REFERENCE))
                        .thenComparing(line -> line.exchange().flow().id()))
                .toList();
        List<Line> lines = requireNonNull(parts.get(false));
        List<DatasetExchange> products =
                StatedAmounts.summed(functions.stream().map(Line::exchange).toList());
        List<String> doubtful = all.stream()
                .filter(line -> line.doubtful() && line.exchange().amount() != 0)
                .map(line -> line.exchange().flow())
                .map(flow -> "%s (%s)".formatted(flow.name(), flow.unit()))
                .distinct()
                .sorted()
                .toList();
        if (products.isEmpty()
                || products.size() > 1 && !functions.get(0).stated().is(REFERENCE)) {
            return List.of(dataset(
                    process,
                    source,
                    process.id(),
                    new ProcessDataset.Description(
                            process.name(), List.of(), known.locationOf(process), database, null),
                    ProcessDataset.Type.UNIT_PROCESS,
                    null,
                    all.stream().map(Line::exchange).toList(),
                    unconverted(doubtful, source, process.id())));
        }

        var factors = new Factors(process);
        boolean allocates = factors.areStated();
        List<double[]> shares = allocates
                ? lines.stream()
                        .map(line -> factors.sharesOf(line.stated(), products))
                        .toList()
                : List.of();
        Optional<String> fault = IntStream.range(0, shares.size())
                .filter(i -> lines.get(i).exchange().amount() != 0 && !fit(shares.get(i)))
                .mapToObj(i ->
                        "The factors of its default allocation method for '%s' are %s. They were used, and a missing one as 100%%. In openLCA, give each product a factor so that they add up to 1, and export it again."
                                .formatted(
                                        lines.get(i).exchange().flow().name(),
                                        Words.some(Arrays.stream(shares.get(i))
                                                .mapToObj(Words::percent)
                                                .toList())))
                .findFirst();
        boolean terminated = process.text("processType").equals("LCI_RESULT") && (allocates || products.size() == 1);
        var datasets = new ArrayList<ProcessDataset>();
        for (int p = 0; p < products.size(); p++) {
            DatasetExchange product = products.get(p);
            String id =
                    p == 0 ? process.id() : process.id() + "_" + product.flow().id();
            var own = new ArrayList<DatasetExchange>();
            for (int i = 0; i < lines.size(); i++) {
                double share = allocates ? shares.get(i)[p] : 1;
                own.add(StatedAmounts.allocated(lines.get(i).exchange(), Double.isNaN(share) ? 1 : share));
            }
            products.stream()
                    .filter(other -> !allocates && !other.equals(product))
                    .forEach(own::add);
            var defects = new ArrayList<>(unconverted(doubtful, source, id));
            fault.ifPresent(message -> defects.add(Problem.warning("faulty-allocation", source, id, message)));
            Line line = functions.stream()
                    .filter(function -> function.exchange().flow().equals(product.flow()))
                    .findFirst()
                    .orElseThrow();
            datasets.add(dataset(
                    process,
                    source,
                    id,
                    describe(process, line, p == 0),
                    terminated ? ProcessDataset.Type.LCI_RESULT : ProcessDataset.Type.UNIT_PROCESS,
                    product,
                    own,
                    defects));
        }
        return datasets;
    }

    /** An only product needs no factor. */
    private static boolean fit(double[] shares) {
        return StatedAmounts.areShares(shares) || shares.length == 1 && Double.isNaN(shares[0]);
    }

    private static boolean isFunction(Line line) {
        DatasetExchange exchange = line.exchange();
        return line.stated().is(REFERENCE)
                || exchange.amount() > 0
                        && !line.stated().is("isAvoidedProduct")
                        && exchange.flow().type() == (exchange.input() ? FlowType.WASTE : FlowType.PRODUCT);
    }

    private ProcessDataset.Description describe(Entity process, Line line, boolean isReference) {
        String product = line.exchange().flow().name();
        String name = process.name().isEmpty() ? process.id() : process.name();
        String both = name + " | " + product;
        return new ProcessDataset.Description(
                isReference ? name : both,
                isReference ? List.of(product, both) : List.of(product),
                known.locationOf(process),
                database,
                exchanges.massOf(line));
    }

    private static List<Problem> unconverted(List<String> flows, Cell source, String id) {
        return flows.isEmpty()
                ? List.of()
                : List.of(Problem.warning(
                        "unconverted-unit",
                        source,
                        id,
                        "These flows have no factor from the exchange's unit or flow property to their own, so the amounts stand as written: %s. In openLCA, add the property to each flow, and export it again."
                                .formatted(Words.some(flows))));
    }

    private static ProcessDataset dataset(
            Entity process,
            Cell source,
            String id,
            ProcessDataset.Description description,
            ProcessDataset.Type type,
            @Nullable DatasetExchange reference,
            List<DatasetExchange> exchanges,
            List<Problem> defects) {
        return new ProcessDataset(
                source,
                id,
                description,
                type,
                reference,
                List.copyOf(exchanges),
                List.of(),
                DatasetQuality.UNKNOWN,
                ProcessDataset.Declarations.ofTags(
                        process.all("tags").stream().map(Entity::name).toList()),
                List.copyOf(defects));
    }
}
