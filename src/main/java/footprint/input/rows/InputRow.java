package footprint.input.rows;

import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Impacts;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.table.Header;
import footprint.input.table.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row of one of our tables. A blank text is "" and a blank year is 0. */
public sealed interface InputRow {
    Comparator<InputRow> BY_PLACE = Comparator.comparing(entry -> entry.cell(""));

    Header header();

    int row();

    /** What the row is about: the value of its table's first column. */
    String id();

    default Cell cell(String column) {
        return header().cell(row(), column);
    }

    default Cell idCell() {
        return cell(header().table().columns().get(0));
    }

    /** The unit in which a row of inputs, emissions or outputs gives its amount; unknown for any other. */
    default Unit statedUnit() {
        return Unit.UNKNOWN;
    }

    /** The cell with the row's main figure, such as its amount. */
    default Cell figureCell() {
        if (header().columns().containsKey("amount")) {
            return cell("amount");
        }
        return header().columns().containsKey("share") ? cell("share") : idCell();
    }

    /** A row that belongs to an activity and has attributes such as a stage and a year. */
    non-sealed interface WithAttributes extends InputRow {
        ExchangeAttributes attributes();
    }

    /** A row of a table that a rule adds. */
    non-sealed interface OfRuleTable extends InputRow {
        RowContext context();

        @Override
        default Header header() {
            return context().header();
        }

        @Override
        default int row() {
            return context().row();
        }

        @Override
        default String id() {
            return context().id();
        }
    }

    /** A variable, or a row of a scenario. One that is refused is kept, so that what depends on it is withheld. */
    non-sealed interface OfWhatIf extends InputRow {
        boolean refused();
    }

    /** A site of a sampled item, or a question to such sites. */
    non-sealed interface OfSurvey extends InputRow {}

    enum Kind {
        FINAL,
        INTERMEDIATE,
        SERVICE
    }

    enum OutputType {
        PRODUCT,
        RESIDUE,
        WASTE
    }

    enum Boundary {
        GATE,
        CONSUMER,
        GRAVE
    }

    enum Per {
        TOTAL,
        UNIT,
        FUNCTIONAL_UNIT
    }

    enum Fate {
        PRODUCT,
        PACKAGING,
        WASTE,
        RESOLD
    }

    enum BurdenClass {
        DIRECT,
        UPSTREAM,
        DOWNSTREAM
    }

    /** A row that defines its id. Two of them agree when their content is equal. */
    sealed interface Definition extends InputRow {
        List<Object> content();
    }

    record Product(
            Header header,
            int row,
            String id,
            String name,
            Measure measure,
            Kind kind,
            double referenceAmount,
            String site,
            StandardId standard,
            Details details)
            implements Definition {
        @Override
        public List<Object> content() {
            return List.of(name, measure, kind, referenceAmount, Words.key(site), standard, details);
        }

        public Product with(Kind otherKind, double otherAmount) {
            return new Product(header, row, id, name, measure, otherKind, otherAmount, site, standard, details);
        }

        public Product weighing(double kilograms) {
            return new Product(
                    header,
                    row,
                    id,
                    name,
                    new Measure(measure.unit(), kilograms),
                    kind,
                    referenceAmount,
                    site,
                    standard,
                    details);
        }

        /** With a result for exactly one of its own units, which is measured so. */
        public Product perOwnUnit(Measure own) {
            return declaredPer(own, null, 1);
        }

        private Product declaredPer(Measure own, @Nullable Unit unit, double amount) {
            return new Product(
                    header,
                    row,
                    id,
                    name,
                    own,
                    kind,
                    amount,
                    site,
                    standard,
                    new Details(
                            details.group,
                            details.packagingKg,
                            details.litres,
                            details.contentLitres,
                            details.biogenicCarbonKg,
                            unit));
        }

        public Product declaredPer(Unit unit, double amount) {
            return declaredPer(measure, unit, amount);
        }

        /** The amount that results are said to be for: 1 (kg), where the reference amount is 2.5 pieces of 400 g. */
        public double shownAmount() {
            return details.declaredUnit == null ? referenceAmount : 1;
        }

        public Unit shownUnit() {
            return Objects.requireNonNullElse(details.declaredUnit, measure.unit());
        }

        /** Such as "1 kg". */
        public String per() {
            return (Words.figure(shownAmount()) + " " + shownUnit()).strip();
        }

        /** Whether it stands for the organisation's total. */
        public boolean isOrganisation() {
            return header.table().equals(Table.ORGANISATION);
        }

        public boolean isIntermediate() {
            return kind == Kind.INTERMEDIATE;
        }

        public String title() {
            return name.isEmpty() ? id : name;
        }
    }

    /**
     * What some rules need to know of one unit of a product. Its volume includes packaging and voids.
     *
     * @param declaredUnit the unit of which the reference amount holds exactly one, where a standard fixes that
     */
    record Details(
            String group,
            @Nullable Double packagingKg,
            @Nullable Double litres,
            @Nullable Double contentLitres,
            @Nullable Double biogenicCarbonKg,
            @Nullable Unit declaredUnit) {
        public static final Details NONE = new Details("", null, null, null, null, null);

        /** One shared instance if no detail is given, which saves memory with a million products. */
        Details shared() {
            return equals(NONE) ? NONE : this;
        }
    }

    record Activity(
            Header header,
            int row,
            String id,
            String site,
            @Nullable Boolean own,
            String location,
            int years,
            String allocation,
            String justification,
            Herd herd,
            Ratings ratings)
            implements Definition {
        @Override
        public List<Object> content() {
            return List.of(Words.key(site), String.valueOf(own), location, years, Words.key(allocation), herd, ratings);
        }
    }

    enum SiteKey {
        MASS,
        UNITS,
        TURNOVER
    }

    enum SiteStage {
        MANUFACTURING,
        DISTRIBUTION,
        CORPORATE
    }

    record Site(
            Header header,
            int row,
            String id,
            String location,
            SiteKey key,
            @Nullable Double keyTotal,
            SiteStage stage,
            @Nullable Boolean joint)
            implements Definition {
        @Override
        public List<Object> content() {
            return List.of(location, key, String.valueOf(keyTotal), stage, String.valueOf(joint));
        }
    }

    /**
     * Scores that the row leaves blank are NaN.
     *
     * @param unit unknown where a row with no results leaves it blank
     * @param hasScores whether it fills in any indicator, be it only with n/a
     * @param denied the columns in which it says no
     * @param spread that of one factor, around 1, on all its results
     */
    record Dataset(
            Header header,
            int row,
            String id,
            List<String> names,
            Unit unit,
            String location,
            Impacts scores,
            boolean hasScores,
            double singleScore,
            @Nullable Boundary boundary,
            boolean illustrative,
            DatasetQuality quality,
            String database,
            List<String> denied,
            @Nullable Spread spread,
            @Nullable Double massKg,
            boolean hasGaps)
            implements Definition {
        @Override
        public List<Object> content() {
            return List.of(
                    names,
                    unit,
                    location,
                    scores,
                    Objects.requireNonNullElse(boundary, Boundary.GATE),
                    illustrative,
                    quality,
                    String.valueOf(massKg),
                    hasGaps);
        }
    }

    record Output(
            Header header,
            int row,
            String id,
            String item,
            double amount,
            Measure measure,
            @Nullable Double price,
            @Nullable Double key,
            @Nullable Double share,
            OutputType type,
            String treatment,
            AllocationData allocationData,
            int year,
            String period,
            Ratings fit,
            @Nullable Spread spread)
            implements InputRow {
        @Override
        public Unit statedUnit() {
            return measure.unit();
        }

        public Output with(double otherAmount, Measure other) {
            return new Output(
                    header,
                    row,
                    id,
                    item,
                    otherAmount,
                    other,
                    price,
                    key,
                    share,
                    type,
                    treatment,
                    allocationData,
                    year,
                    period,
                    fit,
                    spread);
        }
    }

    record Supply(Header header, int row, String id, String from, double share, int year, Ratings fit)
            implements InputRow {}

    /** The place of a row of an earlier run. */
    record OfKeptRun(Header header, int row, Unit statedUnit) implements InputRow {
        @Override
        public String id() {
            return "";
        }
    }

    /** A row that is not calculated, with the ids whose results would be wrong without it. */
    record Unused(Header header, int row, String id, List<String> touches) implements InputRow {}

    /** An output's role under a livestock allocation rule. */
    enum AnimalProduct {
        MILK,
        LIVE_WEIGHT,
        MANURE,
        WOOL,
        PIGLETS,
        SOW,
        MEAT,
        BONES,
        FAT,
        BY_PRODUCTS,
        HIDES
    }

    /** What allocation may need to know of an output. Fat and protein are in percent. */
    record AllocationData(
            @Nullable AnimalProduct role,
            @Nullable Double fat,
            @Nullable Double protein,
            String substitutes,
            @Nullable Double substitutesAmount,
            @Nullable Double biogenicCarbonKg) {}

    /** A row with a blank where a figure belongs, and the ids that it is about. */
    record Unanswered(Header header, int row, String id, String column, int year, List<String> touches)
            implements InputRow {
        public String advice() {
            return switch (column) {
                case "question" -> "A question's row was deleted. Have the form filled in again, with 0 for none.";
                case "amount" ->
                    "The amount is required. A blank is never read as zero; type 0 for none. If the row names no item or flow, delete it.";
                default -> "The %s is required wherever the amount is above 0.".formatted(column);
            };
        }
    }
}
