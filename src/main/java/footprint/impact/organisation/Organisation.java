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
import footprint.impact.solve.Account;
import footprint.impact.solve.Blend;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.input.rows.Entry;
import footprint.input.rows.Particular.Field;
import footprint.input.rows.Particulars;
import footprint.input.rows.Stage;
import footprint.input.table.Fields;
import footprint.input.table.Header;
import footprint.input.table.Table;
import footprint.inventory.Linked;
import footprint.inventory.sites.Works;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.Network;
import footprint.inventory.system.Node;
import footprint.inventory.system.Slot;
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
        Particulars particulars,
        Blend blend,
        Result result,
        List<Valued> postings,
        Map<Entry.BurdenClass, double[]> classes,
        double[] ledger,
        double[] difference,
        double turnover) {
    private static final double AGREEMENT = 1e-9;

    /** The overheads are the part of its scores that is its own share of each site's. */
    public record Valued(Posting posting, double[] scores, Map<String, double[]> overheads) {
        /** Overheads count at their own site, and the rest where it was made. */
        public void addTo(Map<String, double[]> sites) {
            double[] rest = scores.clone();
            overheads.forEach((site, part) -> {
                Scores.add(rest, -1, part);
                Scores.add(sites.computeIfAbsent(site, name -> Scores.zero()), 1, part);
            });
            posting.sites()
                    .forEach((site, share) ->
                            Scores.add(sites.computeIfAbsent(site, name -> Scores.zero()), share, rest));
        }
    }

    /** The tolerance is a fraction of a product's quantity. */
    public static Organisation of(Linked linked, Solutions solutions, double tolerance, Problems problems) {
        Works works = linked.works();
        Particulars particulars = works.particulars();
        Network network = linked.network();
        var subset = new Subset(particulars);
        var postings = new Postings(network, solutions, works, subset, tolerance, problems);
        List<Posting> inScope = subset.narrow(postings, network, solutions.standard());
        checkYear(works, postings);
        var blend = new Blend(
                name(particulars),
                inScope.stream().map(Posting::term).toList(),
                postings.caveat.and(faults(works, problems)),
                particulars.year());
        Result result = blend.in(solutions);
        if (result.isWithheld()) {
            explain(result, inScope, solutions, problems);
            return new Organisation(
                    particulars, blend, result, List.of(), Map.of(), Scores.unknown(), Scores.unknown(), Double.NaN);
        }
        List<Valued> valued = value(inScope, solutions);
        double[] ledger = postings.books.total();
        double[] difference = difference(postings.all, solutions);
        reconcile(
                Scores.sum(ledger, difference),
                inScope == postings.all ? valued : value(postings.all, solutions),
                "the ledger");
        Map<Entry.BurdenClass, double[]> classes = Classes.of(result, network, solutions);
        reconcile(classes.values().stream().reduce(Scores.zero(), Scores::sum), valued, "the three classes");
        return new Organisation(
                particulars, blend, result, valued, classes, ledger, difference, turnover(works, network, subset));
    }

    private static Entry.Product name(Particulars particulars) {
        Cell place = particulars.row(Field.NAME).map(Entry::idCell).orElse(Cell.wholeFile(""));
        String name = particulars.text(Field.NAME).isEmpty() ? "The organisation" : particulars.text(Field.NAME);
        return new Entry.Product(
                new Header(Table.ORGANISATION, place.file(), place.sheet(), 0, Map.of()),
                place.row(),
                Particulars.ID,
                particulars.year() == 0 ? name : name + ", " + particulars.year(),
                new Measure(Units.of("piece"), null),
                Entry.Kind.FINAL,
                1,
                "",
                Entry.Rules.PEF,
                Entry.Details.NONE);
    }

    private static void checkYear(Works works, Postings postings) {
        int year = works.particulars().year();
        if (works.sales().year() != 0 && works.sales().year() != year) {
            postings.refuse(new Refusal(
                    "wrong-year",
                    works.particulars()
                            .row(Field.YEAR)
                            .map(row -> row.cell("value"))
                            .orElse(Cell.wholeFile("")),
                    String.valueOf(year),
                    "The reporting year is %d, but the sales that count are those of %d. Correct the year, or set the job's."
                            .formatted(year, works.sales().year())));
        }
    }

    /** Rows and files that belong to nobody may belong to the organisation. */
    private static Caveat faults(Works works, Problems problems) {
        return Stream.of(
                        Stream.ofNullable(works.particulars().fault()),
                        works.sales().faults().values().stream(),
                        problems.list().stream()
                                .filter(problem -> problem.isError()
                                        && problem.code().matches("unknown-activity|unreadable-file|ambiguous-table")
                                        && !problem.cell().sheet().equals("study"))
                                .map(Problem::cell))
                .flatMap(Function.identity())
                .map(Caveat::errorAt)
                .reduce(Caveat.NONE, Caveat::and);
    }

    private static void explain(Result result, List<Posting> postings, Solutions solutions, Problems problems) {
        List<String> withheld = postings.stream()
                .filter(posting -> new Blend(result.product(), List.of(posting.term()), Caveat.NONE, 0)
                        .in(solutions)
                        .isWithheld())
                .map(posting -> posting.name().equals(Particulars.ID) ? "the corporate rows" : posting.name())
                .distinct()
                .toList();
        problems.add(Problem.error(
                "total-withheld",
                requireNonNull(result.caveat().error()),
                "",
                "The organisation's total is withheld"
                        + (withheld.isEmpty()
                                ? " because of the error here."
                                : ", because it lacks the result of %s.".formatted(Words.some(withheld)))));
    }

    private static List<Valued> value(List<Posting> postings, Solutions solutions) {
        return postings.parallelStream()
                .map(posting -> {
                    double[] scores = Scores.zero();
                    var overheads = new TreeMap<String, double[]>();
                    if (posting.term().amount() != 0) {
                        posting.term().each(posting.term().within(solutions), (account, slot) -> {
                            Scores.add(scores, posting.term().amount(), account.scores());
                            addOverheads(account, posting.term().amount(), overheads);
                        });
                    }
                    return new Valued(posting, scores, overheads);
                })
                .toList();
    }

    private static void addOverheads(Account account, double amount, Map<String, double[]> sites) {
        for (Account.Take take : account.takes()) {
            Node supplier = take.supplier().node();
            if (supplier.kind() == Node.Kind.OVERHEADS) {
                Scores.add(
                        sites.computeIfAbsent(supplier.id(), site -> Scores.zero()),
                        amount * take.line().amount(),
                        take.supplier().scores());
            } else if (account.node().kind() == Node.Kind.DELIVERED
                    && supplier.kind() == Node.Kind.ITEM
                    && supplier.id().equals(account.node().id())) {
                addOverheads(take.supplier(), amount * take.line().amount(), sites);
            }
        }
    }

    /** The ledger has the default A and one standard. What is sold or stocked as an intermediate takes A = 1 (OEF method, 4.4.8.12), and each product its own rules. */
    private static double[] difference(List<Posting> postings, Solutions solutions) {
        double[] sum = Scores.zero();
        postings.stream()
                .map(Posting::term)
                .filter(term -> term.amount() != 0 && term.within(solutions) != solutions.standard())
                .forEach(term -> {
                    term.each(
                            term.within(solutions),
                            (account, slot) -> Scores.add(sum, term.amount(), account.scores()));
                    term.each(
                            solutions.standard(), (account, slot) -> Scores.add(sum, -term.amount(), account.scores()));
                });
        return sum;
    }

    /** Where credits all but cancel the burdens, the rounding of those sets the scale. */
    static void reconcile(double[] other, List<Valued> postings, String what) {
        for (Indicator indicator : Indicator.ALL) {
            int i = indicator.ordinal();
            double sum =
                    postings.stream().mapToDouble(posting -> posting.scores[i]).sum();
            if (Math.abs(sum - other[i])
                    > AGREEMENT
                            * Math.max(
                                    Math.abs(sum),
                                    1e-3
                                            * postings.stream()
                                                    .mapToDouble(posting -> Math.abs(posting.scores[i]))
                                                    .sum())) {
                throw new Failure(
                        "The organisation's total does not reconcile: for %s, products and the rest give %s, but %s %s. This is a fault of the program; nothing was published."
                                .formatted(indicator.column(), sum, what, other[i]));
            }
        }
    }

    /** It must cover the same products as the result (OEF method, 1.6). */
    private static double turnover(Works works, Network network, Subset subset) {
        double stated = works.particulars().figure(Field.TURNOVER);
        double summed = network.products().stream()
                .filter(listed -> subset.test(listed.product()))
                .mapToDouble(listed -> works.sales()
                        .sum(
                                Words.key(listed.product().id()),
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
                        particulars.text(Field.BOUNDARY).isEmpty()
                                ? "all listed sites"
                                : Words.key(particulars.text(Field.BOUNDARY)),
                        Words.figure(12 * particulars.interval()),
                        particulars.list(Field.SUBSET).isEmpty()
                                ? "all products"
                                : String.join(", ", particulars.list(Field.SUBSET)),
                        hasDownstream() ? "with downstream" : "no downstream");
    }

    public boolean hasDownstream() {
        return result.accounts().stream()
                .anyMatch(account -> account.slot().stage().compareTo(Stage.DISTRIBUTION) >= 0
                        && account.slot() != Slot.CORPORATE
                        && !Scores.isZero(account.scores()));
    }
}
