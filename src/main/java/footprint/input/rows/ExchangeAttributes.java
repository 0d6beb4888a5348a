package footprint.input.rows;

import footprint.basics.method.Ratings;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.table.BillTerms;
import org.jspecify.annotations.Nullable;

/**
 * The columns that say how a row counts, such as its unit, stage and year. The ratings are of the row's own figure,
 * and the fit rates its dataset. The service life is 0 except for capital goods. A row that is cut off has the reason
 * in its cut-off.
 */
public record ExchangeAttributes(
        Unit unit,
        @Nullable Stage stage,
        InputRow.@Nullable BurdenClass burdenClass,
        String output,
        InputRow.@Nullable Per per,
        int year,
        String period,
        InputRow.@Nullable Fate fate,
        String compartment,
        String location,
        Ratings ratings,
        Ratings fit,
        double serviceLife,
        String cutOff,
        String module,
        BillTerms terms) {
    /** For a row whose table has none of these columns. */
    public static ExchangeAttributes blank() {
        return new ExchangeAttributes(
                Unit.UNKNOWN,
                null,
                null,
                "",
                null,
                0,
                "",
                null,
                "",
                "",
                Ratings.UNKNOWN,
                Ratings.UNKNOWN,
                0,
                "",
                "",
                BillTerms.NONE);
    }

    /** For a row that takes something else in place of its item. What its bill says of that item's material no longer holds. */
    public ExchangeAttributes forReplacement(Unit otherUnit, String otherPeriod) {
        BillTerms rest = terms == BillTerms.NONE
                ? terms
                : new BillTerms(
                        terms.baseQuantity(),
                        terms.baseUnit(),
                        otherUnit.equals(unit) ? terms.partKilograms() : 0,
                        "",
                        terms.listing(),
                        terms.note());
        return new ExchangeAttributes(
                otherUnit,
                stage,
                burdenClass,
                output,
                per,
                year,
                otherPeriod,
                fate,
                compartment,
                location,
                ratings,
                Ratings.UNKNOWN,
                serviceLife,
                cutOff,
                module,
                rest);
    }

    public ExchangeAttributes in(Unit other) {
        return new ExchangeAttributes(
                other,
                stage,
                burdenClass,
                output,
                per,
                year,
                period,
                fate,
                compartment,
                location,
                ratings,
                fit,
                serviceLife,
                cutOff,
                module,
                terms);
    }

    ExchangeAttributes inModule(String name, Stage own) {
        return new ExchangeAttributes(
                unit,
                own,
                burdenClass,
                output,
                per,
                year,
                period,
                fate,
                compartment,
                location,
                ratings,
                fit,
                serviceLife,
                cutOff,
                name,
                terms);
    }

    ExchangeAttributes with(BillTerms stated) {
        return new ExchangeAttributes(
                unit,
                stage,
                burdenClass,
                output,
                per,
                year,
                period,
                fate,
                compartment,
                location,
                ratings,
                fit,
                serviceLife,
                cutOff,
                module,
                stated);
    }

    /** The row's unit, with the mass of one where its bill gives that. */
    public Measure measure() {
        return new Measure(unit, terms.partKilograms() == 0 ? null : terms.partKilograms());
    }
}
