package footprint.output.files;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Requirement;
import footprint.basics.problem.Words;
import footprint.interpretation.Profile;
import java.util.function.Consumer;

/** findings.csv: whether each product meets the requirements of its standard. */
final class FindingsFile {
    static final ProductFile<Row> FILE = new ProductFile<>(
            "findings.csv",
            Columns.<Row>none()
                    .text("product", Row::product)
                    .text("rule", row -> row.requirement.citation())
                    .label("verdict", Row::verdict)
                    .text("message", Row::message)
                    .text("title", row -> row.requirement.title()),
            FindingsFile::rows);

    record Row(String product, Requirement requirement, Finding.Verdict verdict, String message) {}

    private FindingsFile() {}

    private static void rows(Profile profile, Consumer<Row> rows) {
        for (Finding finding : profile.findings()) {
            if (profile.lists(finding)) {
                rows.accept(new Row(
                        profile.result().product().id(), finding.requirement(), finding.verdict(), finding.message()));
            }
        }
    }

    /** One line in place of the same finding for many products. */
    static CharSequence uncheckedLine(Requirement requirement, long products) {
        return FILE.columns()
                .line(new Row(
                        "",
                        requirement,
                        Finding.Verdict.NOT_CHECKED,
                        "Not checked for %s. 'footprint explain PRODUCT' says why."
                                .formatted(Words.count(products, "further product"))));
    }
}
