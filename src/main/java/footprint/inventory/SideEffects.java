package footprint.inventory;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.input.rows.ContentHash;
import footprint.input.rows.InputRow;
import footprint.input.rows.StandardId;
import footprint.inventory.background.FlowNotes;
import footprint.inventory.system.Node;
import footprint.standards.api.Disclosure;
import footprint.standards.api.Standard;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What linking a product changes outside that product, each as a hash: it makes a dataset a used one, gives a rule's row
 * something to apply to, or raises a problem. A leaf product need not be linked with the shared system if other products
 * there have the same side effects.
 */
final class SideEffects {
    private SideEffects() {}

    /** The bucket is a bit, or 0 for a node that is taken at all. */
    static long using(Node node, StandardId standard, int bucket) {
        return bucket == 0
                ? node.key()
                : ContentHash.HASHER.hashLongLongToLong(node.key(), (long) standard.number() << Integer.SIZE | bucket);
    }

    static long applying(InputRow row) {
        return of("applied", row.idCell());
    }

    static long counting(InputRow row) {
        return of("counts", row.idCell());
    }

    static long refusing(InputRow row) {
        return of("refused", row.idCell());
    }

    static long assuming(Disclosure.Assumption assumed) {
        return of(assumed.row().idCell(), assumed.used());
    }

    static long raising(Problem problem) {
        return of(problem.severity(), problem.code(), problem.cell(), problem.value(), problem.message());
    }

    static long mapping(FlowNotes.MappedFlow flow) {
        return of(flow.file(), flow.flow());
    }

    /** One that no other product has. */
    static long ofOnly(String product) {
        return of(product);
    }

    private static long of(Object... parts) {
        return new ContentHash().of(List.of(parts));
    }

    /** Those of all that was linked with the shared system. */
    static Set<Long> ofModel(LinkingParts parts, InventoryModel model) {
        var all = new HashSet<Long>();
        for (Node node : model.system().shared()) {
            for (Standard standard : parts.standardsInUse().all()) {
                all.add(using(node, standard.id(), 0));
                for (int rest = model.system()
                                .use()
                                .bucketsUnder(node, standard.id().bit());
                        rest != 0;
                        rest &= rest - 1) {
                    all.add(using(node, standard.id(), Integer.lowestOneBit(rest)));
                }
            }
        }
        Predicate<InputRow> isWide =
                row -> parts.ruleRows().ownOf(Words.key(row.id())).isEmpty();
        parts.ruleRows().applied().stream().filter(isWide).forEach(row -> all.add(applying(row)));
        Stream.concat(parts.ruleRows().counting().stream().filter(isWide), parts.parameters().used().stream())
                .forEach(row -> all.add(counting(row)));
        parts.context().refused().forEach(row -> all.add(refusing(row)));
        model.disclosure().defaults().stream()
                .filter(assumed -> isWide.test(assumed.row()))
                .forEach(assumed -> all.add(assuming(assumed)));
        model.diagnostics().problems().stream().forEach(problem -> all.add(raising(problem)));
        model.flowNotes().mapped().forEach(flow -> all.add(mapping(flow)));
        return all;
    }
}
