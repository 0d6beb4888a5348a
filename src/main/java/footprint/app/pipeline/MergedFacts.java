package footprint.app.pipeline;

import footprint.impact.organisation.LeafDemand;
import footprint.inventory.system.StudiedProduct;
import footprint.standards.api.Disclosure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Merges the facts of one shard after another, and then works out what concerns the portfolio as a whole. */
final class MergedFacts {
    private final SharedLinker linker;
    private final String mode;
    private final Set<Long> known;
    private final Set<String> kept = new HashSet<>();
    private final LeafDemand demand = new LeafDemand();
    private final List<Disclosure> disclosures = new ArrayList<>();

    /** Null once it is clear that the shared system has to be linked again, so that two are not held. */
    private @Nullable SolvedSystem first;

    MergedFacts(SharedLinker linker, SolvedSystem first) {
        this.linker = linker;
        mode = first.mode();
        boolean hasLeaves = !first.shared().leaves().isEmpty();
        known = hasLeaves ? first.shared().sideEffects() : Set.of();
        this.first = hasLeaves && isOrganisation() ? null : first;
    }

    /** The organisation's total is reconciled product by product, so it needs them all. */
    private boolean isOrganisation() {
        return linker.pipeline().settings().isOrganisation();
    }

    void add(ShardFacts facts) {
        if (isOrganisation()) {
            return;
        }
        kept.addAll(facts.withNewSideEffects(known));
        kept.addAll(facts.unsummed());
        demand.add(facts.demand(), facts.summed());
        disclosures.add(facts.disclosure());
        first = kept.isEmpty() ? first : null;
    }

    Assessed totals() {
        SolvedSystem last = first != null ? first : linker.again(mode, key -> isOrganisation() || kept.contains(key));
        Portfolio portfolio = last.portfolio();
        List<StudiedProduct> all = last.shared().products();
        return new Assessed(
                linker.pipeline()
                        .assess(
                                portfolio,
                                all,
                                demand,
                                portfolio
                                        .model()
                                        .disclosure()
                                        .with(disclosures, last.shared().leaves()::contains)),
                last);
    }
}
