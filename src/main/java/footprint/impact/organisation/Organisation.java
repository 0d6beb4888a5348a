package footprint.impact.organisation;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Units;
import footprint.impact.solve.FinalDemand;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.impact.solve.StageImpact;
import footprint.input.rows.InputRow;
import footprint.input.rows.OrganisationDetails;
import footprint.input.rows.OrganisationRow.Field;
import footprint.input.rows.Stage;
import footprint.input.rows.StandardId;
import footprint.input.rows.StudyRow;
import footprint.input.table.Fields;
import footprint.input.table.Header;
import footprint.input.table.Table;
import footprint.inventory.InventoryModel;
import footprint.inventory.sites.OwnOperations;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StageBucket;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The organisation's footprint for its reporting interval.
 *
 * @param ledger the control total, from the reported quantities alone and before any subset is taken
 * @param difference what A = 1 and the products' own standards add to the control total
 * @param turnover NaN where it is not known
 */
public record Organisation(
        OrganisationDetails details,
        FinalDemand demand,
        Result result,
        List<Valued> items,
        Map<InputRow.BurdenClass, Impacts> classes,
        Impacts ledger,
        Impacts difference,
        double turnover,
        OrganisationReach reach) {
    private static final double AGREEMENT = 1e-9;

    /** The codes of errors that leave it open whose rows are missing. */
    private static final Set<String> OF_NO_OWNER = Set.of("unknown-activity", "unreadable-file", "ambiguous-table");

    /**
     * A reconciliation item with its impacts. The overheads are the part of those that comes from each site's
     * overheads.
     */
    public record Valued(ReconciliationItem item, Impacts scores, Map<String, Impacts> overheads) {
        /**
         * Adds its impacts to the totals by site. Overheads count at their own site, and the rest where the item was
         * made.
         */
        public void addTo(Map<String, Impacts> sites) {
            overheads.forEach((site, part) -> sites.merge(site, part, Impacts::plus));
            Impacts rest = overheads.values().stream().reduce(scores, Impacts::minus);
            item.sites().forEach((site, share) -> sites.merge(site, rest.times(share), Impacts::plus));
        }
    }

    /**
     * Calculates and reconciles the footprint. The tolerance is the fraction by which a product's production and use
     * may differ.
     */
    public static Organisation of(InventoryModel model, Solutions solutions, double tolerance, Problems problems) {
        OwnOperations operations = model.operations();
        OrganisationDetails details = operations.details();
        ProductSystem system = model.system();
        var subset = new PortfolioSubset(details);
        var reconciliation = Reconciliation.of(system, solutions.leading(), operations, subset, tolerance, problems);
        List<ReconciliationItem> inScope = subset.narrow(reconciliation, system, solutions.leading());
        checkYear(operations, reconciliation);
        var demand = new FinalDemand(
                name(details),
                inScope.stream().map(ReconciliationItem::term).toList(),
                reconciliation.flags.and(faults(operations, problems)),
                details.year());
        Result result = demand.in(solutions);
        if (result.isWithheld()) {
            explain(result, inScope, solutions, problems);
            return new Organisation(
                    details,
                    demand,
                    result,
                    List.of(),
                    Map.of(),
                    Impacts.UNKNOWN,
                    Impacts.UNKNOWN,
                    Double.NaN,
                    OrganisationReach.UNKNOWN);
        }
        List<Valued> valued = value(inScope, solutions);
        Impacts reported = reconciliation.reportedTotal;
        Impacts difference = difference(reconciliation.all, solutions);
        reconcile(
                reported.plus(difference),
                inScope == reconciliation.all ? valued : value(reconciliation.all, solutions),
                "the ledger");
        var split = BurdenClasses.of(
                result,
                system,
                inScope.stream()
                        .map(item -> item.term().within(solutions))
                        .distinct()
                        .toList());
        Map<InputRow.BurdenClass, Impacts> classes = split.impacts();
        reconcile(classes.values().stream().reduce(Impacts.ZERO, Impacts::plus), valued, "the three classes");
        return new Organisation(
                details,
                demand,
                result,
                valued,
                classes,
                reported,
                difference,
                turnover(operations, system, subset),
                OrganisationReach.of(model, result, inScope, split.withDirect()));
    }

    private static InputRow.Product name(OrganisationDetails details) {
        Cell place = details.row(Field.NAME).map(InputRow::idCell).orElse(Cell.wholeFile(""));
        String name = details.text(Field.NAME).isEmpty() ? "The organisation" : details.text(Field.NAME);
        return new InputRow.Product(
                new Header(Table.ORGANISATION, place.file(), place.sheet(), 0, Map.of()),
                place.row(),
                OrganisationDetails.ID,
                details.year() == 0 ? name : name + ", " + details.year(),
                new Measure(Units.of("piece"), null),
                InputRow.Kind.FINAL,
                1,
                "",
                StandardId.PEF,
                InputRow.Details.NONE);
    }

    private static void checkYear(OwnOperations operations, Reconciliation reconciliation) {
        int year = operations.details().year();
        if (operations.sales().year() != 0 && operations.sales().year() != year) {
            reconciliation.refuse(new Refusal(
                    "wrong-year",
                    operations
                            .details()
                            .row(Field.YEAR)
                            .map(row -> row.cell("value"))
                            .orElse(Cell.wholeFile("")),
                    String.valueOf(year),
                    "The reporting year is %d, but the sales that count are those of %d. Correct the year, or set the job's."
                            .formatted(year, operations.sales().year())));
        }
    }

    /**
     * The errors that withhold the total. They include unreadable files and rows of unknown activities, which might
     * have been the organisation's.
     */
    private static DataFlags faults(OwnOperations operations, Problems problems) {
        return Stream.of(
                        Stream.ofNullable(operations.details().fault()),
                        operations.sales().faults().values().stream(),
                        problems.list().stream()
                                .filter(problem -> problem.isError()
                                        && OF_NO_OWNER.contains(problem.code())
                                        && !problem.cell()
                                                .sheet()
                                                .equals(StudyRow.TABLE.table().label()))
                                .map(Problem::cell))
                .flatMap(Function.identity())
                .map(DataFlags::errorAt)
                .reduce(DataFlags.NONE, DataFlags::and);
    }

    private static void explain(Result result, List<ReconciliationItem> items, Solutions solutions, Problems problems) {
        List<String> withheld = items.stream()
                .filter(item -> new FinalDemand(result.product(), List.of(item.term()), DataFlags.NONE, 0)
                        .in(solutions)
                        .isWithheld())
                .map(item -> item.name().equals(OrganisationDetails.ID) ? "the corporate rows" : item.name())
                .distinct()
                .toList();
        problems.add(Problem.error(
                "total-withheld",
                requireNonNull(result.flags().error()),
                "",
                "The organisation's total is withheld"
                        + (withheld.isEmpty()
                                ? " because of the error here."
                                : ", because it lacks the result of %s.".formatted(Words.some(withheld)))));
    }

    private static List<Valued> value(List<ReconciliationItem> items, Solutions solutions) {
        return items.parallelStream()
                .map(item -> {
                    var scores = new Impacts.Sum();
                    var overheads = new TreeMap<String, Impacts>();
                    if (item.term().amount() != 0) {
                        item.term().each(item.term().within(solutions), (impact, bucket) -> {
                            scores.add(item.term().amount(), impact.scores());
                            addOverheads(impact, item.term().amount(), overheads);
                        });
                    }
                    return new Valued(item, scores.total(), Collections.unmodifiableMap(overheads));
                })
                .toList();
    }

    private static void addOverheads(StageImpact impact, double amount, Map<String, Impacts> sites) {
        for (StageImpact.Link link : impact.links()) {
            Node supplier = link.supplier().node();
            if (supplier.kind() == Node.Kind.OVERHEADS) {
                sites.merge(
                        supplier.id(),
                        link.supplier().scores().times(amount * link.exchange().amount()),
                        Impacts::plus);
            } else if (impact.node().kind() == Node.Kind.DELIVERED
                    && supplier.kind() == Node.Kind.ITEM
                    && supplier.id().equals(impact.node().id())) {
                addOverheads(link.supplier(), amount * link.exchange().amount(), sites);
            }
        }
    }

    /**
     * What must be added to the control total to match the products' results. The control total uses the default A and
     * one standard, while intermediates take A = 1 (OEF method, 4.4.8.12) and each product its own standard.
     */
    private static Impacts difference(List<ReconciliationItem> items, Solutions solutions) {
        var sum = new Impacts.Sum();
        items.stream()
                .map(ReconciliationItem::term)
                .filter(term -> term.amount() != 0 && term.within(solutions) != solutions.leading())
                .forEach(term -> {
                    term.each(term.within(solutions), (impact, bucket) -> sum.add(term.amount(), impact.scores()));
                    term.each(solutions.leading(), (impact, bucket) -> sum.add(-term.amount(), impact.scores()));
                });
        return sum.total();
    }

    /**
     * Fails unless the items sum to the other total. Where credits nearly cancel the burdens, the tolerance follows
     * the items' absolute values rather than their small sum.
     */
    static void reconcile(Impacts other, List<Valued> items, String what) {
        for (Indicator indicator : Indicator.ALL) {

            double sum = items.stream()
                    .mapToDouble(valued -> valued.scores.get(indicator))
                    .sum();
            if (Math.abs(sum - other.get(indicator))
                    > AGREEMENT
                            * Math.max(
                                    Math.abs(sum),
                                    1e-3
                                            * items.stream()
                                                    .mapToDouble(valued -> Math.abs(valued.scores.get(indicator)))
                                                    .sum())) {
                throw new Failure(
                        "The organisation's total does not reconcile: for %s, products and the rest give %s, but %s %s. This is a fault of the program; nothing was published."
                                .formatted(indicator.column(), sum, what, other.get(indicator)));
            }
        }
    }

    /**
     * The turnover of the same products as the result (OEF method, 1.6): the stated one if there is no subset, or else
     * the sum over the sales table.
     */
    private static double turnover(OwnOperations operations, ProductSystem system, PortfolioSubset subset) {
        double stated = operations.details().figure(Field.TURNOVER);
        double summed = system.products().stream()
                .filter(studied -> subset.test(studied.product()))
                .mapToDouble(studied -> operations
                        .sales()
                        .sum(
                                Words.key(studied.product().id()),
                                row -> row.sold() == 0
                                        ? 0
                                        : Fields.given(row.row().turnover())))
                .sum();
        if (subset.names().isEmpty() && !Double.isNaN(stated)) {
            return stated;
        }
        return summed > 0 ? summed : Double.NaN;
    }

    /** The study's boundary in words. Two years can be compared only if it is the same. */
    public String boundary() {
        return "%s; %s months; %s; %s"
                .formatted(
                        details.text(Field.BOUNDARY).isEmpty()
                                ? "all listed sites"
                                : Words.key(details.text(Field.BOUNDARY)),
                        Words.figure(12 * details.interval()),
                        details.list(Field.SUBSET).isEmpty()
                                ? "all products"
                                : String.join(", ", details.list(Field.SUBSET)),
                        hasDownstream() ? "with downstream" : "no downstream");
    }

    boolean hasDownstream() {
        return result.stageImpacts().stream()
                .anyMatch(impact -> impact.bucket().stage().compareTo(Stage.DISTRIBUTION) >= 0
                        && impact.bucket() != StageBucket.CORPORATE
                        && !impact.scores().isZero());
    }
}
