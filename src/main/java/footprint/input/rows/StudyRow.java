package footprint.input.rows;

import footprint.basics.finding.Statement;
import footprint.input.table.Fields;
import footprint.input.table.Table;
import java.util.List;
import java.util.function.Function;

/** A row of the study table: something that only the user can say of a product, a group or all products ("*"). */
public record StudyRow(RowContext context, Field field, String value) implements InputRow.OfRuleTable {
    public static final RuleTable TABLE =
            new RuleTable(Table.of("study", "product* field* value*").withOwnIds(), StudyRow::parse);
    static final List<String> LICENCES = List.of(
            "Free of charge for all users and uses",
            "Free of charge for some user types or use types",
            "Free of charge for members only",
            "License fee",
            "Other");
    static final List<String> REVIEWS = List.of(
            "Dependent internal review",
            "Independent internal review",
            "Independent external review",
            "Accredited third party review",
            "Independent review panel");

    public enum Field {
        OWNER,
        EMAIL,
        ADDRESS,
        WEBSITE,
        LICENCE,
        COPYRIGHT,
        ACCESS,
        CLASSIFICATION,
        CPA,
        LOCATION,
        REFERENCE_YEAR,
        VALID_UNTIL,
        PUBLISHED,
        REVIEW_TYPE,
        REVIEWER,
        REVIEW_REPORT,
        REVIEW_DETAILS,
        TECHNOLOGY,
        APPLICABILITY,
        SOURCES,
        APPLICATION,
        REASONS,
        AUDIENCE,
        COMMISSIONER,
        VERIFIER,
        WHAT,
        HOW_MUCH,
        HOW_WELL,
        HOW_LONG,
        LIMITATIONS,
        BIODIVERSITY,
        SCREENING,
        CAPITAL_GOODS,
        SUMMARY,
        CONCLUSIONS,
        VALIDATION_STATEMENT,
        DESCRIPTION,
        COMPANY_IDS,
        PRODUCT_IDS,
        FOSSIL_CARBON_KG,
        PACKAGING_INCLUDED,
        CARBON_CAPTURE,
        CROSS_SECTORAL_STANDARDS
    }

    /** Whether a product's fields in the study table name a verifier and have a validation statement. */
    public static boolean isVerified(Function<Field, String> facts) {
        return Statement.says(facts.apply(Field.VERIFIER)) && Statement.says(facts.apply(Field.VALIDATION_STATEMENT));
    }

    private static StudyRow parse(Fields row) {
        Field field = row.choice("field", Field.SUMMARY);
        String value =
                switch (field) {
                    case LICENCE -> row.oneOf("value", LICENCES);
                    case REVIEW_TYPE -> row.oneOf("value", REVIEWS);
                    case FOSSIL_CARBON_KG -> String.valueOf(Fields.given(row.notNegative("value")));
                    case COPYRIGHT, PACKAGING_INCLUDED, CARBON_CAPTURE -> String.valueOf(row.isYes("value"));
                    case LOCATION -> row.location("value");
                    case REFERENCE_YEAR, VALID_UNTIL -> String.valueOf(row.yearIn("value"));
                    case PUBLISHED -> row.date("value");
                    default -> row.text("value");
                };
        return new StudyRow(RowContext.of(row), field, value);
    }
}
