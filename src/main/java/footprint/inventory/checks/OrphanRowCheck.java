package footprint.inventory.checks;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.SpellingIndex;
import footprint.basics.problem.Words;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.OrganisationDetails;
import footprint.input.rows.RowCounts.Count;
import footprint.input.table.Table;
import footprint.inventory.activity.ExchangeLinker;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.LinkContext;
import footprint.inventory.system.DataFlags;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds rows whose id is no product, item, site or activity. If the id looks like a misspelling, the one that was
 * probably meant is withheld, since it would lack those rows.
 */
public final class OrphanRowCheck {
    /** What Excel or a wrong encoding makes of an id: 4.00638E+12, a date, or GrÃ¶ÃŸe. */
    private static final Pattern DAMAGED = Pattern.compile(
            "(?s)\\d([.,]\\d+)?e\\+\\d+|\\d{4}-\\d\\d-\\d\\d|\\d\\d?[-. ]+\\p{L}{3}|\\p{L}{3}-\\d\\d|.*([ãâ][^\\p{ASCII}]|\\uFFFD).*");

    private final LinkContext context;
    private final InputData input;
    private final Catalogue catalogue;
    private final ExchangeLinker exchanges;
    private final Problems problems;

    private final Set<String> knownIds;

    /** Rows whose id was only guessed or is damaged, and which may be any product's. */
    private final SortedSet<Cell> lost;

    private @Nullable Map<String, List<String>> productsByName;
    private @Nullable SpellingIndex spelling;

    /** By the table whose ids are left out. */
    private final Map<Table, SpellingIndex> undescribed = new HashMap<>();

    public OrphanRowCheck(LinkContext context, Catalogue catalogue, ExchangeLinker exchanges, Set<String> groups) {
        this.context = context;
        input = context.input();
        this.catalogue = catalogue;
        problems = context.problems();
        this.exchanges = exchanges;
        lost = new TreeSet<>(input.unknownLosses());
        knownIds = new HashSet<>(catalogue.items().keySet());
        Stream.of(input.outputs(), input.sites(), input.datasets()).forEach(table -> knownIds.addAll(table.keySet()));
        knownIds.addAll(groups);
        knownIds.add(OrganisationDetails.ID);
    }

    public boolean isKnown(String key) {
        return knownIds.contains(key);
    }

    public void add(ActivityRows activityRows) {
        if (activityRows.exchangeRows().isEmpty() && activityRows.ruleRows().isEmpty()) {
            return;
        }
        InputRow first = activityRows.exchangeRows().isEmpty()
                ? activityRows.ruleRows().get(0)
                : activityRows.exchangeRows().get(0);
        if (context.faults().containsKey(activityRows.key())) {
            // What defined this id was itself refused, and has been reported.
            context.diagnostics()
                    .count(Count.REFUSED, activityRows.exchangeRows().size());
        } else {
            refuse(activityRows, first);
        }
    }

    /** The products that an export may mean by their name, or by their id with a name beside it, as in "[C1] Cake". */
    private Stream<String> namedIn(String key) {
        if (productsByName == null) {
            productsByName = input.products().keySet().stream()
                    .collect(Collectors.groupingBy(id ->
                            Words.key(requireNonNull(input.products().get(id)).name())));
        }
        return Stream.concat(
                productsByName.getOrDefault(key, List.of()).stream(),
                Stream.of(key.split("\\s*(?:[\\[\\]():]|\\s[-–]\\s)\\s*", 0)).filter(input.products()::containsKey));
    }

    private SpellingIndex spelling() {
        if (spelling == null) {
            spelling = new SpellingIndex(knownIds);
        }
        return spelling;
    }

    private static String whyAllAreIncomplete(boolean guessed) {
        return (guessed
                        ? " If it is not the parent of these rows, write 'Product:' and the parent's id above the titles."
                        : " If Excel or an encoding has changed it, export it again as text.")
                + " Until then all products are incomplete.";
    }

    private void refuse(ActivityRows activityRows, InputRow first) {
        List<String> meant = Stream.concat(
                        spelling().probably(activityRows.key()).stream(), namedIn(activityRows.key()))
                .distinct()
                .toList();
        boolean guessed = activityRows.exchangeRows().stream()
                .anyMatch(row -> row.attributes().terms().listing().guessed());
        if (meant.isEmpty() && (guessed || DAMAGED.matcher(activityRows.key()).matches())) {
            lost.add(first.idCell());
        }
        String message = "This is no product, item, site or activity with outputs."
                + (meant.isEmpty()
                        ? " Add it to the products table, or give it outputs."
                        : " It is probably a misspelling of '%s', which is withheld.".formatted(Words.some(meant)))
                + (lost.contains(first.idCell()) ? whyAllAreIncomplete(guessed) : "");
        for (String key : meant) {
            context.diagnostics().fault(key, first.idCell());
            catalogue
                    .material(key)
                    .or(() -> catalogue.datasets().withId(key))
                    .ifPresent(node -> context.system().flag(node, DataFlags.errorAt(first.idCell())));
        }
        activityRows
                .exchangeRows()
                .forEach(row -> problems.add(Problem.error("unknown-activity", row.idCell(), row.id(), message)));
        activityRows
                .ruleRows()
                .forEach(row -> context.refuse(row, new Refusal("unknown-activity", row.idCell(), row.id(), message)));
        exchanges.link(activityRows, "", (row, flow) -> {
            throw new Refusal("unknown-activity", row.idCell(), row.id(), message);
        });
    }

    /**
     * They make every product incomplete if some input was lost whose owner is unknown, since it may have been that product's.
     */
    public DataFlags flagsOfLosses() {
        return lost.isEmpty() ? DataFlags.NONE : DataFlags.gapAt(lost.first());
    }

    /** Reports rows of the activities and supply tables whose id appears nowhere else. */
    public void checkDescriptions(Predicate<String> isSampledSite) {
        input.activities().forEach((key, row) -> {
            if (!knownIds.contains(key)
                    && !input.exchangeRows().containsKey(key)
                    && !input.unanswered().containsKey(key)
                    && !isSampledSite.test(key)) {
                describesNothing(key, row, input.activities().keySet());
            }
        });
        Set<String> named = Stream.concat(
                        input.supply().values().stream().flatMap(List::stream).map(InputRow.Supply::from),
                        input.outputs().values().stream()
                                .flatMap(List::stream)
                                .flatMap(row -> Stream.of(
                                        row.item(),
                                        row.treatment(),
                                        row.allocationData().substitutes())))
                .map(Words::key)
                .collect(Collectors.toSet());
        input.supply().forEach((key, rows) -> {
            if (!named.contains(key) && !input.products().containsKey(key) && !catalogue.wasAskedFor(key)) {
                describesNothing(key, rows.get(0), input.supply().keySet());
            }
        });
    }

    private void describesNothing(String key, InputRow row, Set<String> described) {
        if (context.faults().containsKey(key)) {
            return;
        }
        List<String> meant = undescribed
                .computeIfAbsent(
                        row instanceof InputRow.Supply ? Table.SUPPLY : Table.ACTIVITIES,
                        table -> new SpellingIndex(knownIds.stream()
                                .filter(id -> !described.contains(id)
                                        && !input.datasets().containsKey(id))
                                .toList()))
                .probably(key);
        if (meant.isEmpty()) {
            problems.warn(
                    "counts-nowhere", row.idCell(), row.id(), "No other row has this id, so this one has no effect.");
            return;
        }
        problems.add(Problem.error(
                "unknown-id",
                row.idCell(),
                row.id(),
                "No other row has this id. It is probably a misspelling of '%s', which is withheld. Correct or remove it."
                        .formatted(Words.some(meant))));
        meant.forEach(id -> context.diagnostics().fault(id, row.idCell()));
    }
}
