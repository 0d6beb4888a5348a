package footprint.app.pipeline;

import static java.util.Objects.requireNonNull;

import footprint.app.settings.ResultSettings;
import footprint.basics.problem.Words;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.inventory.GrowingSystem;
import footprint.inventory.LinkedActivities;
import footprint.inventory.SharedSystem;
import footprint.inventory.background.Background;
import footprint.inventory.index.LinkScope;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Links a run's input without its leaf products, and again with those of them that turn out to be needed. */
public record SharedLinker(
        Pipeline pipeline,
        InputData input,
        Background background,
        @Nullable Predicate<InputRow.Product> mayBeLeaf) {
    /** A leaf product is the only one to draw on rated data, which changes how all products are judged. The job has to start afresh, with no leaves. */
    public static final class NoLeaves extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private NoLeaves() {
            super("The products have to be linked together");
        }
    }

    /** The products that get full detail, and the first few that the summary shows, are no leaves. */
    public static SharedLinker of(Pipeline pipeline, InputData input, boolean mayHaveLeaves) {
        ResultSettings settings = pipeline.settings().results();
        Set<String> shown =
                input.products().keySet().stream().limit(Outcome.SHOWN).collect(Collectors.toSet());
        boolean hasLeaves =
                mayHaveLeaves && settings.shardSize() > 0 && input.products().size() > settings.detailLimit();
        return new SharedLinker(
                pipeline,
                input,
                Background.of(input, pipeline.method()),
                !hasLeaves ? null : product -> !settings.names(product) && !shown.contains(Words.key(product.id())));
    }

    /** The same, with the products that pass the test in the shared system. */
    public SharedLinker keeping(Predicate<InputRow.Product> isKept) {
        return new SharedLinker(pipeline, input, background, mayBeLeaf == null ? null : mayBeLeaf.and(isKept.negate()));
    }

    public LinkedActivities link() {
        return pipeline.link(input, background, new LinkScope(mayBeLeaf, Map.of()));
    }

    public SolvedSystem solve(SharedSystem shared) {
        return SolvedSystem.of(pipeline, shared, input.products().size());
    }

    GrowingSystem<ShardCalculator> growing(SolvedSystem first) {
        String mode = first.mode();
        return new GrowingSystem<>(new ShardCalculator(first), isKept -> new ShardCalculator(again(mode, isKept)));
    }

    /** Links again, with those of the leaves that pass the test in the shared system. The mode is that of the first linking. */
    SolvedSystem again(String mode, Predicate<String> isKept) {
        Predicate<InputRow.Product> staysLeaf =
                requireNonNull(mayBeLeaf).and(product -> !isKept.test(Words.key(product.id())));
        SolvedSystem next = solve(pipeline.share(
                pipeline.allocate(pipeline.link(input, background, new LinkScope(staysLeaf, Map.of())))));
        if (!next.mode().equals(mode)) {
            throw new NoLeaves();
        }
        return next;
    }
}
