package footprint.output.report;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.impact.solve.Result;
import footprint.inventory.system.Node;
import footprint.inventory.system.StudiedProduct;
import footprint.inventory.system.UnitBasis;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A result's two main figures, in the units that suit its size.
 *
 * @param scale how many of its points are in one Pt
 */
public record Headline(String per, String climate, String climateUnit, String score, String points, double scale) {
    static Headline of(Result result, Method method) {
        boolean isOrganisation = result.product().isOrganisation();
        return isOrganisation
                ? new Headline(
                        ProductData.per(result),
                        Grid.figure(result.total().get(Indicator.CLIMATE_CHANGE) / 1000),
                        "t CO2 eq",
                        Grid.figure(method.singleScore(result.total())),
                        "Pt",
                        1)
                : of(result.studied().per(), result.total(), method);
    }

    /** The result itself, and then the same per unit sold and per kg where those are other figures. */
    public static List<Headline> allOf(Result result, Method method) {
        StudiedProduct studied = result.studied();
        Unit unit = result.product().measure().unit();
        String sold = studied.basis() == UnitBasis.SOLD ? "" : " sold";
        return Stream.of(
                        Stream.of(of(result, method)),
                        Stream.of(of("1 " + unit + sold, result.perUnitSold(), method))
                                .filter(any -> studied.referenceFlow() != 1),
                        Stream.of(of("1 kg" + sold, result.perKilogramSold(), method))
                                .filter(any -> studied.kilograms() > 0
                                        && studied.node().kind() != Node.Kind.BLEND
                                        && !unit.equals(Measure.KILOGRAM.unit())))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    private static Headline of(String per, Impacts scores, Method method) {
        return new Headline(
                per,
                Grid.figure(scores.get(Indicator.CLIMATE_CHANGE)),
                "kg CO2 eq",
                Grid.figure(1e6 * method.singleScore(scores)),
                "µPt",
                1e6);
    }
}
