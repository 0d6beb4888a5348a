package footprint.standards.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import footprint.MemoryInput;
import footprint.app.settings.BuiltInStandards;
import footprint.basics.finding.Finding;
import footprint.basics.finding.Requirement;
import footprint.basics.method.BuiltInMethod;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Refusal;
import footprint.basics.unit.Units;
import footprint.impact.solve.Result;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.rows.StandardId;
import footprint.input.table.Fields;
import footprint.inventory.system.Node;
import footprint.output.history.Conditions;
import footprint.output.history.OverheadKeys;
import footprint.output.history.Snapshot;
import footprint.output.history.SnapshotWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A made-up standard that only this test knows. Under it, firing 1 kg takes 3 kWh of the fuel named; under the others it takes nothing. */
class FifthStandardTest {
    private static final StandardId CERAMICS = new StandardId("ceramics", 4);
    private static final RuleTable FIRINGS = RuleTable.of(
            "firings",
            "activity* fired_kg* fuel*",
            row -> new Firing(RowContext.of(row), Fields.given(row.positive("fired_kg")), row.text("fuel")));
    private static final Standards FIVE =
            new Standards(Stream.concat(BuiltInStandards.ALL.all().stream(), Stream.of(new Ceramics()))
                    .toList());

    private MemoryInput.Calculation calculation;

    private enum CeramicsRequirement implements Requirement {
        FIRING;

        @Override
        public String title() {
            return "Firing";
        }

        @Override
        public String citation() {
            return "Ceramics 1";
        }
    }

    private record Firing(RowContext context, double kilograms, String fuel) implements RuleRow {
        @Override
        public String section() {
            return CeramicsRequirement.FIRING.citation();
        }

        @Override
        public boolean variesByRules() {
            return true;
        }

        @Override
        public void apply(Modelling out) throws Refusal {
            if (out.standard().id().equals(CERAMICS)) {
                out.exchanges().item("fuel", fuel, 3 * kilograms, Units.of("kWh"), "firing");
                out.disclosures().finding(CeramicsRequirement.FIRING, Finding.Verdict.PASS, "Firing is counted.");
            } else {
                out.exchanges().serveOthers();
            }
        }
    }

    private record Ceramics() implements Standard {
        @Override
        public StandardId id() {
            return CERAMICS;
        }

        @Override
        public String label() {
            return "Made up for a test.";
        }

        @Override
        public List<RuleTable> tables() {
            return List.of(FIRINGS);
        }

        @Override
        public List<Default> defaults() {
            return List.of();
        }

        @Override
        public List<Finding> findings(Study study) {
            return List.of();
        }
    }

    /** Both products take 2 kg from one kiln, which makes 100 kg from 120 kg of clay. */
    @BeforeEach
    void aTileAndAMug() throws Exception {
        calculation = new MemoryInput()
                .under(FIVE)
                .climate("clay,kg,0.1", "gas,kWh,0.2", "glaze,kg,5", "grout,kg,1")
                .file("products.csv", "product,unit,rules", "tile,piece,ceramics", "mug,piece,")
                .file("outputs.csv", "activity,item,amount,unit", "kiln,body,100,kg")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "kiln,clay,120,kg",
                        "tile,body,2,kg",
                        "tile,grout,0.5,kg",
                        "mug,body,2,kg",
                        "mug,glaze,0.1,kg")
                .file("firings.csv", "activity,fired_kg,fuel", "kiln,120,gas")
                .calculate();
    }

    @Test
    void itsRuleCountsForItsOwnProductsOnly() {
        assertThat(calculation.problems()).isEmpty();
        calculation.expectClimate("tile", 2 * (120 * 0.1 + 120 * 3 * 0.2) / 100 + 0.5);
        calculation.expectClimate("mug", 2 * 120 * 0.1 / 100 + 0.5);
        assertThat(calculation.result("tile").flags().findings())
                .anyMatch(finding -> finding.requirement() == CeramicsRequirement.FIRING);
        assertThat(calculation.result("mug").flags().findings())
                .noneMatch(finding -> finding.requirement() == CeramicsRequirement.FIRING);
    }

    @ParameterizedTest
    @CsvSource({"clay,pef ceramics", "gas,ceramics", "grout,ceramics", "glaze,pef"})
    void itsUseMarksAreItsOwn(String dataset, String standards) {
        Node node = calculation.node(Node.Kind.DATASET, dataset);
        assertThat(FIVE.ids())
                .filteredOn(id -> calculation.model().system().use().isUsedUnder(node, id.bit()))
                .extracting(StandardId::label)
                .containsExactly(standards.split(" "));
    }

    @Test
    void itsProductIsReadBackFromAKeptRun(@TempDir Path run) throws IOException {

        Files.write(
                run.resolve(Snapshot.PRODUCTS),
                SnapshotWriter.products(List.of(new SnapshotWriter.Product(calculation.result("tile"), List.of()))));
        Files.write(
                run.resolve(OverheadKeys.NAME),
                OverheadKeys.of(calculation.model().system()).toBytes());
        Files.write(
                run.resolve(Snapshot.SHARED),
                SnapshotWriter.shared(
                        calculation.model().system(),
                        new Conditions(BuiltInMethod.EF_3_1.edition(), "", "", Map.of())));
        Result kept = Snapshot.of(run, FIVE.ids()).orElseThrow().result("tile");
        assertThat(kept.product().standard()).isEqualTo(CERAMICS);
        assertThat(kept.total().get(Indicator.CLIMATE_CHANGE)).isCloseTo(2 * (12 + 72) / 100.0 + 0.5, within(1e-9));
    }

    @Test
    void itsNumberAndLabelMustBeItsOwn() {
        assertThatThrownBy(() -> new Standards(List.of(new Ceramics(), new Ceramics())))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
