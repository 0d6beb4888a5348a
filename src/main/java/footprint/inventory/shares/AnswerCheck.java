package footprint.inventory.shares;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.rows.InputRow;
import footprint.inventory.shares.FellowSites.Deviation;
import footprint.inventory.system.Confirmation;
import footprint.inventory.system.Node;
import footprint.inventory.system.Survey;
import footprint.inventory.system.Survey.Doubt;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the answers of sampled sites that can hardly be true, each at the cell that is probably wrong. They still count, but
 * their item is incomplete until they are corrected or confirmed.
 */
final class AnswerCheck {

    /** A slip between t and kg is a factor of 1,000, and one between GJ and kWh of 278. */
    private static final double SLIP = 200;

    private final Node item;
    private final FellowSites fellows;
    private final MassBalance balance;
    private final PriceCheck prices;

    AnswerCheck(Node item, FellowSites fellows) {
        this.item = item;
        this.fellows = fellows;
        balance = new MassBalance(fellows);
        prices = new PriceCheck(fellows);
    }

    List<Doubt> of(Survey.Respondent site) {
        var found = new LinkedHashMap<Cell, Doubt>();
        List<Deviation> slips = slipsOf(site);
        Stream.concat(slips.stream().map(slip -> ofSlip(site, slip)), negativesOf(site))
                .forEach(doubt -> found.putIfAbsent(doubt.problem().cell(), doubt));
        if (balance.isOff(site)
                && slips.stream()
                        .filter(slip ->
                                !Confirmation.ofAmount(slip.answer().row()).isGivenBy(site))
                        .allMatch(slip -> slip.answer() != site.made()
                                && Double.isNaN(slip.answer().kilograms()))) {
            Doubt doubt = balance.doubtOf(site);
            found.putIfAbsent(doubt.problem().cell(), doubt);
        }
        return Stream.concat(found.values().stream(), prices.of(site).stream())
                .map(this::withAdvice)
                .toList();
    }

    /** A credit that the other sites have as a burden. */
    private Stream<Doubt> negativesOf(Survey.Respondent site) {
        return site.answers().stream()
                .filter(answer -> answer.amount() < 0 && fellows.areAllOthersAboveZero(site, answer))
                .map(answer -> new Doubt(
                        Problem.warning(
                                "outlier",
                                answer.row().cell("amount"),
                                Survey.asStated(answer.row()),
                                "This answer of '%s' is below 0, and those of the other sites are above it."
                                        .formatted(site.id())),
                        false,
                        Confirmation.ofAmount(answer.row())));
    }

    private Doubt withAdvice(Doubt doubt) {
        Problem found = doubt.problem();
        String effect = doubt.isPlausible() ? "." : ", but what rests on '%s' is incomplete.".formatted(item.id());
        return new Doubt(
                Problem.warning(
                        found.code(),
                        found.cell(),
                        found.value(),
                        found.message()
                                + Survey.STILL_COUNTS
                                + effect
                                + doubt.confirmation().advice()),
                doubt.isPlausible(),
                doubt.confirmation());
    }

    private List<Deviation> slipsOf(Survey.Respondent site) {
        return fellows.deviationsOf(site).stream()
                .filter(off -> off.factor() > FellowSites.UNUSUAL)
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
                && !balance.isOff(site)
                && MassBalance.hasNoSurplus(site)
                && (MassBalance.isClose(site)
                        || culprit.times() > 1 == culprit.answer().kilograms() > 0)
                && fellows.sites().stream().anyMatch(balance::isOff);
    }

    private Doubt ofSlip(Survey.Respondent site, Deviation slip) {
        InputRow row = slip.answer().row();
        String what = slip.answer() == site.made()
                ? "Beside its other answers, this output of '%s' is %s times what the median site would make."
                        .formatted(site.id(), Words.rounded(slip.times()))
                : "Per unit of '%s', this answer of '%s' is %s times the median of the sites."
                        .formatted(item.id(), site.id(), Words.rounded(slip.times()));
        Unit unit = row.statedUnit();
        String meant = Units.inBooks(unit).stream()
                .map(Units::of)
                .filter(other -> Math.abs(Math.log(slip.times() * other.size() / unit.size())) < Math.log(4))
                .min(Comparator.comparingDouble(other -> Math.abs(Math.log(slip.times() * other.size() / unit.size()))))
                .map(other -> " It would fit if it were in %s, not in %s.".formatted(other, unit))
                .orElse("");
        return new Doubt(
                Problem.warning("outlier", row.cell("amount"), Survey.asStated(row), what + meant),
                slip.factor() < SLIP,
                Confirmation.ofAmount(row));
    }
}
