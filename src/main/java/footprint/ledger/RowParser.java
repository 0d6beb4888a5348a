package footprint.ledger;

import footprint.ledger.Entry.Terms;
import footprint.method.Indicator;
import footprint.problem.Words;
import footprint.sheet.Value;
import footprint.table.Fields;
import footprint.table.Header;
import footprint.table.Table;
import footprint.unit.Dimension;
import footprint.unit.Measure;
import footprint.unit.Unit;
import footprint.unit.Units;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a row's cells and gives it its type. */
public final class RowParser {
    private static final List<String> TERM_COLUMNS = List.of(
            "unit",
            "stage",
            "class",
            "for",
            "per",
            "year",
            "period",
            "fate",
            "compartment",
            "location",
            "ter",
            "ger",
            "tir",
            "p",
            "dataset_ter",
            "dataset_ger");
    private static final List<String> RATINGS = TERM_COLUMNS.subList(TERM_COLUMNS.indexOf("ter"), TERM_COLUMNS.size());
    private static final int AGRIBALYSE_FIRST_SCORE = 4;

    private final Map<List<Value>, Terms> termsOfSheet = new HashMap<>();
    private @Nullable Header sheet;

    private enum Compliance {
        EF,
        ILCD_ENTRY_LEVEL,
        OTHER
    }

    private enum SiteKey {
        MASS,
        UNITS,
        TURNOVER
    }

    private enum SiteStage {
        MANUFACTURING,
        DISTRIBUTION,
        CORPORATE
    }

    /** A row and the verdict on it. A refused row is kept, so that what it touches can be withheld. */
    public record Checked(Entry entry, boolean refused) {}

    public Checked parse(Fields row) {
        boolean unsoundTable = !row.isInSoundTable();
        Header at = row.header();
        Entry entry =
                switch (at.table()) {
                    case PRODUCTS -> product(row);
                    case ACTIVITIES ->
                        new Entry.Activity(
                                at,
                                row.row(),
                                row.text("activity"),
                                row.text("site"),
                                row.yesOrNo("own"),
                                row.location("location"),
                                Math.max(1, row.whole("years", 1, 100)),
                                row.text("allocation"),
                                row.text("justification"),
                                herd(row));
                    case SITES -> site(row);
                    case DATASETS -> dataset(row);
                    case AGRIBALYSE -> food(row);
                    case OUTPUTS ->
                        unsoundTable
                                ? unused(row, "activity", "item")
                                : SurveyRows.unanswered(row).orElseGet(() -> output(row));
                    case INPUTS, EMISSIONS ->
                        unsoundTable
                                ? unused(row, "activity")
                                : SurveyRows.unanswered(row).orElseGet(() -> burden(row));
                    case SUPPLY ->
                        new Entry.Source(
                                at,
                                row.row(),
                                row.text("item"),
                                row.text("from"),
                                Objects.requireNonNullElse(share(row), Double.NaN),
                                year(row));
                    case POPULATION -> SurveyRows.member(row);
                    case QUESTIONS -> SurveyRows.question(row);
                    case QUESTIONNAIRE -> SurveyRows.addedRow(row);
                    case MATERIALS, SALES, ORGANISATION -> unused(row);
                };
        return new Checked(entry, row.isRefused());
    }

    private static Entry product(Fields row) {
        var measure = measure(row);
        return new Entry.Product(
                row.header(),
                row.row(),
                row.text("product"),
                row.text("name"),
                measure,
                Objects.requireNonNullElse(row.choice("kind", Entry.Kind.class), Entry.Kind.FINAL),
                Objects.requireNonNullElse(row.positive("reference_amount"), 1.0),
                row.text("site"),
                Objects.requireNonNullElse(row.choice("rules", Entry.Rules.class), Entry.Rules.PEF));
    }

    private static Entry site(Fields row) {
        row.choice("key", SiteKey.class);
        row.choice("stage", SiteStage.class);
        row.positive("key_total");
        return new Entry.Site(row.header(), row.row(), row.text("site"), row.location("location"));
    }

    private static Entry dataset(Fields row) {
        checkRatings(row);
        row.choice("compliance", Compliance.class);
        String name = row.text("name");
        return new Entry.Dataset(
                row.header(),
                row.row(),
                row.text("dataset"),
                name.isEmpty() ? List.of() : List.of(name),
                row.unit(),
                row.location("location"),
                Indicator.ALL.stream()
                        .mapToDouble(indicator -> row.number(indicator.column()))
                        .toArray(),
                row.number("single_score"),
                Objects.requireNonNullElse(row.choice("boundary", Entry.Boundary.class), Entry.Boundary.GATE),
                Boolean.TRUE.equals(row.yesOrNo("illustrative")));
    }

    /** Agribalyse gives its foods per kg on the consumer's plate, and their score in millipoints. */
    private static Entry food(Fields row) {
        List<String> columns = Table.AGRIBALYSE.columns();
        return new Entry.Dataset(
                row.header(),
                row.row(),
                row.text(columns.get(0)),
                List.of(row.text(columns.get(2)), row.text(columns.get(1))),
                Units.of("kg"),
                "FR",
                columns.stream()
                        .skip(AGRIBALYSE_FIRST_SCORE)
                        .mapToDouble(row::number)
                        .toArray(),
                row.number(columns.get(3)) / 1000,
                Entry.Boundary.CONSUMER,
                false);
    }

    private static Entry output(Fields row) {
        Double amount = notNegative(row, "amount");
        var output = new Entry.Output(
                row.header(),
                row.row(),
                row.text("activity"),
                row.text("item"),
                amount == null ? Double.NaN : amount,
                measure(row),
                notNegative(row, "price"),
                notNegative(row, "key"),
                share(row),
                Objects.requireNonNullElse(row.choice("type", Entry.OutputType.class), Entry.OutputType.PRODUCT),
                row.text("treatment"),
                new Entry.Traits(
                        row.choice("role", Entry.Role.class),
                        content(row, "fat"),
                        content(row, "protein"),
                        row.text("substitutes"),
                        row.positive("substitutes_amount")),
                year(row),
                row.text("period"));
        return row.isRefused() ? unused(row, "activity", "item") : output;
    }

    private Entry burden(Fields row) {
        if (row.header() != sheet) {
            sheet = row.header();
            termsOfSheet.clear();
        }
        List<Value> written = row.values(TERM_COLUMNS);
        Terms terms = termsOfSheet.get(written);
        if (terms == null) {
            checkRatings(row);
            terms = new Terms(
                    row.unit(),
                    row.choice("stage", Stage.class),
                    row.choice("class", Entry.BurdenClass.class),
                    row.text("for"),
                    row.choice("per", Entry.Per.class),
                    year(row),
                    row.text("period"),
                    row.choice("fate", Entry.Fate.class),
                    row.text("compartment"),
                    row.location("location"));
            if (!row.isRefused()) {
                termsOfSheet.put(written, terms);
            }
        }
        String activity = row.text("activity");
        String subject = row.text(row.header().table() == Table.EMISSIONS ? "flow" : "item");
        double amount = row.number("amount");
        return new Entry.Burden(
                row.header(), row.row(), activity, subject, row.isRefused() ? Double.NaN : amount, terms);
    }

    private static Entry.Herd herd(Fields row) {
        double[] young = Stream.of("males", "castrates", "females")
                .mapToDouble(column -> Objects.requireNonNullElse(notNegative(row, column), 0.0))
                .toArray();
        return new Entry.Herd(
                row.positive("live_weight_kg"),
                row.positive("animals"),
                row.number("milking_days", days -> days > 0 && days <= 366, "up to 366"),
                row.positive("weaning_kg"),
                row.positive("final_kg"),
                young[0],
                young[1],
                young[2]);
    }

    /** No milk has as little as 0.2% fat or protein at the farm, so a smaller figure is a fraction, as 4% is in Excel. */
    private static @Nullable Double content(Fields row, String column) {
        Double value = row.number(column, n -> n > 0 && n <= 20, "a percentage up to 20, such as 4.2");
        return value == null ? null : value < 0.2 ? 100 * value : value;
    }

    static Entry unused(Fields row, String... columns) {
        List<String> ids =
                Stream.of(columns).map(row::raw).filter(id -> !id.isEmpty()).toList();
        return new Entry.Unused(row.header(), row.row(), ids.isEmpty() ? "" : ids.get(0), ids);
    }

    private static Measure measure(Fields row) {
        int faults = row.faults();
        Unit unit = row.unit();
        var measure = new Measure(
                unit, unit.dimension() == Dimension.ENERGY ? notNegative(row, "mass_kg") : row.positive("mass_kg"));
        Double given = measure.massKg();
        if (row.faults() == faults
                && given != null
                && measure.unit().dimension() == Dimension.MASS
                && Math.abs(given / measure.unit().size() - 1) > 1e-3) {
            row.warn(
                    "mass-ignored",
                    "mass_kg",
                    "One %s weighs %s kg, so this mass was ignored. mass_kg is the mass of one unit."
                            .formatted(
                                    measure.unit(), Words.figure(measure.unit().size())));
        }
        return measure;
    }

    private static void checkRatings(Fields row) {
        RATINGS.forEach(column -> row.number(column, n -> n >= 1 && n <= 5, "a rating from 1 to 5"));
    }

    private static @Nullable Double notNegative(Fields row, String column) {
        return row.number(column, n -> n >= 0, "0 or more");
    }

    private static @Nullable Double share(Fields row) {
        return row.number("share", n -> n >= 0 && n <= 1, "a fraction from 0 to 1, or a percentage with its % sign");
    }

    static int year(Fields row) {
        return row.whole("year", 1900, 2200);
    }
}
