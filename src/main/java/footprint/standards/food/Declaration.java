package footprint.standards.food;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.Requirement;
import footprint.basics.finding.Statement;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.api.Modelling;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a declaration must state, and the conditions of its boundary (2.2, 4.3, 6.4). Texts are the user's own. */
public record Declaration(RowContext context, Map<String, String> texts, Set<String> yes, boolean noRulesApply)
        implements FoodRow {
    public Declaration {
        texts = Collections.unmodifiableMap(texts);
        yes = Collections.unmodifiableSet(yes);
    }

    private static final List<String> STATED =
            List.of("function", "ingredients", "nutrition", "sales_unit", "storage", "shelf_life", "electricity_mix");
    private static final List<String> ANSWERS = List.of(
            "agriculture",
            "fishing",
            "covered_by_indicators",
            "merged",
            "unidentifiable",
            "for_consumers",
            "complementary_applies");
    private static final List<String> OTHERS =
            List.of("land_use_statement", "fishery_statement", "complementary_rules");
    private static final int USUAL_YEARS = 5;
    public static final RuleTable TABLE = RuleTable.of(
            "declarations",
            "product* agriculture* fishing* cpc version_date valid_until "
                    + Stream.of(STATED, OTHERS, ANSWERS.subList(2, ANSWERS.size()))
                            .flatMap(List::stream)
                            .collect(Collectors.joining(" ")),
            Declaration::parse);

    private static Declaration parse(Fields row) {
        var texts = new LinkedHashMap<String, String>();
        Stream.of(List.of("cpc"), STATED, OTHERS)
                .flatMap(List::stream)
                .forEach(column -> texts.put(column, row.text(column)));
        Stream.of("version_date", "valid_until").forEach(column -> texts.put(column, row.date(column)));
        return new Declaration(
                RowContext.of(row),
                texts,
                ANSWERS.stream().filter(row::isYes).collect(Collectors.toSet()),
                !row.raw("complementary_applies").isEmpty() && !row.isYes("complementary_applies"));
    }

    @Override
    public String section() {
        return "Food PCR 6.4";
    }

    String cpc() {
        return text("cpc");
    }

    private String text(String column) {
        return texts.getOrDefault(column, "");
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        InputRow.Product product = out.activity().product();
        if (product.isIntermediate()) {
            checkGate(out, product);
        }
        out.exchanges().serveOthers();
        texts.forEach((column, text) -> {
            if (!text.isEmpty()) {
                out.disclosures().report(column.replace('_', ' '), Double.NaN, "", text);
            }
        });

        if (!text("cpc").isEmpty() && !text("cpc").matches("2[1-4].*")) {
            out.disclosures()
                    .warn(
                            "outside-scope",
                            "cpc",
                            "The draft's scope is the CPC divisions 21 to 24, though not only those. Cosmetics, tobacco and drugs are outside it.");
        }
    }

    /** The draft's own example, flour, has biogenic carbon, so that condition only warns. */
    private void checkGate(Modelling out, InputRow.Product product) throws Refusal {
        for (String column : List.of("merged", "unidentifiable", "for_consumers")) {
            if (yes.contains(column) == column.equals("for_consumers")) {
                throw refusal(
                        "boundary",
                        column,
                        yes.contains(column) ? "yes" : "",
                        "The end of life may be left out only if merged and unidentifiable are yes, and for_consumers is not (4.3). Else make the product final.");
            }
        }
        if (!Double.valueOf(0).equals(product.details().biogenicCarbonKg())) {
            out.disclosures()
                    .warn(
                            "boundary",
                            "merged",
                            "The draft allows leaving out the end of life only for a product with no biogenic carbon (4.3).");
        }
    }

    /** These hold for the declared product alone, and not for those that it goes into. */
    List<Finding> findings(boolean hasFields) {
        return List.of(content(), statements(hasFields), validity(), complementaryRules());
    }

    private Finding lacking(Requirement requirement, Verdict verdict, String message) {
        return new Finding(requirement, verdict, "%s See %s.".formatted(message, idCell()));
    }

    /** A dash or "tbd" states nothing, but "not applicable" does. */
    private boolean states(String column) {
        return Statement.answers(text(column)) || Words.squash(text(column)).matches("notapplicable|na");
    }

    private Finding content() {
        List<String> missing = STATED.stream().filter(column -> !states(column)).toList();
        if (!missing.isEmpty()) {
            return lacking(
                    FoodRequirement.CONTENT,
                    Verdict.FAIL,
                    "The declaration lacks %s. Write 'not applicable' where that is so."
                            .formatted(String.join(", ", missing)));
        }
        return STATED.stream().allMatch(column -> Words.squash(text(column)).matches("notapplicable|na|none"))
                ? lacking(
                        FoodRequirement.CONTENT,
                        Verdict.FAIL,
                        "Every text of the declaration says 'not applicable'. Describe the product.")
                : new Finding(FoodRequirement.CONTENT, Verdict.PASS, "The product is described.");
    }

    private Finding statements(boolean hasFields) {
        List<String> needed = Stream.of(
                        yes.contains("agriculture") || hasFields ? "land_use_statement" : "",
                        yes.contains("fishing") ? "fishery_statement" : "")
                .filter(column -> !column.isEmpty())
                .toList();
        List<String> missing = needed.stream().filter(column -> !states(column)).toList();
        if (needed.isEmpty()) {
            return new Finding(
                    FoodRequirement.STATEMENTS,
                    Verdict.PASS,
                    "No fixed statement is required, as it takes nothing from agriculture or fishing.");
        }
        if (missing.isEmpty()) {
            return lacking(
                    FoodRequirement.STATEMENTS,
                    Verdict.NOT_CHECKED,
                    "The statements are given, but were not compared with the wording of the rules.");
        }
        return yes.contains("covered_by_indicators")
                ? lacking(
                        FoodRequirement.STATEMENTS,
                        Verdict.NOT_CHECKED,
                        "Added indicators are said to replace %s, and were not checked."
                                .formatted(String.join(" and ", missing)))
                : lacking(
                        FoodRequirement.STATEMENTS,
                        Verdict.FAIL,
                        "The fixed text of the rules is required in %s.%s"
                                .formatted(
                                        String.join(" and ", missing),
                                        hasFields && !yes.contains("agriculture")
                                                ? " Its supply chain has fields."
                                                : ""));
    }

    private Finding validity() {
        boolean valid = !text("version_date").isEmpty()
                && !text("valid_until").isEmpty()
                && LocalDate.parse(text("valid_until")).isAfter(LocalDate.parse(text("version_date")))
                && !LocalDate.parse(text("valid_until"))
                        .isAfter(LocalDate.parse(text("version_date")).plusYears(USUAL_YEARS));
        return valid
                ? new Finding(
                        FoodRequirement.VALIDITY, Verdict.PASS, "Its validity is stated, and lasts five years at most.")
                : lacking(
                        FoodRequirement.VALIDITY,
                        Verdict.FAIL,
                        "It needs a version_date, and a valid_until up to five years later.");
    }

    private Finding complementaryRules() {
        if (states("complementary_rules")) {
            return lacking(
                    FoodRequirement.COMPLEMENTARY_RULES,
                    Verdict.NOT_CHECKED,
                    "The complementary rules that it names were not checked.");
        }
        if (noRulesApply) {
            return new Finding(
                    FoodRequirement.COMPLEMENTARY_RULES,
                    Verdict.PASS,
                    "The declaration says that no complementary rules apply.");
        }
        return yes.contains("complementary_applies")
                ? lacking(
                        FoodRequirement.COMPLEMENTARY_RULES,
                        Verdict.FAIL,
                        "Complementary rules apply, so they must be followed and named.")
                : lacking(
                        FoodRequirement.COMPLEMENTARY_RULES,
                        Verdict.NOT_CHECKED,
                        "Complementary rules that have been valid for 90 days are compulsory. Say in complementary_applies whether there are any.");
    }
}
