package footprint.app.pipeline;

import static java.util.Objects.requireNonNull;

import footprint.app.settings.Settings;
import footprint.app.settings.Version;
import footprint.basics.value.Lazy;
import footprint.impact.organisation.LeafDemand;
import footprint.input.rows.InputRow;
import footprint.input.table.Table;
import footprint.inventory.LinkedLeaves;
import footprint.inventory.SharedSystem;
import footprint.output.files.ChangeFiles;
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
import footprint.output.ilcd.Dataset;
import footprint.output.ilcd.Versions;
import footprint.standards.api.Disclosure;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;

/** A run's shards, and where the part of each comes from: the last run, a worker, or this process. Any thread may use it. */
public final class ShardPlan {
    /** Each costs a linking of the shared system. After so many, all products are linked together. */
    private static final int MOST_ADDITIONS = 3;

    final SharedLinker linker;
    final SolvedSystem first;
    final EarlierRun earlier;
    final Conditions conditions;
    final Supplier<Versions> versions;
    final List<List<String>> shards;
    private final RunInput input;
    private final ShardSeals seals;
    private final PartIndex lastParts;
    private final Supplier<OverheadKeys> editedKeys;
    private final Map<Integer, Long> fingerprints = new ConcurrentHashMap<>();
    private final Set<String> added = new HashSet<>();
    private int additions;
    private volatile Local local;

    /** The shared system as it has grown so far. */
    private record Local(
            ShardCalculator calculator, @Nullable Comparison comparison) {}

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
        Settings settings = linker.pipeline().settings();
        this.linker = linker;
        this.first = first;
        this.input = input;
        this.earlier = earlier;
        this.versions = versions;
        conditions = RunInput.conditions(input.method(), settings, input.hashes());
        shards = Shard.cut(input.data().products().keySet(), settings.results().productsPerShard());
        seals = new ShardSeals(first, settings, input.method().hash(), input.seal());
        // A part of an older run could bring back the older version of a dataset.
        History.Kept kept = earlier.kept();
        lastParts = kept == null || !earlier.damaged().isEmpty()
                ? PartIndex.NONE
                : PartIndex.ofKept(kept.folder(), Version.BUILD);
        Snapshot snapshot = earlier.snapshot();
        editedKeys = new Lazy<>(() -> snapshot == null
                ? new OverheadKeys(Map.of())
                : OverheadKeys.of(first.shared().model().system()).editedSince(snapshot.overheadKeys()));
        local = localOn(first);
    }

    private Local localOn(SolvedSystem system) {
        Snapshot snapshot = earlier.snapshot();
        return new Local(
                new ShardCalculator(system),
                snapshot == null
                        ? null
                        : new Comparison(snapshot, conditions, system.shared().model()::system, editedKeys));
    }

    Map<String, String> headers() {
        return local.calculator.headers();
    }

    /** The last run's products that are no longer listed. */
    List<Movement> removed() {
        Comparison comparison = local.comparison;
        return comparison == null ? List.of() : comparison.removed(input.data().products()::containsKey);
    }

    private Shard shard(int number) {
        List<String> keys = shards.get(number);
        return new Shard(
                number,
                keys,
                keys.stream()
                        .filter(first.shared().leaves()::contains)
                        .map(first.shared()::rowsOf)
                        .toList());
    }

    private long fingerprintOf(int number) {
        Long known = fingerprints.get(number);
        if (known == null) {
            known = seals.fingerprintOf(shard(number));
            fingerprints.put(number, known);
        }
        return known;
    }

    private boolean isUnchanged(int number) {
        long fingerprint = fingerprintOf(number);
        return lastParts
                .part(fingerprint, ShardSeals.FILE::equals)
                .filter(part -> seals.holds(part, fingerprint))
                .isPresent();
    }

    /** The function gives the bytes of a part that a worker has made. */
    Made make(int number, IntFunction<Optional<byte[]>> ofWorkers) {
        long fingerprint = fingerprintOf(number);
        // What has moved since the last run is nothing, whatever had moved before it.
        Optional<ShardPart> last = isUnchanged(number)
                ? lastParts.part(fingerprint, file -> !ChangeFiles.HEADERS.containsKey(file))
                : Optional.empty();
        return last.map(part -> new Made(number, fingerprint, part, Source.LAST_RUN))
                .or(() -> ofWorkers
                        .apply(number)
                        .map(bytes -> RecordForm.read(ShardPart.class, bytes, List.of()))
                        .filter(part -> seals.holds(part, fingerprint))
                        .map(part -> new Made(number, fingerprint, part, Source.WORKER)))
                .orElseGet(() -> new Made(number, fingerprint, calculate(shard(number), fingerprint), Source.HERE));
    }

    private ShardPart calculate(Shard shard, long fingerprint) {
        while (true) {
            Local tried = local;
            LinkedLeaves leaves = tried.calculator.link(shard);
            if (leaves.unserved().isEmpty()) {
                ShardPart part = tried.calculator.calculate(shard, leaves, versions, tried.comparison);
                seals.seal(part, fingerprint, leaves);
                return part;
            }
            add(leaves.unserved(), tried);
        }
    }

    /** Links these leaves with the shared system, which then has what they need, unless another thread has just changed it. */
    private synchronized void add(Set<String> unserved, Local tried) {
        if (local != tried) {
            return;
        }
        if (additions > MOST_ADDITIONS) {
            throw new IllegalStateException("The whole portfolio lacks what these products need: " + unserved);
        }
        added.addAll(unserved);
        local = localOn(linker.again(first, ++additions > MOST_ADDITIONS ? key -> true : added::contains));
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
        SharedSystem shared = first.shared();
        return RecordForm.write(new RemoteShards.Shared(
                shared.withoutLeaves(input.data()),
                shared.siteKeys(),
                first.portfolio().size(),
                input.hashes(),
                input.seal(),
                kept == null ? new byte[0] : Files.readAllBytes(kept.folder().resolve(Snapshot.SHARED)),
                editedKeys.get()));
    }

    /** What a worker needs for these shards. */
    public byte[] forWorker(List<Integer> numbers) throws IOException {
        List<String> keys =
                numbers.stream().flatMap(number -> shards.get(number).stream()).toList();
        Snapshot snapshot = earlier.snapshot();
        Versions theirs = !first.portfolio().settings().datasets()
                ? new Versions(Map.of(), "")
                : versions.get().only(keys.stream().map(this::uuidOf).toList());
        return RecordForm.write(new RemoteShards.Assignment(
                numbers.stream().map(this::shard).toList(),
                theirs,
                snapshot == null ? new byte[0] : snapshot.excerpt(keys)));
    }

    private String uuidOf(String key) {
        InputRow.Product product = requireNonNull(input.data().products().get(key));
        return Dataset.uuidOf(product, 0, first.portfolio().assessor().ownerOf(product));
    }

    /** Merges what the shards have found, and works out what concerns the portfolio as a whole. */
    Totals assess(PartIndex parts) throws IOException {
        Pipeline pipeline = linker.pipeline();
        if (first.shared().leaves().isEmpty() || pipeline.settings().isOrganisation()) {
            return pipeline.assess(
                    (first.shared().leaves().isEmpty() ? first : linker.again(first, key -> true)).portfolio());
        }
        Set<Long> known = first.shared().sideEffects();
        var kept = new HashSet<String>();
        var demand = new LeafDemand();
        var disclosures = new ArrayList<Disclosure>();
        List<Table> tables = pipeline.standards().schema().tables();
        for (IOSupplier<byte[]> stretch : parts.stretchesOf(ShardFacts.FILE)) {
            ShardFacts facts = RecordForm.read(ShardFacts.class, stretch.get(), tables);
            kept.addAll(facts.withNewSideEffects(known));
            kept.addAll(facts.unsummed());
            demand.add(facts.demand(), facts.summed());
            disclosures.add(facts.disclosure());
        }
        SolvedSystem last = kept.isEmpty() ? first : linker.again(first, kept::contains);
        return pipeline.assess(
                last.portfolio(),
                last.shared().products(),
                demand,
                last.shared()
                        .model()
                        .disclosure()
                        .with(disclosures, last.shared().leaves()::contains));
    }
}
