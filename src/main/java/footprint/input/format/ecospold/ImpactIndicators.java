package footprint.input.format.ecospold;

import footprint.basics.method.Indicator;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.StatedAmounts;
import footprint.input.table.IndicatorTitle;
import footprint.input.xml.Element;
import java.util.EnumMap;
import java.util.List;

/** The EF results among the hundreds that one of ecoinvent's LCIA files gives. */
final class ImpactIndicators {
    /** "EF v3.0" and "EF v3.1 no LT" have the same categories and other figures. */
    static final String METHOD = "EF v3.1";

    private ImpactIndicators() {}

    /** A category that is given twice with different figures is unknown. */
    static List<ProcessDataset.Result> resultsOf(List<Element> indicators) {
        var amounts = new EnumMap<Indicator, Double>(Indicator.class);
        for (Element stated : indicators) {
            Indicator indicator = stated.text("impactMethodName").equals(METHOD)
                    ? IndicatorTitle.of(stated.text("impactCategoryName"), "")
                            .map(IndicatorTitle::indicator)
                            .orElse(null)
                    : null;
            if (indicator != null) {
                amounts.merge(
                        indicator,
                        StatedAmounts.number(stated.attribute("amount")),
                        (first, next) -> first.equals(next) ? first : Double.valueOf(Double.NaN));
            }
        }
        return amounts.entrySet().stream()
                .map(amount -> ProcessDataset.Result.of(amount.getKey(), amount.getValue()))
                .toList();
    }
}
