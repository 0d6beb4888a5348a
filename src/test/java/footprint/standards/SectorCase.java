package footprint.standards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.MemoryInput;
import footprint.basics.finding.Finding;
import footprint.basics.method.BuiltInMethod;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.interpretation.Assessor;
import footprint.interpretation.Profile;
import footprint.interpretation.contribution.BreakdownRow;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Input held in memory, with short ways to write its tables and to read a product's findings and parts. */
public abstract class SectorCase {
    protected final MemoryInput input = new MemoryInput();

    /** The rows are joined by semicolons. */
    protected void table(String name, String rows) {
        input.file(name + ".csv", rows.split(";"));
    }

    /** Writes each of several tables, given as "name: rows" and joined by ampersands. */
    protected void tables(@Nullable String all) {
        for (String each : all == null ? new String[0] : all.split(" & ")) {
            table(each.split(": ")[0], each.split(": ")[1]);
        }
    }

    protected Profile profile(String product) throws Exception {
        MemoryInput.Calculation run = input.calculate();
        assertThat(run.diagnostics().problems()).noneMatch(Problem::isError);
        return Assessor.of(run.model(), run.solutions(), BuiltInMethod.EF_3_1, List.of(), false)
                .profile(run.product(product), true);
    }

    /** The worst verdict on a rule, or "none". */
    protected void expectVerdict(String product, String rule, String expected) throws Exception {
        List<Finding> found = profile(product).findings().stream()
                .filter(finding -> finding.citation().equals(rule))
                .toList();
        assertThat(found.stream()
                        .map(Finding::verdict)
                        .sorted()
                        .findFirst()
                        .map(Words::label)
                        .orElse("none"))
                .as("%s", found)
                .isEqualTo(expected);
    }

    protected void expectParts(String product, Map<String, Double> expected) throws Exception {
        Map<String, Double> parts = profile(product).parts().stream()
                .collect(
                        Collectors.toMap(BreakdownRow::name, row -> row.scores().get(Indicator.CLIMATE_CHANGE)));
        expected.forEach((name, value) ->
                assertThat(parts.get(name)).as("%s of %s", name, parts).isCloseTo(value, within(1e-9)));
    }
}
