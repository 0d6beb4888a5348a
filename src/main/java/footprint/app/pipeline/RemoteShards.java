package footprint.app.pipeline;

import footprint.app.settings.Settings;
import footprint.input.rows.InputData;
import footprint.input.table.Table;
import footprint.inventory.LinkedActivities;
import footprint.inventory.LinkedLeaves;
import footprint.inventory.background.Background;
import footprint.inventory.index.LinkScope;
import footprint.output.files.ShardPart;
import footprint.output.history.Comparison;
import footprint.output.history.OverheadKeys;
import footprint.output.history.RecordForm;
import footprint.output.history.Snapshot;
import footprint.output.history.VariableEdits;
import footprint.output.ilcd.Versions;
import footprint.standards.api.Standards;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A worker's copy of a run's shared system, on which it calculates the shards that it is sent. It never sees the other leaf products. */
public final class RemoteShards {
    private final ShardCalculator calculator;
    private final ShardSeals seals;
    private final @Nullable Comparison comparison;
    private final List<Table> tables;

    /**
     * What a worker is sent once.
     *
     * @param input without the leaf products
     * @param size how many products the whole portfolio has
     * @param earlier the shared system of the run to compare with; empty if there is none
     */
    record Shared(
            InputData input,
            Map<String, Double> siteKeys,
            int size,
            Map<String, String> hashes,
            String allFiles,
            byte[] earlier,
            OverheadKeys editedKeys,
            VariableEdits editedVariables) {}

    /**
     * What a worker is sent for a few shards.
     *
     * @param earlier their products in the run to compare with
     */
    record Assignment(List<Shard> shards, Versions versions, byte[] earlier) {}

    /** The bytes are those of {@link ShardPlan#forWorkers()}. */
    public RemoteShards(Standards standards, Settings settings, ChosenMethod method, byte[] bytes) {
        tables = standards.schema().tables();
        Shared shared = RecordForm.read(Shared.class, bytes, tables);
        var pipeline = new Pipeline(standards, method.method(), settings);
        LinkedActivities linked = pipeline.link(
                shared.input, Background.of(shared.input, method.method()), new LinkScope(null, shared.siteKeys));
        var system = SolvedSystem.of(pipeline, pipeline.share(pipeline.allocate(linked)), shared.size);
        calculator = new ShardCalculator(system);
        seals = new ShardSeals(system, settings, method.hash(), shared.allFiles);
        OverheadKeys editedKeys = shared.editedKeys;
        VariableEdits editedVariables = shared.editedVariables;
        comparison = shared.earlier.length == 0
                ? null
                : new Comparison(
                        Snapshot.ofShared(shared.earlier, standards.ids()),
                        RunInput.conditions(method, settings, shared.hashes),
                        () -> editedKeys,
                        () -> editedVariables);
    }

    /**
     * Passes on the part of each shard, with its number. One that needs something that the shared system lacks is left to the run.
     *
     * @param bytes those of {@link ShardPlan#forWorker}
     */
    public void calculate(byte[] bytes, BiConsumer<Integer, byte[]> parts) {
        Assignment assignment = RecordForm.read(Assignment.class, bytes, tables);
        Comparison against = comparison == null ? null : comparison.within(assignment.earlier);
        assignment.shards.parallelStream().forEach(shard -> {
            LinkedLeaves leaves = calculator.link(shard);
            if (leaves.unserved().isEmpty()) {
                ShardPart part = calculator.calculate(shard, leaves, assignment::versions, against);
                seals.seal(part, seals.fingerprintOf(shard), leaves);
                parts.accept(shard.number(), RecordForm.write(part));
            }
        });
    }
}
