package footprint.app.pipeline;

import static java.util.Objects.requireNonNull;

import footprint.app.settings.Settings;
import footprint.app.settings.Version;
import footprint.basics.value.Lazy;
import footprint.input.rows.InputRow;
import footprint.input.table.Table;
import footprint.inventory.GrowingSystem;
import footprint.inventory.SharedSystem;
import footprint.output.files.ChangeFiles;
import footprint.output.files.FormulasFile;
import footprint.output.files.PartIndex;
import footprint.output.files.ShardPart;
import footprint.output.history.Comparison;
import footprint.output.history.Conditions;
import footprint.output.history.EarlierRun;
import footprint.output.history.History;
import footprint.output.history.Movement;
import footprint.output.history.OverheadKeys;
import footprint.output.history.RecordForm;
import footprint.output.history.Snapshot;
import footprint.output.history.VariableEdits;
import footprint.output.ilcd.Dataset;
import footprint.output.ilcd.Versions;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;

/** A run's shards, and where the part of each comes from: the last run, a worker, or this process. Any thread may use it. */
public final class ShardPlan {
    final Settings settings;
    final EarlierRun earlier;
    final Conditions conditions;
    final Supplier<Versions> versions;
    final List<List<String>> shards;
    private final SharedLinker linker;
    private final RunInput input;
    private final PartIndex lastParts;
    private final Map<Integer, Long> fingerprints = new ConcurrentHashMap<>();

    /** Null once all shards are written, since the totals may need the memory. */
    private @Nullable Working working;

    private record Working(
            SolvedSystem first,
            GrowingSystem<ShardCalculator> system,
            ShardSeals seals,
            Supplier<OverheadKeys> editedKeys,
            Supplier<VariableEdits> editedVariables,
            Map<ShardCalculator, Comparison> comparisons) {}

    /** Where a part comes from. */
    enum Source {
        LAST_RUN,
        WORKER,
        HERE
    }

    /** A shard's part. */
    public record Made(int number, long fingerprint, ShardPart part, Source source) {}

    public ShardPlan(
            SharedLinker linker, SolvedSystem first, RunInput input, EarlierRun earlier, Supplier<Versions> versions)
            throws IOException {
        settings = linker.pipeline().settings();
        this.linker = linker;
        this.input = input;
        this.earlier = earlier;
        this.versions = versions;
        conditions = RunInput.conditions(input.method(), settings, input.hashes());
        shards = Shard.cut(input.data().products().keySet(), settings.results().productsPerShard());
        // A part of an older run could bring back the older version of a dataset.
        History.Kept kept = earlier.kept();
        lastParts = kept == null || !earlier.damaged().isEmpty()
                ? PartIndex.NONE
                : PartIndex.ofKept(kept.folder(), Version.BUILD);
        Snapshot snapshot = earlier.snapshot();
        working = new Working(
                first,
                linker.growing(first),
                new ShardSeals(first, settings, input.method().hash(), input.seal()),
                new Lazy<>(() -> snapshot == null
                        ? OverheadKeys.NONE
                        : OverheadKeys.of(first.shared().model().system()).editedSince(snapshot.overheadKeys())),
                new Lazy<>(() -> kept == null || input.data().whatIf().figures().isEmpty()
                        ? VariableEdits.NONE
                        : VariableEdits.between(
                                FormulasFile.read(kept.folder()),
                                input.data().whatIf().figures())),
                new ConcurrentHashMap<>());
    }

    private Working working() {
        return requireNonNull(working);
    }

    int products() {
        return input.data().products().size();
    }

    Map<String, String> headers() {
        return working().system.current().headers();
    }

    /** The last run's products that are no longer listed. */
    List<Movement> removed() {
        Snapshot snapshot = earlier.snapshot();
        return snapshot == null
                ? List.of()
                : new Comparison(snapshot, conditions, () -> OverheadKeys.NONE, () -> VariableEdits.NONE)
                        .removed(input.data().products()::containsKey);
    }

    private Shard shard(int number) {
        return Shard.of(number, shards.get(number), working().first.shared());
    }

    private long fingerprintOf(int number) {
        Long known = fingerprints.get(number);
        if (known == null) {
            known = working().seals.fingerprintOf(shard(number));
            fingerprints.put(number, known);
        }
        return known;
    }

    private boolean isUnchanged(int number) {
        long fingerprint = fingerprintOf(number);
        return lastParts
                .part(fingerprint, ShardSeals.FILE::equals)
                .filter(part -> working().seals.holds(part, fingerprint))
                .isPresent();
    }

    /** The function gives the bytes of a part that a worker has made. */
    Made make(int number, IntFunction<Optional<byte[]>> ofWorkers) {
        long fingerprint = fingerprintOf(number);
        // Nothing in it has moved since the last run, whatever had moved before that.
        Optional<ShardPart> last = isUnchanged(number)
                ? lastParts.part(fingerprint, file -> !ChangeFiles.HEADERS.containsKey(file))
                : Optional.empty();
        return last.map(part -> new Made(number, fingerprint, part, Source.LAST_RUN))
                .or(() -> ofWorkers
                        .apply(number)
                        .map(bytes -> RecordForm.read(ShardPart.class, bytes, List.of()))
                        .filter(part -> working().seals.holds(part, fingerprint))
                        .map(part -> new Made(number, fingerprint, part, Source.WORKER)))
                .orElseGet(() -> new Made(number, fingerprint, calculate(shard(number), fingerprint), Source.HERE));
    }

    private ShardPart calculate(Shard shard, long fingerprint) {
        Working now = working();
        GrowingSystem.Linked<ShardCalculator> linked = now.system.link(calculator -> calculator.link(shard));
        Snapshot snapshot = earlier.snapshot();
        Comparison comparison = snapshot == null
                ? null
                : now.comparisons.computeIfAbsent(
                        linked.system(),
                        calculator -> new Comparison(snapshot, conditions, now.editedKeys, now.editedVariables));
        ShardPart part = linked.system().calculate(shard, linked.leaves(), versions, comparison);
        now.seals.seal(part, fingerprint, linked.leaves());
        return part;
    }

    /** The numbers of the shards that the last run cannot give. */
    public List<Integer> changed() {
        return IntStream.range(0, shards.size())
                .parallel()
                .filter(number -> !isUnchanged(number))
                .boxed()
                .toList();
    }

    /** What every worker needs, besides the settings and the method. */
    public byte[] forWorkers() throws IOException {
        History.Kept kept = earlier.kept();
        SharedSystem shared = working().first.shared();
        return RecordForm.write(new RemoteShards.Shared(
                shared.withoutLeaves(input.data()),
                shared.siteKeys(),
                products(),
                input.hashes(),
                input.seal(),
                kept == null ? new byte[0] : Files.readAllBytes(kept.folder().resolve(Snapshot.SHARED)),
                working().editedKeys.get(),
                working().editedVariables.get()));
    }

    /** What a worker needs for these shards. */
    public byte[] forWorker(List<Integer> numbers) throws IOException {
        List<String> keys =
                numbers.stream().flatMap(number -> shards.get(number).stream()).toList();
        Snapshot snapshot = earlier.snapshot();
        Versions theirs = !settings.results().datasets()
                ? new Versions(Map.of(), "")
                : versions.get().only(keys.stream().map(this::uuidOf).toList());
        return RecordForm.write(new RemoteShards.Assignment(
                numbers.stream().map(this::shard).toList(),
                theirs,
                snapshot == null ? new byte[0] : snapshot.excerpt(keys)));
    }

    private String uuidOf(String key) {
        InputRow.Product product = requireNonNull(input.data().products().get(key));
        return Dataset.uuidOf(product, 0, working().first.portfolio().assessor().ownerOf(product));
    }

    /** Once all shards are written. None can be made afterwards. */
    Assessed assess(PartIndex parts) throws IOException {
        var facts = new MergedFacts(linker, working().first);
        working = null;
        List<Table> tables = linker.pipeline().standards().schema().tables();
        for (IOSupplier<byte[]> stretch : parts.stretchesOf(ShardFacts.FILE)) {
            facts.add(RecordForm.read(ShardFacts.class, stretch.get(), tables));
        }
        return facts.totals();
    }
}
