package footprint.input.table;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An input table. The first column names what a row is about.
 *
 * @param ownIds whether its ids are apart from those of products, items and activities
 */
public record Table(String label, List<String> columns, List<String> required, boolean ownIds) {
    /** The columns that state how uncertain a row's figure is. */
    public static final List<String> SPREAD_COLUMNS = List.of("distribution", "gsd", "sd", "min", "max");

    private static final String SPREAD = " " + String.join(" ", SPREAD_COLUMNS);

    public static final Table PRODUCTS = of(
            "products",
            "product* unit* name kind mass_kg reference_amount site group rules packaging_kg volume_l content_l biogenic_carbon_kg");
    public static final Table ACTIVITIES = of(
            "activities",
            "activity* name site own location years allocation justification live_weight_kg animals milking_days weaning_kg final_kg males castrates females ter ger tir p");
    public static final Table OUTPUTS = of(
            "outputs",
            "activity* item* amount* unit* mass_kg price key share type treatment year period role fat protein substitutes substitutes_amount biogenic_carbon_kg dataset_ter dataset_ger"
                    + SPREAD);
    public static final Table INPUTS = of(
            "inputs",
            "activity* item* amount* unit* fate service_life cut_off dataset_ter dataset_ger stage module class for per year period ter ger tir p"
                    + SPREAD);
    public static final Table EMISSIONS = of(
            "emissions",
            "activity* flow* amount* unit* compartment location stage module class for per year period ter ger tir p"
                    + SPREAD);
    public static final Table DATASETS = of(
            "datasets",
            "dataset* unit* name alias location single_score "
                    + Indicator.ALL.stream().map(Indicator::column).collect(Collectors.joining(" "))
                    + " boundary ter ger tir p valid_until compliance adapted own node illustrative database" + SPREAD
                    + " mass_kg gaps");
    public static final Table SUPPLY = of("supply", "item* from* share* year dataset_ter dataset_ger");
    public static final Table SITES = of("sites", "site* name location key key_total stage joint");
    public static final Table POPULATION = of(
            "population",
            "item* activity* production* unit* country technology capacity year allocation ter ger tir p language contact confirmed");
    public static final Table QUESTIONS = of(
            "questions",
            "item* question* table* subject* unit* compartment stage for role type treatment substitutes also question_en question_de question_fr question_nl question_es question_it");
    public static final Table SALES = of("sales", "product* produced* sold* stock_change turnover unit site year")
            .withOwnIds();
    public static final Table ORGANISATION =
            of("organisation", "field* value* year").withOwnIds();

    public static final Table VARIABLES =
            of("variables", "variable* value* unit activity" + SPREAD).withOwnIds();
    public static final Table SCENARIOS =
            of("scenarios", "scenario* change* target* value* activity share").withOwnIds();
    public static final List<Table> WHAT_IF = List.of(VARIABLES, SCENARIOS);

    /** Our own form, whose rows are rows of the outputs, inputs and emissions tables. */
    public static final Table QUESTIONNAIRE = of(
            "questionnaire",
            "question* answer* unit* fat protein price mass_kg key comment activity* table* subject* year compartment stage for role type treatment substitutes also number questions language asked");

    /** The tables that users fill in whatever rules they follow. */
    public static final List<Table> CORE = List.of(
            PRODUCTS,
            INPUTS,
            EMISSIONS,
            OUTPUTS,
            ACTIVITIES,
            SUPPLY,
            SITES,
            POPULATION,
            QUESTIONS,
            SALES,
            ORGANISATION,
            DATASETS);

    /** The columns are given with spaces between them, and a star marks a required one. */
    public static Table of(String label, String spec) {
        List<String> marked = List.of(spec.split(" "));
        return new Table(
                label,
                marked.stream().map(column -> column.replace("*", "")).toList(),
                marked.stream()
                        .filter(column -> column.endsWith("*"))
                        .map(column -> column.replace("*", ""))
                        .toList(),
                false);
    }

    /** The losses table has a column distribution too, which is a rate. */
    public boolean hasSpreads() {
        return columns.containsAll(SPREAD_COLUMNS);
    }

    public Table withOwnIds() {
        return new Table(label, columns, required, true);
    }

    /** The key of one of this table's ids in the input data and its faults. */
    public String keyOf(String id) {
        return ownIds ? label + "\n" + Words.key(id) : Words.key(id);
    }

    @Override
    public int hashCode() {
        return label.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Table table && label.equals(table.label);
    }
}
