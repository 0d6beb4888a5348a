package footprint.output.search;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.ProcessDataset;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.impact.solve.Solutions;
import footprint.input.rows.InputRow;
import footprint.inventory.InventoryModel;
import footprint.inventory.background.Background;
import footprint.inventory.background.BackgroundDataset;
import footprint.inventory.system.Node;
import footprint.inventory.system.StudiedProduct;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * An item, material or dataset that a row may name.
 *
 * @param text what to write in the row: a name that only it has, or else its id
 * @param entry null for one of the user's own items or materials
 */
public record Candidate(
        String text,
        List<String> names,
        Measure measure,
        @Nullable CatalogueEntry entry) {
    /** Our CSV files put an apostrophe before a text that starts like a formula, and the word none declares a gap. */
    private static final Pattern NOT_TO_COPY = Pattern.compile("(?is)[=+\\-@#].*|none|");

    private static final String AT_GATE = "-gate";

    /** All that have a result and can be named without doubt. */
    static List<Candidate> of(InventoryModel model, Solutions solutions) {
        List<Node> own = model.items();
        Map<String, Long> ids = counted(
                Stream.concat(own.stream(), model.datasets().keySet().stream()).map(Node::id));
        Map<String, String> productNames = model.system().products().stream()
                .map(StudiedProduct::product)
                .collect(Collectors.toMap(
                        product -> Words.key(product.id()), InputRow.Product::name, (one, other) -> one));
        Map<String, Long> products = counted(productNames.values().stream());
        Predicate<String> isSoleId = id -> ids.getOrDefault(Words.key(id), 0L) == 1;
        Predicate<String> isSoleName = name -> !ids.containsKey(Words.key(name))
                && !products.containsKey(Words.key(name))
                && model.background().withName(Words.key(name)).size() == 1;
        var all = new ArrayList<Candidate>();
        own.stream()
                .filter(node -> isSoleId.test(node.id()))
                .forEach(node -> all.add(new Candidate(
                        node.id(),
                        Stream.of(node.id(), productNames.getOrDefault(Words.key(node.id()), ""))
                                .filter(name -> !name.isEmpty())
                                .toList(),
                        node.measure(),
                        null)));
        for (CatalogueEntry entry : CatalogueEntry.of(model, solutions)) {
            BackgroundDataset dataset = entry.dataset();
            if (hasResult(entry) && !isPartOfDish(dataset)) {
                Stream.concat(
                                Stream.of(dataset.name()).filter(isSoleName),
                                Stream.of(dataset.id()).filter(isSoleId))
                        .filter(text -> !NOT_TO_COPY.matcher(text).matches())
                        .findFirst()
                        .ifPresent(text -> all.add(new Candidate(
                                text, withTwinsNames(dataset, model.background()), dataset.measure(), entry)));
            }
        }
        all.removeIf(candidate -> candidate.measure.unit().equals(Unit.UNKNOWN)
                || NOT_TO_COPY.matcher(candidate.text).matches());
        return all;
    }

    /** An incomplete dataset that comes to 0 throughout is all gap. */
    private static boolean hasResult(CatalogueEntry entry) {
        return entry.scores().stream()
                .anyMatch(score ->
                        Double.isFinite(score) && (score != 0 || entry.state() == CatalogueEntry.State.COMPLETE));
    }

    /** Agribalyse's results by ingredient are per kg of the dish, so none can stand for its ingredient. */
    static boolean isPartOfDish(BackgroundDataset dataset) {
        return dataset.name().contains(" in one kg of ");
    }

    /** An id from the datasets table may be in words. That of a process adds nothing to its name. */
    static List<String> namesOf(BackgroundDataset dataset) {
        return dataset.process() != null && !dataset.names().isEmpty()
                ? dataset.names()
                : Stream.concat(dataset.names().stream(), Stream.of(dataset.id()))
                        .toList();
    }

    /** Agribalyse gives its French names only for the foods on the plate, but they should lead to the same foods at the gate. */
    private static List<String> withTwinsNames(BackgroundDataset dataset, Background background) {
        Optional<BackgroundDataset> twin = dataset.key().endsWith(AT_GATE)
                ? background.withId(
                        StringUtils.left(dataset.key(), dataset.key().length() - AT_GATE.length()))
                : Optional.empty();
        return Stream.concat(
                        namesOf(dataset).stream(),
                        twin.stream().flatMap(other -> other.names().stream().skip(1)))
                .toList();
    }

    private static Map<String, Long> counted(Stream<String> texts) {
        return texts.collect(Collectors.groupingBy(Words::key, Collectors.counting()));
    }

    boolean isPastGate() {
        return entry != null && entry.dataset().boundary() != InputRow.Boundary.GATE;
    }

    boolean isIncomplete() {
        return entry != null && entry.state() != CatalogueEntry.State.COMPLETE;
    }

    boolean isIllustrative() {
        return entry != null && entry.dataset().illustrative();
    }

    /** Whether it is the process that has this very exchange, and so cannot provide it. */
    boolean has(@Nullable DatasetExchange exchange) {
        ProcessDataset process = entry == null ? null : entry.dataset().process();
        return exchange != null
                && process != null
                && process.exchanges().stream().anyMatch(own -> own == exchange);
    }

    boolean treats() {
        return entry != null && entry.dataset().treats();
    }

    String location() {
        return entry == null ? "" : entry.dataset().location();
    }

    /** What its text does not show, for the comment beside a suggestion. */
    String description() {
        if (entry == null) {
            return "your own, per " + measure.unit();
        }
        double climate = entry.scores().get(Indicator.CLIMATE_CHANGE);
        return Stream.of(
                        text.equals(names.get(0)) ? "" : names.get(0),
                        location(),
                        entry.source(),
                        (Double.isFinite(climate) ? Words.rounded(climate) + " kg CO2 eq per " : "per ")
                                + measure.unit(),
                        isPastGate() ? "runs past the gate" : "",
                        isIncomplete() ? "incomplete" : "",
                        isIllustrative() ? "illustrative" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
