package footprint.inventory.shares;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.table.Fields;
import footprint.inventory.activity.UnitProcess;
import footprint.inventory.shares.FellowSites.Deviation;
import footprint.inventory.system.Confirmation;
import footprint.inventory.system.Survey;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds prices that skew an allocation, as when one is per kg and another per t. */
public final class PriceCheck {
    /** Flour costs three times as much as bran, so a slip in the bran's price shows as a factor of 333. */
    private static final double APART = 300;

    /** Against other sites' prices, a slip shows sooner. */
    private static final double APART_FROM_OTHERS = 100;

    /** Prices this far apart are doubted if they move the sampled item's share by a fifth. */
    private static final double UNUSUAL = 8;

    private static final double MOVED = 0.2;

    private final FellowSites fellows;
    private final Map<String, double[]> prices;

    PriceCheck(FellowSites fellows) {
        this.fellows = fellows;
        prices = FellowSites.sortedBySubject(
                fellows.sites(),
                site -> pricedOf(site)
                        .collect(Collectors.toMap(Survey.Answer::subject, Survey.Answer::price, (one, other) -> one)));
    }

    private static Stream<Survey.Answer> pricedOf(Survey.Respondent site) {
        return site.all().filter(answer -> answer.price() > 0);
    }

    /** Another currency moves all of a site's prices alike and no share, so only their differences count. */
    Optional<Survey.Doubt> of(Survey.Respondent site) {
        if (site.made().price() == 0 && pricedOf(site).findAny().isPresent()) {
            return doubt(
                    site,
                    site.made(),
                    "At a price of 0, this output of '%s' takes no share of its burdens.".formatted(site.id()));
        }
        List<Deviation> all = pricedOf(site)
                .map(answer -> new Deviation(
                        answer,
                        FellowSites.timesTheMedian(requireNonNull(prices.get(answer.subject())), answer.price())))
                .filter(off -> !Double.isNaN(off.times()))
                .sorted(Comparator.comparingDouble(Deviation::times))
                .toList();
        Optional<Problem> alone = alone(site.all().toList());
        if (all.size() < 2) {
            return alone.map(problem -> doubtOf(problem, site));
        }
        double apart = all.get(all.size() - 1).times() / all.get(0).times();
        Deviation worst = Collections.max(all, Comparator.comparingDouble(Deviation::factor));
        boolean isCleared = requireNonNull(prices.get(worst.answer().subject())).length == 2
                && alone.isEmpty()
                && fellows.sites().stream()
                        .anyMatch(other -> alone(other.all().toList()).isPresent());
        boolean isSkewed =
                apart >= APART_FROM_OTHERS || apart >= UNUSUAL && Math.abs(shareOverUsual(site, all) - 1) > MOVED;
        return isSkewed && !isCleared
                ? doubt(
                        site,
                        worst.answer(),
                        "This price of '%s' is %s times the median of the sites, unlike its other prices, which skews its allocation. A price is for one of the row's unit, here 1 %s."
                                .formatted(
                                        site.id(),
                                        Words.rounded(worst.times()),
                                        worst.answer().row().statedUnit()))
                : Optional.empty();
    }

    /** The sampled item's share of the site's turnover, over what that would be at the usual prices. */
    private static double shareOverUsual(Survey.Respondent site, List<Deviation> all) {
        ToDoubleFunction<Deviation> turnover =
                off -> off.answer().price() * off.answer().amount();
        double usual = all.stream()
                .mapToDouble(off -> turnover.applyAsDouble(off) / off.times())
                .sum();
        return all.stream()
                .filter(off -> off.answer() == site.made())
                .mapToDouble(made -> made.times()
                        * usual
                        / all.stream().mapToDouble(turnover).sum())
                .findFirst()
                .orElse(1);
    }

    private static Optional<Survey.Doubt> doubt(Survey.Respondent site, Survey.Answer output, String message) {
        return Optional.of(doubtOf(warning((InputRow.Output) output.row(), message), site));
    }

    private static Survey.Doubt doubtOf(Problem problem, Survey.Respondent site) {
        InputRow row = site.all()
                .map(Survey.Answer::row)
                .filter(output -> output.cell("price").equals(problem.cell()))
                .findFirst()
                .orElseThrow();
        return new Survey.Doubt(problem, false, new Confirmation(problem.value(), "per " + row.statedUnit()));
    }

    private static Problem warning(InputRow.Output row, String message) {
        return Problem.warning("unlike-prices", row.cell("price"), Survey.inDigits(Fields.given(row.price())), message);
    }

    /** For an activity that is allocated by price, and is no sampled site. */
    public static Optional<Problem> of(UnitProcess process, InputRow.Activity activity) {
        List<UnitProcess.Produced> products = process.products();
        boolean isExplained = !activity.justification().isEmpty()
                && products.stream()
                                .flatMap(product -> product.rows.stream())
                                .map(InputRow::statedUnit)
                                .distinct()
                                .count()
                        == 1;
        return isExplained
                ? Optional.empty()
                : alone(products.stream().map(SiteAnswers::of).toList())
                        .map(
                                found -> Problem.warning(
                                        found.code(),
                                        found.cell(),
                                        found.value(),
                                        found.message()
                                                + " If they are right, give the outputs in one unit, and the reason in the column justification of the activities table."));
    }

    /** It needs no other site. */
    private static Optional<Problem> alone(List<Survey.Answer> outputs) {
        ToDoubleFunction<Survey.Answer> perKilogram = output -> output.price() * output.amount() / -output.kilograms();
        List<Survey.Answer> priced = outputs.stream()
                .filter(output -> perKilogram.applyAsDouble(output) > 0 && output.kilograms() < 0)
                .sorted(Comparator.comparingDouble(perKilogram))
                .toList();
        if (priced.size() < 2) {
            return Optional.empty();
        }
        var cheap = (InputRow.Output) priced.get(0).row();
        var dear = (InputRow.Output) priced.get(priced.size() - 1).row();
        double apart =
                perKilogram.applyAsDouble(priced.get(priced.size() - 1)) / perKilogram.applyAsDouble(priced.get(0));
        // In one unit, the usual slip is a price per kg in a row of tonnes. In two, it is a price per t in the row of
        // kilograms.
        InputRow.Output blamed = cheap.statedUnit().equals(dear.statedUnit())
                        && cheap.statedUnit().size() > 1
                ? cheap
                : dear;
        return apart < APART
                ? Optional.empty()
                : Optional.of(warning(
                        blamed,
                        "By these prices, a kg of '%s' is worth %s times a kg of '%s', which skews the allocation. A price is for one of the row's unit, here 1 %s."
                                .formatted(dear.item(), Words.rounded(apart), cheap.item(), blamed.statedUnit())));
    }
}
