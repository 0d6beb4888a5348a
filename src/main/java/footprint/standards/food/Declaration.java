package footprint.standards.food;

import footprint.basics.finding.Finding.Verdict;
import footprint.basics.problem.Refusal;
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
public record Declaration(RowContext context, Map<String, String> texts, Set<String> yes) implements FoodRow {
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
                RowContext.of(row), texts, ANSWERS.stream().filter(row::isYes).collect(Collectors.toSet()));
    }

    @Override
    public String section() {
        return "Food PCR 6.4";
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
        texts.forEach((column, text) -> {
            if (!text.isEmpty()) {
                out.disclosures().report(column.replace('_', ' '), Double.NaN, "", text);
            }
        });
        List<String> missing =
                STATED.stream().filter(column -> text(column).isEmpty()).toList();
        out.disclosures()
                .finding(
                        FoodRequirement.CONTENT,
                        missing.isEmpty() ? Verdict.PASS : Verdict.FAIL,
                        missing.isEmpty()
                                ? "The product is described."
                                : "The declaration lacks %s. Write 'not applicable' where that is so."
                                        .formatted(String.join(", ", missing)));
        statements(out);
        validity(out);
        boolean lacksRules = yes.contains("complementary_applies")
                && text("complementary_rules").isEmpty();
        out.disclosures()
                .finding(
                        FoodRequirement.COMPLEMENTARY_RULES,
                        lacksRules ? Verdict.FAIL : Verdict.NOT_CHECKED,
                        lacksRules
                                ? "Complementary rules apply, so they must be followed and named."
                                : "Complementary rules that have been valid for 90 days are compulsory, and were not checked.");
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

    private void statements(Modelling out) {
        List<String> needed = neededStatements();
        List<String> missing =
                needed.stream().filter(column -> text(column).isEmpty()).toList();
        if (!missing.isEmpty()) {
            out.disclosures()
                    .finding(
                            FoodRequirement.STATEMENTS,
                            Verdict.FAIL,
                            "The fixed text of the rules is required in %s.".formatted(String.join(" and ", missing)));
        } else if (needed.isEmpty()) {
            out.disclosures().finding(FoodRequirement.STATEMENTS, Verdict.PASS, "No fixed statement is required.");
        } else {
            out.disclosures()
                    .finding(
                            FoodRequirement.STATEMENTS,
                            Verdict.NOT_CHECKED,
                            "The statements are given, but were not compared with the wording of the rules.");
        }
    }

    private void validity(Modelling out) {
        boolean dated = !text("version_date").isEmpty() && !text("valid_until").isEmpty();
        boolean valid = dated
                && LocalDate.parse(text("valid_until")).isAfter(LocalDate.parse(text("version_date")))
                && !LocalDate.parse(text("valid_until"))
                        .isAfter(LocalDate.parse(text("version_date")).plusYears(USUAL_YEARS));
        out.disclosures()
                .finding(
                        FoodRequirement.VALIDITY,
                        valid ? Verdict.PASS : Verdict.FAIL,
                        valid
                                ? "Its validity is stated."
                                : "It needs a version_date, and a valid_until up to five years later.");
    }

    private List<String> neededStatements() {
        if (yes.contains("covered_by_indicators")) {
            return List.of();
        }
        return Stream.of(
                        yes.contains("agriculture") ? "land_use_statement" : "",
                        yes.contains("fishing") ? "fishery_statement" : "")
                .filter(column -> !column.isEmpty())
                .toList();
    }
}
