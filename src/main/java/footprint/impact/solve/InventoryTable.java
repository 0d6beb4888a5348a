package footprint.impact.solve;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Scores;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The whole inventories of datasets, each summed once from its suppliers'. Following each through a loop of thousands would take minutes. */
final class InventoryTable {
    private final Function<Account, Optional<double[]>> own;
    private final Map<Account, Optional<double[]>> known = new ConcurrentHashMap<>();

    /** The function gives a new array of the flows that an account has of itself, or nothing if it has only results. */
    InventoryTable(Function<Account, Optional<double[]>> own) {
        this.own = own;
    }

    Optional<double[]> of(Account account) {
        if (!known.containsKey(account)) {
            fill(account);
        }
        return requireNonNull(known.get(account));
    }

    private synchronized void fill(Account start) {
        var lacking = new TreeSet<>(Account.BY_RANK);
        for (var open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
            Account account = open.remove();
            if (!known.containsKey(account) && lacking.add(account)) {
                account.takes.forEach(take -> open.add(take.supplier()));
            }
        }
        for (Account account : lacking) {
            Loop loop = account.loop;
            if (loop == null) {
                known.put(account, fromOutside(account));
            } else if (!known.containsKey(account)) {
                solve(loop);
            }
        }
    }

    private void solve(Loop loop) {
        List<Account> members = loop.members();
        double[][] flows =
                members.stream().flatMap(member -> fromOutside(member).stream()).toArray(double[][]::new);
        boolean solved = flows.length == members.size() && loop.close(flows);
        for (int i = 0; i < members.size(); i++) {
            known.put(members.get(i), solved ? Optional.of(flows[i]) : Optional.empty());
        }
    }

    /** Its own flows, and those of the suppliers that are not in its loop. */
    private Optional<double[]> fromOutside(Account account) {
        Optional<double[]> sum = own.apply(account);
        for (Account.Take take : account.takes) {
            if (account.loop == null || take.supplier().loop != account.loop) {
                Optional<double[]> theirs = requireNonNull(known.get(take.supplier()));
                if (sum.isEmpty() || theirs.isEmpty()) {
                    return Optional.empty();
                }
                Scores.add(sum.get(), take.line().amount(), theirs.get());
            }
        }
        return sum;
    }
}
