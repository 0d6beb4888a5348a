package footprint.inventory.background;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.IlcdZip;
import footprint.MemoryInput;
import footprint.basics.method.DatasetQuality;
import footprint.basics.problem.Cell;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.impact.solve.Result;
import footprint.input.rows.FileRows;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A box takes 1 kg from the process "works", which has another defect in each case. */
class DatasetProblemsTest {
    private static final DatasetExchange PART = output("part", FlowType.PRODUCT, "kg", 1);
    private static final DatasetExchange CO2 = output(IlcdZip.CO2, FlowType.ELEMENTARY, "kg", 1);
    private static final DatasetExchange ORE =
            new DatasetExchange(DatasetFlow.of("ore", "ore", FlowType.PRODUCT, "kg"), true, 1);
    private static final String RIVER_WATER = "805a7346-1664-4483-afe3-4b224be5e361";

    private final MemoryInput input = new MemoryInput()
            .file("products.csv", "product,unit", "box,kg")
            .file("inputs.csv", "activity,item,amount,unit", "box,works,1,kg");

    private static DatasetExchange output(String flow, FlowType type, String unit, double amount) {
        return new DatasetExchange(DatasetFlow.of(flow, flow, type, unit), false, amount);
    }

    private static ProcessDataset process(
            String id, boolean declaresGaps, DatasetExchange reference, DatasetExchange exchange) {
        return new ProcessDataset(
                Cell.wholeSheet("data.zip", id),
                id,
                new ProcessDataset.Description(id, List.of(), "", "data", null),
                ProcessDataset.Type.UNIT_PROCESS,
                reference,
                List.of(exchange),
                List.of(),
                DatasetQuality.UNKNOWN,
                new ProcessDataset.Declarations(false, declaresGaps, false, List.of()),
                List.of());
    }

    private static ProcessDataset works(DatasetExchange reference, DatasetExchange exchange) {
        return process("works", false, reference, exchange);
    }

    private static ProcessDataset mine(String id, String unit) {
        return process(id, false, output("ore", FlowType.PRODUCT, unit, 1), CO2);
    }

    private static Arguments defect(String problem, ProcessDataset... processes) {
        return Arguments.of(problem, List.of(processes));
    }

    static Stream<Arguments> defects() {
        return Stream.of(
                defect("warning declared-gap data.zip [works]", process("works", true, PART, CO2)),
                defect("error no-reference data.zip [works]", works(null, CO2)),
                defect(
                        "error no-reference-amount data.zip [works]",
                        works(output("part", FlowType.PRODUCT, "kg", 0), CO2)),
                defect("warning elementary-reference data.zip [works]", works(CO2, CO2)),
                defect(
                        "warning missing-amount data.zip [works]",
                        works(PART, output(IlcdZip.CO2, FlowType.ELEMENTARY, "kg", Double.NaN))),
                defect(
                        "warning unknown-flow data.zip [works]",
                        works(PART, output("fumes", FlowType.ELEMENTARY, "kg", 1))),
                defect(
                        "warning regional-factor data.zip [works]",
                        works(
                                PART,
                                new DatasetExchange(
                                        new DatasetFlow(
                                                RIVER_WATER, "river water", FlowType.ELEMENTARY, "m3", "", "ES", ""),
                                        true,
                                        1))),
                defect(
                        "warning untreated-waste data.zip [works]",
                        works(PART, output("slag", FlowType.WASTE, "kg", 1))),
                defect("warning unlinked-input data.zip [works]", works(PART, ORE)),
                defect(
                        "warning several-providers data.zip [works]",
                        works(PART, ORE),
                        mine("pit", "kg"),
                        mine("quarry", "kg")),
                defect("warning provider-unit data.zip [works]", works(PART, ORE), mine("pit", "kWh")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("defects")
    void anErrorWithholdsTheProductAndAWarningLeavesItIncomplete(String problem, List<ProcessDataset> processes)
            throws Exception {
        var calculation = input.rows(FileRows.ofProcesses(processes, List.of())).calculate();
        assertThat(calculation.problems()).contains(problem);
        assertThat(calculation.result("box").status())
                .isEqualTo(problem.startsWith("error") ? Result.Status.WITHHELD : Result.Status.INCOMPLETE);
    }

    @Test
    void aMappingToNoFlow() throws Exception {
        input.rows(FileRows.ofProcesses(List.of(works(PART, output("fumes", FlowType.ELEMENTARY, "kg", 1))), List.of()))
                .file("mappings.csv", "name,to", "fumes,vapours");
        assertThat(input.calculate().problems()).contains("warning faulty-mapping data.zip [works]");
    }

    @Test
    void aRowThatGivesAProcessAnotherUnit() throws Exception {
        input.rows(FileRows.ofProcesses(List.of(works(PART, CO2)), List.of()))
                .file("datasets.csv", "dataset,unit", "works,t");
        assertThat(input.calculate().problems()).containsExactly("warning declared-unit datasets.csv B2");
    }
}
