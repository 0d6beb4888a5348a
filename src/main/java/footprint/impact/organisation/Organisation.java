package footprint.impact.organisation;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Indicator;
import footprint.basics.method.Scores;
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
import footprint.input.table.Fields;
import footprint.input.table.Header;
import footprint.input.table.Table;
import footprint.inventory.InventoryModel;
import footprint.inventory.sites.OwnOperations;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StageBucket;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The organisation's footprint for its reporting interval.
 *
 * @param ledger the total worked out from the reported quantities alone, before any subset is taken
 * @param difference what A = 1 and the sector rules add to the ledger
 * @param turnover NaN where it is not known
 */
public record Organisation(
        OrganisationDetails details,
        FinalDemand demand,
        Result result,
        List<Valued> items,
        Map<InputRow.BurdenClass, double[]> classes,
        double[] ledger,
        double[] difference,
        double turnover) {
    private static final double AGREEMENT = 1e-9;

    /** The overheads are the part of its scores that is its own share of each site's. */
    public record Valued(ReconciliationItem item, double[] scores, Map<String, double[]> overheads) {
        /** Overheads count at their own site, and the rest where it was made. */
        public void addTo(Map<String, double[]> sites) {
            double[] rest = scores.clone();
            overheads.forEach((site, part) -> {
                Scores.add(rest, -1, part);
                Scores.add(sites.computeIfAbsent(site, name -> Scores.zero()), 1, part);
            });
            item.sites()
                    .forEach((site, share) ->
                            Scores.add(sites.computeIfAbsent(site, name -> Scores.zero()), share, rest));
        }
    }

    /** The tolerance is a fraction of a product's quantity. */
    public static Organisation of(InventoryModel model, Solutions solutions, double tolerance, Problems problems) {
        OwnOperations operations = model.operations();
        OrganisationDetails details = operations.details();
        ProductSystem system = model.system();
        var subset = new PortfolioSubset(details);
        var reconciliation = new Reconciliation(system, solutions, operations, subset, tolerance, problems);
        List<ReconciliationItem> inScope = subset.narrow(reconciliation, system, solutions.standard());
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
                    details, demand, result, List.of(), Map.of(), Scores.unknown(), Scores.unknown(), Double.NaN);
        }
        List<Valued> valued = value(inScope, solutions);
        double[] ledger = reconciliation.inventory.total();
        double[] difference = difference(reconciliation.all, solutions);
        reconcile(
                Scores.sum(ledger, difference),
                inScope == reconciliation.all ? valued : value(reconciliation.all, solutions),
                "the ledger");
        Map<InputRow.BurdenClass, double[]> classes = BurdenClasses.of(result, system, solutions);
        reconcile(classes.values().stream().reduce(Scores.zero(), Scores::sum), valued, "the three classes");
        return new Organisation(
                details, demand, result, valued, classes, ledger, difference, turnover(operations, system, subset));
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
                InputRow.Rules.PEF,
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

    /** Rows and files that belong to nobody may belong to the organisation. */
    private static DataFlags faults(OwnOperations operations, Problems problems) {
        return Stream.of(
                        Stream.ofNullable(operations.details().fault()),
                        operations.sales().faults().values().stream(),
                        problems.list().stream()
                                .filter(problem -> problem.isError()
                                        && problem.code().matches("unknown-activity|unreadable-file|ambiguous-table")
                                        && !problem.cell().sheet().equals("study"))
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
                    double[] scores = Scores.zero();
                    var overheads = new TreeMap<String, double[]>();
                    if (item.term().amount() != 0) {
                        item.term().each(item.term().within(solutions), (impact, bucket) -> {
                            Scores.add(scores, item.term().amount(), impact.scores());
                            addOverheads(impact, item.term().amount(), overheads);
                        });
                    }
                    return new Valued(item, scores, overheads);
                })
                .toList();
    }

    private static void addOverheads(StageImpact impact, double amount, Map<String, double[]> sites) {
        for (StageImpact.Link link : impact.links()) {
            Node supplier = link.supplier().node();
            if (supplier.kind() == Node.Kind.OVERHEADS) {
                Scores.add(
                        sites.computeIfAbsent(supplier.id(), site -> Scores.zero()),
                        amount * link.exchange().amount(),
                        link.supplier().scores());
            } else if (impact.node().kind() == Node.Kind.DELIVERED
                    && supplier.kind() == Node.Kind.ITEM
                    && supplier.id().equals(impact.node().id())) {
                addOverheads(link.supplier(), amount * link.exchange().amount(), sites);
            }
        }
    }

    /** The ledger has the default A and one standard. What is sold or stocked as an intermediate takes A = 1 (OEF method, 4.4.8.12), and each product its own rules. */
    private static double[] difference(List<ReconciliationItem> items, Solutions solutions) {
        double[] sum = Scores.zero();
        items.stream()
                .map(ReconciliationItem::term)
                .filter(term -> term.amount() != 0 && term.within(solutions) != solutions.standard())
                .forEach(term -> {
                    term.each(
                            term.within(solutions),
                            (impact, bucket) -> Scores.add(sum, term.amount(), impact.scores()));
                    term.each(
                            solutions.standard(), (impact, bucket) -> Scores.add(sum, -term.amount(), impact.scores()));
                });
        return sum;
    }

    /** Where credits all but cancel the burdens, the rounding of those sets the scale. */
    static void reconcile(double[] other, List<Valued> items, String what) {
        for (Indicator indicator : Indicator.ALL) {
            int i = indicator.ordinal();
            double sum =
                    items.stream().mapToDouble(posting -> posting.scores[i]).sum();
            if (Math.abs(sum - other[i])
                    > AGREEMENT
                            * Math.max(
                                    Math.abs(sum),
                                    1e-3
                                            * items.stream()
                                                    .mapToDouble(posting -> Math.abs(posting.scores[i]))
                                                    .sum())) {
                throw new Failure(
                        "The organisation's total does not reconcile: for %s, products and the rest give %s, but %s %s. This is a fault of the program; nothing was published."
                                .formatted(indicator.column(), sum, what, other[i]));
            }
        }
    }

    /** It must cover the same products as the result (OEF method, 1.6). */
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
        return subset.names().isEmpty() && !Double.isNaN(stated) ? stated : summed > 0 ? summed : Double.NaN;
    }

    /** Two years can be compared only if this is the same. */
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

    public boolean hasDownstream() {
        return result.stageImpacts().stream()
                .anyMatch(impact -> impact.bucket().stage().compareTo(Stage.DISTRIBUTION) >= 0
                        && impact.bucket() != StageBucket.CORPORATE
                        && !Scores.isZero(impact.scores()));
    }
}
