package footprint.input.rows;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.sheet.Value;
import footprint.input.table.BillTerms;
import footprint.input.table.Fields;
import footprint.input.table.Header;
import footprint.input.table.IndicatorTitle;
import footprint.input.table.Table;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a row's cells and gives it its type. */
final class RowParser {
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
            "dataset_ger",
            "service_life",
            "cut_off",
            "module");

    private final Map<Table, Function<Fields, InputRow>> parsers = new HashMap<>();
    private final Map<List<Value>, ExchangeAttributes> attributesOfSheet = new HashMap<>();
    private final Map<ExchangeAttributes, ExchangeAttributes> shared = new HashMap<>();
    private final Map<String, Optional<Stage>> modules;
    private final Map<String, StandardId> standards = new LinkedHashMap<>();
    private @Nullable Header sheet;
    private List<String> termColumns = TERM_COLUMNS;
    private final ExchangeRowBlock.Builder exchangeRows;
    private final SpreadParser spreads = new SpreadParser();

    RowParser(InputSchema schema, ExchangeRowBlock.Builder exchangeRows) {
        modules = schema.modules();
        schema.standards().forEach(standard -> standards.put(standard.label(), standard));
        this.exchangeRows = exchangeRows;
        parsers.put(Table.PRODUCTS, this::product);
        parsers.put(Table.ACTIVITIES, RowParser::activity);
        parsers.put(Table.SITES, RowParser::site);
        parsers.put(Table.DATASETS, this::dataset);

        parsers.put(
                Table.OUTPUTS,
                row -> row.isInSoundTable()
                        ? SurveyRows.unanswered(row).orElseGet(() -> output(row))
                        : unused(row, "activity", "item"));
        Stream.of(Table.INPUTS, Table.EMISSIONS)
                .forEach(table -> parsers.put(
                        table,
                        row -> row.isInSoundTable()
                                ? SurveyRows.unanswered(row).orElseGet(() -> burden(row))
                                : unused(row, "activity")));
        parsers.put(
                Table.SUPPLY,
                row -> new InputRow.Supply(
                        row.header(),
                        row.row(),
                        row.text("item"),
                        row.text("from"),
                        Fields.given(row.share("share")),
                        year(row),
                        fit(row)));
        parsers.put(Table.POPULATION, SurveyRows::member);
        parsers.put(Table.VARIABLES, row -> Variable.parse(row, spreads));
        parsers.put(Table.SCENARIOS, ScenarioRow::parse);
        parsers.put(Table.QUESTIONS, SurveyRows::question);
        parsers.put(Table.QUESTIONNAIRE, SurveyRows::addedRow);

        schema.ruleTables()
                .forEach(rule -> parsers.put(rule.table(), row -> {
                    InputRow entry = row.isInSoundTable() ? rule.parser().apply(row) : null;
                    return entry == null || row.isRefused()
                            ? unused(row, rule.table().columns().get(0))
                            : entry;
                }));
    }

    CheckedRow parse(Fields row) {
        SurveyRows.refuseIfReworded(row);
        InputRow entry = requireNonNull(parsers.get(row.header().table())).apply(row);
        return new CheckedRow(entry, row.isRefused());
    }

    private static InputRow activity(Fields row) {
        return new InputRow.Activity(
                row.header(),
                row.row(),
                row.text("activity"),
                row.text("site"),
                row.yesOrNo("own"),
                row.location("location"),
                Math.max(1, row.whole("years", 1, 100)),
                row.text("allocation"),
                row.text("justification"),
                herd(row),
                ratings(row));
    }

    /** The columns that say where and when a row counts. */
    static ExchangeAttributes attributes(Fields row, InputRow.@Nullable Per fixed) {
        InputRow.Per per = row.choice("per", InputRow.Per.class);
        return new ExchangeAttributes(
                row.unit(),
                stage(row),
                row.choice("class", InputRow.BurdenClass.class),
                row.text("for"),
                per == null ? fixed : per,
                year(row),
                row.text("period"),
                row.choice("fate", InputRow.Fate.class),
                row.text("compartment"),
                row.location("location"),
                ratings(row),
                fit(row),
                Objects.requireNonNullElse(row.positive("service_life"), 0.0),
                row.text("cut_off"),
                "",
                BillTerms.NONE);
    }

    private InputRow product(Fields row) {
        var measure = measure(row);
        return new InputRow.Product(
                row.header(),
                row.row(),
                row.text("product"),
                row.text("name"),
                measure,
                Objects.requireNonNullElse(row.choice("kind", InputRow.Kind.class), InputRow.Kind.FINAL),
                Objects.requireNonNullElse(row.positive("reference_amount"), 1.0),
                row.text("site"),
                standards.getOrDefault(row.oneOf("rules", standards.keySet()), StandardId.PEF),
                new InputRow.Details(
                                row.text("group"),
                                row.notNegative("packaging_kg"),
                                row.positive("volume_l"),
                                row.positive("content_l"),
                                row.notNegative("biogenic_carbon_kg"),
                                null)
                        .shared());
    }

    private static InputRow site(Fields row) {
        return new InputRow.Site(
                row.header(),
                row.row(),
                row.text("site"),
                row.location("location"),
                row.choice("key", InputRow.SiteKey.MASS),
                row.positive("key_total"),
                row.choice("stage", InputRow.SiteStage.MANUFACTURING),
                row.yesOrNo("joint"));
    }

    private InputRow dataset(Fields row) {
        Impacts scores = Impacts.of(indicator -> result(row, indicator.column()));
        boolean givesResults = Indicator.ALL.stream()
                .anyMatch(indicator -> !row.raw(indicator.column()).isEmpty());
        return new InputRow.Dataset(
                row.header(),
                row.row(),
                row.text("dataset"),
                Stream.of("name", "alias")
                        .map(row::text)
                        .filter(name -> !name.isEmpty())
                        .toList(),
                givesResults || !row.raw("unit").isEmpty() ? row.unit() : Unit.UNKNOWN,
                row.location("location"),
                scores,
                givesResults,
                result(row, "single_score"),
                row.choice("boundary", InputRow.Boundary.class),
                row.isYes("illustrative"),
                new DatasetQuality(
                        ratings(row),
                        row.yearIn("valid_until"),
                        row.choice("compliance", DatasetQuality.Compliance.class),
                        row.isYes("adapted"),
                        row.isYes("own"),
                        row.text("node")),
                row.text("database"),
                Stream.of("adapted", "own", "illustrative")
                        .filter(column -> Boolean.FALSE.equals(row.yesOrNo(column)))
                        .toList(),
                spreads.of(row, 1),
                row.notNegative("mass_kg"),
                row.isYes("gaps"));
    }

    private static double result(Fields row, String column) {
        return IndicatorTitle.isNotDeclared(row.raw(column)) ? Double.NaN : row.number(column);
    }

    private InputRow output(Fields row) {
        Double amount = row.notNegative("amount");
        var output = new InputRow.Output(
                row.header(),
                row.row(),
                row.text("activity"),
                row.text("item"),
                amount == null ? Double.NaN : amount,
                measure(row),
                row.notNegative("price"),
                row.notNegative("key"),
                row.share("share"),
                Objects.requireNonNullElse(row.choice("type", InputRow.OutputType.class), InputRow.OutputType.PRODUCT),
                row.text("treatment"),
                new InputRow.AllocationData(
                        row.choice("role", InputRow.AnimalProduct.class),
                        content(row, "fat"),
                        content(row, "protein"),
                        row.text("substitutes"),
                        row.positive("substitutes_amount"),
                        row.notNegative("biogenic_carbon_kg")),
                year(row),
                row.text("period"),
                fit(row),
                spreads.ofAmount(row, Fields.given(amount)));
        return row.isRefused() ? unused(row, "activity", "item") : output;
    }

    private InputRow burden(Fields row) {
        if (sheet == null
                || row.header() != sheet
                        && !row.header()
                                .columns()
                                .keySet()
                                .equals(sheet.columns().keySet())) {
            sheet = row.header();
            attributesOfSheet.clear();
            termColumns = TERM_COLUMNS.stream()
                    .filter(row.header().columns()::containsKey)
                    .toList();
        }
        List<Value> written = row.values(row.isAsWritten() ? termColumns : TERM_COLUMNS);
        ExchangeAttributes attributes = attributesOfSheet.get(written);
        if (attributes == null) {
            attributes = inModule(row, attributes(row, null));
            if (!row.isRefused()
                    && (attributes.stage() != null || row.raw("stage").isEmpty())) {
                attributesOfSheet.put(written, attributes);
            }
        }
        if (row.terms() != BillTerms.NONE) {
            attributes = shared.computeIfAbsent(attributes.with(row.terms()), Function.identity());
        } else if (row.isRefused()) {
            attributes = shared.computeIfAbsent(attributes, Function.identity());
        }
        String activity = row.text("activity");
        String subject = row.text(row.header().table() == Table.EMISSIONS ? "flow" : "item");
        double amount = row.number("amount");
        Spread spread = spreads.ofAmount(row, amount);
        ExchangeRow added = exchangeRows.add(
                row.header(), row.row(), activity, subject, row.isRefused() ? Double.NaN : amount, attributes);
        exchangeRows.spread(row.isRefused() ? null : spread);
        return added;
    }

    private static Herd herd(Fields row) {
        double[] young = Stream.of("males", "castrates", "females")
                .mapToDouble(column -> Objects.requireNonNullElse(row.notNegative(column), 0.0))
                .toArray();
        return new Herd(
                row.positive("live_weight_kg"),
                row.positive("animals"),
                row.number("milking_days", days -> days > 0 && days <= 366, "above 0, up to 366"),
                row.positive("weaning_kg"),
                row.positive("final_kg"),
                young[0],
                young[1],
                young[2]);
    }

    /** No milk has as little as 0.2% fat or protein at the farm, so a smaller figure is a fraction, as 4% is in Excel. */
    private static @Nullable Double content(Fields row, String column) {
        Double value = row.number(column, n -> n > 0 && n <= 20, "a percentage up to 20, such as 4.2");
        if (value == null) {
            return null;
        }
        return value < 0.2 ? 100 * value : value;
    }

    static InputRow unused(Fields row, String... columns) {
        List<String> ids =
                Stream.of(columns).map(row::raw).filter(id -> !id.isEmpty()).toList();
        return new InputRow.Unused(row.header(), row.row(), ids.isEmpty() ? "" : ids.get(0), ids);
    }

    private static Measure measure(Fields row) {
        int faults = row.faults();
        Unit unit = row.unit();
        var measure = new Measure(
                unit, unit.dimension() == Dimension.ENERGY ? row.notNegative("mass_kg") : row.positive("mass_kg"));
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

    static Ratings ratings(Fields row) {
        return new Ratings(rating(row, "ter"), rating(row, "ger"), rating(row, "tir"), rating(row, "p"));
    }

    private static Ratings fit(Fields row) {
        return new Ratings(rating(row, "dataset_ter"), rating(row, "dataset_ger"), Double.NaN, Double.NaN);
    }

    private static double rating(Fields row, String column) {
        return Fields.given(row.number(column, n -> n >= 1 && n <= 5, "a rating from 1 to 5"));
    }

    static int year(Fields row) {
        return row.whole("year", 1900, 2200);
    }

    static @Nullable Stage stage(Fields row) {
        if (Words.key(row.raw("activity")).equals(OrganisationDetails.ID)
                && Words.key(row.raw("stage")).equals("corporate")) {
            return null;
        }
        List<String> labels = Stage.LIFE_CYCLE.stream().map(Words::label).toList();
        int index = row.raw("stage").isEmpty() ? -1 : labels.indexOf(row.oneOf("stage", labels));
        return index < 0 ? null : Stage.LIFE_CYCLE.get(index);
    }

    private ExchangeAttributes inModule(Fields row, ExchangeAttributes attributes) {
        String module = row.oneOf("module", modules.keySet());
        Stage stage = modules.getOrDefault(module, Optional.empty()).orElse(null);
        if (stage == null && !module.isEmpty()) {
            row.refuse("excluded-stage", "module", "This module does not apply, so it may hold no data.");
        } else if (stage != null && attributes.stage() != null && attributes.stage() != stage) {
            row.refuse("contradiction", "module", "This module is not in the row's stage. Leave the stage blank.");
        }
        return stage == null ? attributes : attributes.inModule(module, stage);
    }
}
