package footprint.app.pipeline;

import static java.util.Objects.requireNonNull;

import footprint.basics.value.Lazy;
import footprint.basics.value.Overlay;
import footprint.interpretation.Assessor;
import footprint.interpretation.ProductStatus;
import footprint.interpretation.Profile;
import footprint.inventory.LinkedLeaves;
import footprint.inventory.system.StudiedProduct;
import footprint.output.files.ChangeFiles;
import footprint.output.files.DatasetFiles;
import footprint.output.files.ResultFiles;
import footprint.output.files.ShardPart;
import footprint.output.history.Comparison;
import footprint.output.history.RecordForm;
import footprint.output.history.Snapshot;
import footprint.output.history.SnapshotWriter;
import footprint.output.ilcd.Exporter;
import footprint.output.ilcd.Versions;
import footprint.output.report.Report;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calculates a shard's products, and renders and compresses all that they add to a run's files. Any thread may use it. */
final class ShardCalculator {
    static final String COUNTS = ".counts";
    private static final int SMALL = 2000;
    private final SolvedSystem system;
    private final Portfolio portfolio;
    private final ResultFiles results;
    private final Supplier<Exporter> exporter;

    ShardCalculator(SolvedSystem system) {
        this.system = system;
        portfolio = system.portfolio();
        results = new ResultFiles(
                portfolio.assessor(),
                portfolio.assessment(),
                portfolio.settings().indicators());
        exporter = new Lazy<>(() -> Exporter.of(
                portfolio.assessor(),
                portfolio.assessor().method(),
                portfolio.settings().discloseInputs()));
    }

    /** The start of each file that shards add to. */
    Map<String, String> headers() {
        var headers = new TreeMap<>(results.headers());
        headers.putAll(ChangeFiles.HEADERS);
        headers.putAll(portfolio.settings().report() ? Report.HEADERS : Map.of());
        headers.putAll(portfolio.settings().datasets() ? DatasetFiles.HEADERS : Map.of());
        List.of(Snapshot.PRODUCTS, ShardFacts.FILE, ShardSeals.FILE, COUNTS).forEach(file -> headers.put(file, ""));
        return headers;
    }

    LinkedLeaves link(Shard shard) {
        return system.shared().link(shard.leaves());
    }

    /** A shard's profiles in order, with the assessor that knows its leaves. */
    record Calculated(Assessor assessor, List<Profile> profiles, ResultCounts counts, ShardFacts facts) {}

    Calculated profiles(Shard shard, LinkedLeaves leaves) {
        Assessor assessor = portfolio.assessor().with(leaves);
        Map<String, StudiedProduct> linked = leaves.leaves().stream()
                .map(LinkedLeaves.Leaf::studied)
                .collect(Collectors.toMap(StudiedProduct::key, Function.identity()));
        Map<String, StudiedProduct> all = new Overlay<>(linked, system.products());
        List<Profile> profiles = streamOf(shard.keys())
                .map(key -> requireNonNull(all.get(key)))
                .map(product -> assessor.profile(product, portfolio.isDetailed(product)))
                .toList();
        List<Profile> ofLeaves = IntStream.range(0, profiles.size())
                .filter(i -> linked.containsKey(shard.keys().get(i)))
                .mapToObj(profiles::get)
                .toList();
        return new Calculated(
                assessor,
                profiles,
                ResultCounts.of(profiles.stream().map(ProductStatus::of)).plus(ResultCounts.ofLeaves(linked.size())),
                ShardFacts.of(leaves, ofLeaves, portfolio));
    }

    /** Shards keep all cores busy, but a small portfolio has only one or two. */
    private <T> Stream<T> streamOf(List<T> products) {
        return portfolio.size() <= SMALL ? products.parallelStream() : products.stream();
    }

    /** The versions are asked for only if datasets are written. */
    ShardPart calculate(
            Shard shard, LinkedLeaves leaves, Supplier<Versions> versions, @Nullable Comparison comparison) {
        Calculated calculated = profiles(shard, leaves);
        Assessor assessor = calculated.assessor;
        List<Profile> profiles = calculated.profiles;

        ShardPart part = ShardPart.empty();
        results.render(profiles, part);
        part.stretches()
                .put(
                        Snapshot.PRODUCTS,
                        SnapshotWriter.products(profiles.stream()
                                .map(profile -> new SnapshotWriter.Product(profile.result(), profile.findings()))
                                .toList()));
        if (comparison != null) {
            ChangeFiles.render(
                    streamOf(profiles)
                            .flatMap(profile -> ChangeFiles.movementOf(profile, comparison).stream())
                            .toList(),
                    part);
        }
        if (portfolio.settings().report()) {
            new Report(
                            assessor,
                            portfolio.assessment(),
                            portfolio::getsStudy,
                            portfolio.settings().discloseProcesses())
                    .render(profiles, part);
        }
        if (portfolio.settings().datasets()) {
            var datasets = new DatasetFiles(exporter.get().with(assessor), versions.get());
            DatasetFiles.render(
                    streamOf(profiles)
                            .flatMap(profile -> datasets.exporter().datasetOf(profile).stream()
                                    .map(datasets::write))
                            .toList(),
                    part);
        }
        part.stretches().put(ShardFacts.FILE, RecordForm.writeToKeep(calculated.facts));
        part.stretches().put(COUNTS, RecordForm.write(calculated.counts));
        return part;
    }
}
