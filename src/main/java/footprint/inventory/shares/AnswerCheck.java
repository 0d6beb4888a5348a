package footprint.inventory.shares;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.rows.InputRow;
import footprint.input.table.Fields;
import footprint.inventory.shares.FellowSites.Deviation;
import footprint.inventory.system.Node;
import footprint.inventory.system.Survey;
import footprint.inventory.system.Survey.Doubt;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the answers of sampled sites that can hardly be true, each at the cell that is probably wrong. They still count, but
 * their item is incomplete until they are corrected or confirmed.
 */
final class AnswerCheck {
    /** One input may differ this much between honest farms. */
    private static final double UNUSUAL = 50;

    /** A slip between t and kg is a factor of 1,000, and one between GJ and kWh of 278. */
    private static final double SLIP = 200;

    /** Milling and baking add a little water, which few sites report. */
    private static final double BALANCED = 1.03;

    private final Node item;
    private final FellowSites fellows;
    private final Map<String, double[]> prices;
    private final double[] balances;

    AnswerCheck(Node item, FellowSites fellows) {
        this.item = item;
        this.fellows = fellows;
        prices = FellowSites.sortedBySubject(fellows.sites(), AnswerCheck::pricesOf);
        balances = fellows.sites().stream()
                .mapToDouble(AnswerCheck::outOverIn)
                .filter(ratio -> !Double.isNaN(ratio))
                .sorted()
                .toArray();
    }

    List<Doubt> of(Survey.Respondent site) {
        if (site.isConfirmed()) {
            return List.of();
        }
        var found = new LinkedHashMap<InputRow, Doubt>();
        List<Deviation> slips = slipsOf(site);
        slips.forEach(slip -> found.putIfAbsent(slip.answer().row(), ofSlip(site, slip)));
        if (isOutOfBalance(site)
                && slips.stream()
                        .allMatch(slip -> slip.answer() != site.made()
                                && Double.isNaN(slip.answer().kilograms()))) {
            InputRow row = causeOfImbalance(site).row();
            found.put(row, ofImbalance(site, row));
        }
        return Stream.concat(found.values().stream(), ofPrices(site).stream()).toList();
    }

    private List<Deviation> slipsOf(Survey.Respondent site) {
        return fellows.deviationsOf(site).stream()
                .filter(off -> off.factor() > UNUSUAL)
                .flatMap(off -> {
                    Deviation culprit = fellows.culprit(site, off);
                    return fellows.isOneOfTwo(off.answer()) && isTheOtherWrong(site, culprit)
                            ? Stream.empty()
                            : Stream.of(culprit);
                })
                .toList();
    }

    /** Of two sites that differ, one may be cleared by its listed production or by its mass balance. */
    private boolean isTheOtherWrong(Survey.Respondent site, Deviation culprit) {
        if (culprit.answer() == site.made()) {
            return !FellowSites.isNearerItsListing(site, 1 / culprit.times())
                    && fellows.sites().stream()
                            .anyMatch(other -> other != site && FellowSites.isNearerItsListing(other, culprit.times()));
        }
        return !Double.isNaN(culprit.answer().kilograms())
                && outOverIn(site) <= BALANCED
                && culprit.times() > 1 == culprit.answer().kilograms() > 0
                && fellows.sites().stream().anyMatch(this::isOutOfBalance);
    }

    private Doubt ofSlip(Survey.Respondent site, Deviation slip) {
        InputRow row = slip.answer().row();
        String what = slip.answer() == site.made()
                ? "Beside its other answers, this output of '%s' is %s times what the median site would make."
                        .formatted(nameOf(site), Words.rounded(slip.times()))
                : "Per unit of '%s', this answer of '%s' is %s times the median of the sites."
                        .formatted(item.id(), nameOf(site), Words.rounded(slip.times()));
        Unit unit = row.statedUnit();
        String meant = Units.like(unit).stream()
                .map(Units::of)
                .filter(other -> Math.abs(Math.log(slip.times() * other.size() / unit.size())) < Math.log(4))
                .min(Comparator.comparingDouble(other -> Math.abs(Math.log(slip.times() * other.size() / unit.size()))))
                .map(other -> " It would fit if it were in %s, not in %s.".formatted(other, unit))
                .orElse("");
        return doubt(
                Problem.warning("outlier", row.cell("amount"), Survey.asStated(row), what + meant),
                slip.factor() < SLIP);
    }

    private static Stream<Survey.Answer> all(Survey.Respondent site) {
        return Stream.concat(Stream.of(site.made()), site.answers().stream());
    }

    private static double kilograms(Survey.Respondent site, int sign) {
        return all(site)
                .mapToDouble(answer -> sign * answer.kilograms())
                .filter(mass -> mass > 0)
                .sum();
    }

    /** NaN if its output has no mass. */
    private static double outOverIn(Survey.Respondent site) {
        return Double.isNaN(site.made().kilograms()) ? Double.NaN : kilograms(site, -1) / kilograms(site, 1);
    }

    /** Where many sites give out more than they take in, as farms with grass do, that is no fault. One in five may have slipped too. */
    private boolean isOutOfBalance(Survey.Respondent site) {
        int others = balances.length - 1;
        return others > 0
                && balances[others - 1 - (others + 1) / 5] <= BALANCED
                && outOverIn(site) > BALANCED * Math.max(1, balances[(others - 1) / 2]);
    }

    /** The figure whose deviation from the other sites accounts for most of the surplus. */
    private Survey.Answer causeOfImbalance(Survey.Respondent site) {
        ToDoubleFunction<Deviation> explained = off -> off.answer().kilograms() * (1 / off.times() - 1);
        return fellows.deviationsOf(site).stream()
                .filter(off -> explained.applyAsDouble(off) > 0)
                .max(Comparator.comparingDouble(explained))
                .map(off -> fellows.culprit(site, off).answer())
                .orElse(site.made());
    }

    private Doubt ofImbalance(Survey.Respondent site, InputRow row) {
        return doubt(
                Problem.warning(
                        "mass-balance",
                        row.cell("amount"),
                        Survey.asStated(row),
                        "'%s' gives out %s t of goods and takes in only %s t, which its fellow sites do not. Probably this figure is wrong, or an input is missing."
                                .formatted(
                                        nameOf(site),
                                        Words.figure(kilograms(site, -1) / 1000),
                                        Words.figure(kilograms(site, 1) / 1000))),
                false);
    }

    private static Map<String, Double> pricesOf(Survey.Respondent site) {
        return all(site)
                .filter(answer -> answer.price() > 0)
                .collect(Collectors.toMap(Survey.Answer::subject, Survey.Answer::price, (one, other) -> one));
    }

    /** Another currency moves all of a site's prices alike and no share, so only their differences count. */
    private Optional<Doubt> ofPrices(Survey.Respondent site) {
        List<Deviation> all = all(site)
                .filter(answer -> answer.price() > 0)
                .map(answer -> new Deviation(
                        answer,
                        FellowSites.timesTheMedian(requireNonNull(prices.get(answer.subject())), answer.price())))
                .filter(off -> !Double.isNaN(off.times()))
                .sorted(Comparator.comparingDouble(Deviation::times))
                .toList();
        Optional<Problem> alone = PriceCheck.of(all(site).toList());
        if (all.size() < 2) {
            return alone.map(problem -> doubt(problem, true));
        }
        double apart = all.get(all.size() - 1).times() / all.get(0).times();
        Deviation worst = Collections.max(all, Comparator.comparingDouble(Deviation::factor));
        boolean isCleared = requireNonNull(prices.get(worst.answer().subject())).length == 2
                && alone.isEmpty()
                && fellows.sites().stream()
                        .anyMatch(other -> PriceCheck.of(all(other).toList()).isPresent());
        if (apart < SLIP / 2 || isCleared) {
            return Optional.empty();
        }
        var row = (InputRow.Output) worst.answer().row();
        return Optional.of(doubt(
                Problem.warning(
                        "unlike-prices",
                        row.cell("price"),
                        Words.figure(Fields.given(row.price())),
                        "This price of '%s' is %s times the median of the sites, unlike its other prices, which skews its allocation. A price is for one of the row's unit, here 1 %s."
                                .formatted(nameOf(site), Words.rounded(worst.times()), row.statedUnit())),
                false));
    }

    private Doubt doubt(Problem found, boolean isPlausible) {
        String effect = Survey.STILL_COUNTS
                + (isPlausible ? "." : ", but what rests on '%s' is incomplete.".formatted(item.id()));
        return new Doubt(
                Problem.warning(
                        found.code(), found.cell(), found.value(), found.message() + effect + Survey.TO_CONFIRM),
                isPlausible);
    }

    private static String nameOf(Survey.Respondent site) {
        return site.site().row().activity();
    }
}
