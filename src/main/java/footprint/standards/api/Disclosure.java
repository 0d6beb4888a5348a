package footprint.standards.api;

import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the rules report beside the results. The maps are by a product's key, and the carbon is the kg of biogenic
 * carbon in one unit.
 */
public record Disclosure(
        Set<Assumption> defaults,
        List<Information> additional,
        List<Information> handOver,
        Map<String, List<String>> markets,
        Map<String, List<OtherUnit>> otherUnits,
        Map<String, Double> carbon) {
    /** With the defaults and figures of others added, as far as they are about the products whose keys pass the test. */
    public Disclosure with(List<Disclosure> others, Predicate<String> isWanted) {
        var allDefaults = new HashSet<>(defaults);
        others.forEach(other -> other.defaults.stream()
                .filter(assumed -> isWanted.test(Words.key(assumed.row.id())))
                .forEach(allDefaults::add));
        Function<Function<Disclosure, List<Information>>, List<Information>> joined = list -> Stream.concat(
                        list.apply(this).stream(),
                        others.stream()
                                .flatMap(other -> list.apply(other).stream())
                                .filter(figure -> isWanted.test(Words.key(figure.subject))))
                .toList();
        return new Disclosure(
                allDefaults,
                joined.apply(Disclosure::additional),
                joined.apply(Disclosure::handOver),
                markets,
                otherUnits,
                carbon);
    }

    public record OtherUnit(String name, double inOneUnit) {}

    /** A default, and the row that called for it. */
    public record Assumption(InputRow row, Default used) {
        /** A row for all products asks for the same defaults again and again, and hashing all its cells each time is slow. */
        @Override
        public int hashCode() {
            return 31 * row.row() + used.parameter().hashCode();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Assumption that && Objects.equals(row, that.row) && Objects.equals(used, that.used);
        }
    }

    /** A figure that stands beside the results. */
    public record Information(String subject, String name, double value, String unit, String section, String note) {}
}
