package footprint.interpretation.montecarlo;

import static java.util.Objects.requireNonNull;

import footprint.input.rows.Draws;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds how the equations' amounts move with the uncertain rows, so that an iteration need not link the input again.
 *
 * <p>Most amounts are in proportion to one row. To check that, the input is linked in three trials: with every figure drawn high, with
 * every one drawn low, and with both mixed. Where an equation misses a trial, its rows are moved one at a time and their effects
 * measured. One that still misses is not linear, as an allocation is not, and is linked again in every iteration.
 */
final class Linearisation {
    /** An amount that a trial gives to within this share is taken to be linear. */
    private static final double TOLERANCE = 1e-9;

    /** Smaller differences are those of rounding. */
    private static final double NOISE = 1e-13;

    /** Each of an activity's rows that is measured costs a linking, as an iteration does. */
    private static final int MOST_MEASURED = 64;

    private final Relinker relinker;
    private final LinkedEquations stated;
    private final List<Trial> trials = new ArrayList<>();

    private record Trial(Draws draws, LinkedEquations linked) {}

    /**
     * @param relinked the keys of the products whose own equations are not linear
     * @param isLinear whether no iteration needs linking again
     * @param hasFixedKeys whether the sites' keys for sharing out overheads are the same in every iteration
     */
    record Found(
            Map<String, Equation> products,
            SortedMap<Long, Equation> shared,
            List<String> relinked,
            boolean isLinear,
            boolean hasFixedKeys) {}

    /** One equation while it is being fitted. The function finds its like in another linking. */
    private static final class Fit {
        final Equation guess;
        final Function<LinkedEquations, @Nullable Equation> in;
        Equation best;
        boolean holds;

        Fit(Equation guess, Function<LinkedEquations, @Nullable Equation> in) {
            this.guess = guess;
            this.in = in;
            best = guess;
        }

        @Nullable
        RowFigure figure(int index) {
            return index < guess.terms().size() && guess.terms().get(index).figure() instanceof RowFigure row
                    ? row
                    : null;
        }
    }

    private Linearisation(Relinker relinker, LinkedEquations stated) {
        this.relinker = relinker;
        this.stated = stated;
    }

    static Found of(Relinker relinker, LinkedEquations stated) {
        return new Linearisation(relinker, stated).find();
    }

    private Found find() {
        List<String> keys = stated.products().keySet().stream()
                .filter(key -> requireNonNull(stated.products().get(key)).fault() == null)
                .toList();
        Draws random = Draws.of(0, -1);
        List<Draws> extremes = List.of(
                figure -> 0.9 + 0.08 * random.of(figure),
                figure -> 0.02 + 0.08 * random.of(figure),
                figure -> 0.02 + 0.96 * random.of(figure + 1));
        trials.addAll(extremes.parallelStream()
                .filter(draws -> !relinker.rows.isEmpty())
                .map(draws -> new Trial(draws, relinker.drawn(draws, keys)))
                .toList());
        var products = new LinkedHashMap<String, Fit>();
        keys.forEach(key -> products.put(
                key,
                new Fit(
                        requireNonNull(stated.products().get(key)),
                        linked -> linked.products().get(key))));
        fit(products.values(), true);
        var shared = new TreeMap<Long, Fit>();
        for (Collection<Fit> last = products.values(); !last.isEmpty(); ) {
            last = addSuppliers(last, shared);
        }
        Predicate<String> hasFormulas = relinker.rows.productsWithOtherFormulas();
        List<String> relinked = keys.stream()
                .filter(key -> !requireNonNull(products.get(key)).holds || hasFormulas.test(key))
                .toList();
        return new Found(
                equationsOf(products, new LinkedHashMap<>()),
                equationsOf(shared, new TreeMap<>()),
                relinked,
                relinked.isEmpty()
                        && !relinker.rows.hasOtherFormulas()
                        && shared.values().stream().allMatch(fit -> fit.holds),
                trials.stream()
                        .allMatch(trial -> trial.linked
                                .system()
                                .siteKeys()
                                .equals(stated.system().siteKeys())));
    }

    /** Adds and fits all that these take, at any depth. Measuring may show further suppliers, so it returns those that it has added. */
    private Collection<Fit> addSuppliers(Collection<Fit> consumers, Map<Long, Fit> shared) {
        var added = new TreeMap<Long, Fit>();
        Equation.closure(
                        consumers.stream()
                                .flatMapToLong(fit -> fit.best.suppliers())
                                .filter(key -> !shared.containsKey(key)),
                        key -> requireNonNull(stated.chains().of(key)))
                .forEach((key, equation) -> added.put(
                        key, new Fit(equation, linked -> linked.chains().of(key))));
        added.keySet().removeAll(shared.keySet());
        fit(added.values(), false);
        shared.putAll(added);
        return added.values();
    }

    private static <K, M extends Map<K, Equation>> M equationsOf(Map<K, Fit> fits, M into) {
        fits.forEach((key, fit) -> into.put(key, fit.best));
        return into;
    }

    private void fit(Collection<Fit> all, boolean areProducts) {
        all.parallelStream()
                .forEach(fit ->
                        fit.holds = fit.guess.fault() != null || missed(fit).isEmpty());
        for (int index = 0; index < MOST_MEASURED; index++) {
            int next = index;
            List<Fit> open = all.stream()
                    .filter(fit -> !fit.holds && fit.figure(next) != null)
                    .toList();
            if (open.isEmpty()) {
                break;
            }
            LinkedEquations moved = relinker.of(
                    relinker.rows.stepped(open.stream()
                            .map(fit -> requireNonNull(fit.figure(next)))
                            .toList()),
                    Map.of(),
                    areProducts ? open.stream().map(fit -> fit.guess.activity()).toList() : List.of());
            open.parallelStream().forEach(fit -> measure(fit, next, moved));
        }
        // What was measured for an equation that is not linear may hold the effects of other activities' rows.
        all.parallelStream().filter(fit -> !fit.holds).forEach(fit -> {
            fit.best = fit.guess;
            fit.best = fit.guess.moving(missed(fit).orElse(SparseVector.EMPTY));
        });
    }

    private void measure(Fit fit, int index, LinkedEquations moved) {
        RowFigure figure = requireNonNull(fit.figure(index));
        Equation now = fit.in.apply(moved);
        SparseVector effect = now == null
                ? SparseVector.EMPTY
                : fit.guess.amounts().differenceTo(now.amounts(), NOISE, 1 / figure.step());
        // An item that only a row with the amount 0 takes is not in the stated model.
        if (Arrays.stream(effect.keys())
                .allMatch(key ->
                        fit.guess.amounts().get(key) != 0 || stated.chains().of(key) != null)) {
            var terms = new ArrayList<>(fit.best.terms());
            terms.set(index, new Equation.Term(figure, effect));
            fit.best = fit.best.with(terms);
            fit.holds = missed(fit).isEmpty();
        }
    }

    /** Empty if it gives every trial. Else the suppliers whose amounts it misses. */
    private Optional<SparseVector> missed(Fit fit) {
        var missed = new SparseVector.Builder();
        boolean misses = false;
        for (Trial trial : trials) {
            Equation actual = fit.in.apply(trial.linked);
            if (actual == fit.guess) {
                continue;
            }
            var iteration = new Iteration(0, trial.draws, relinker.version.variables(), new SenselessDraws());
            var predicted = new SparseVector.Builder().add(1, fit.best.amounts());
            fit.best.terms().stream()
                    .filter(term -> term.figure() instanceof RowFigure)
                    .forEach(term -> predicted.add(term.figure().deviation(iteration), term.amounts()));
            SparseVector off = predicted
                    .build()
                    .differenceTo(actual == null ? SparseVector.EMPTY : actual.amounts(), TOLERANCE, 1);
            boolean hasOtherScores = actual != null && !Arrays.equals(actual.own(), fit.guess.own());
            misses |= actual == null || actual.fault() != null || hasOtherScores || !off.isEmpty();
            Arrays.stream(off.keys())
                    .filter(key -> actual != null && actual.fault() == null)
                    .forEach(key -> missed.add(key, 1));
            if (hasOtherScores) {
                missed.add(Equation.OWN_SCORES, 1);
            }
        }
        return misses ? Optional.of(missed.build()) : Optional.empty();
    }
}
