package footprint.output.files;

import footprint.basics.method.Flow;
import footprint.basics.problem.Words;
import footprint.input.rows.Mapping;
import footprint.inventory.background.FlowNotes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** flow-mapping.csv: the EF flow that each flow behind the products counts as, and on what basis. */
public final class FlowMappingFile {
    private FlowMappingFile() {}

    public static void write(Path folder, List<FlowNotes.MappedFlow> flows) throws IOException {
        Columns.<FlowNotes.MappedFlow>none()
                .text("file", FlowNotes.MappedFlow::file)
                .text("flow", row -> row.flow().name())
                .text("compartment", row -> row.flow().compartment())
                .text("ef_flow", row -> ofTarget(row, Flow::uuid))
                .number("factor", row -> row.match().factor())
                .text(
                        "basis",
                        row -> row.acceptance() == null
                                ? Words.label(row.match().basis())
                                : "accepted")
                .text("id", row -> row.flow().id())
                .text("unit", row -> row.flow().unit())
                .text("ef_name", row -> ofTarget(row, Flow::name))
                .text("ef_compartment", row -> ofTarget(row, Flow::compartment))
                .text("ef_unit", row -> ofTarget(row, Flow::unit))
                .text(
                        "location",
                        row -> ofTarget(row, flow -> flow.regionOf(row.match().location())))
                .text(
                        "reason",
                        row -> Optional.ofNullable(row.acceptance())
                                .map(Mapping::reason)
                                .orElse(row.match().reason()))
                .write(folder.resolve("flow-mapping.csv"), flows.stream());
    }

    private static String ofTarget(FlowNotes.MappedFlow row, Function<Flow, String> text) {
        return Optional.ofNullable(row.match().flow()).map(text).orElse("");
    }
}
