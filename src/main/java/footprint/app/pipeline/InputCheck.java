package footprint.app.pipeline;

import static java.util.Objects.requireNonNull;

import footprint.app.settings.Settings;
import footprint.inventory.GrowingSystem;
import footprint.inventory.InventoryModel;
import footprint.inventory.SharedSystem;
import footprint.output.report.WhatIfOutcome;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Calculates everything a shard at a time, as a run does, and keeps only the counts and the problems. */
public final class InputCheck {
    private InputCheck() {}

    /** The supplier is asked once, and need not keep what it gives. The function tries the scenarios. */
    public static Outcome of(
            SharedLinker linker,
            Supplier<SharedSystem> shared,
            Progress progress,
            Function<Assessed, WhatIfOutcome> scenarios) {
        if (linker.pipeline().settings().isSampling()
                || linker.input().products().isEmpty()) {
            InventoryModel model = shared.get().model();
            return Outcome.of(linker.pipeline().method(), model, model.diagnostics());
        }
        var counts = new AtomicReference<>(ResultCounts.NONE);
        MergedFacts facts = calculate(
                linker,
                linker.solve(shared.get()),
                progress,
                counted -> counts.accumulateAndGet(counted, ResultCounts::plus));
        Assessed assessed = facts.totals();
        return Outcome.of(assessed.totals(), requireNonNull(counts.get()), Outcome.Publication.NONE)
                .with(scenarios.apply(assessed));
    }

    private static MergedFacts calculate(
            SharedLinker linker, SolvedSystem first, Progress progress, Consumer<ResultCounts> counts) {
        Settings settings = linker.pipeline().settings();
        GrowingSystem<ShardCalculator> system = linker.growing(first);
        var facts = new MergedFacts(linker, first);
        List<List<String>> shards =
                Shard.cut(linker.input().products().keySet(), settings.results().productsPerShard());
        int atOnce = ProductWork.shardsAtOnce(settings);
        for (int from = 0; from < shards.size(); from += atOnce) {
            progress.checkStop();
            IntStream.range(from, Math.min(shards.size(), from + atOnce))
                    .parallel()
                    .mapToObj(number -> {
                        Shard shard = Shard.of(number, shards.get(number), first.shared());
                        GrowingSystem.Linked<ShardCalculator> linked =
                                system.link(calculator -> calculator.link(shard));
                        ShardCalculator.Calculated calculated = linked.system().profiles(shard, linked.leaves());
                        counts.accept(calculated.counts());
                        return calculated.facts();
                    })
                    .toList()
                    .forEach(facts::add);
        }
        return facts;
    }
}
