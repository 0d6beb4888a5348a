package footprint.output.files;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Indicator;
import footprint.input.rows.OrganisationDetails;
import footprint.output.history.Cause;
import footprint.output.history.Movement;
import footprint.output.history.NodeDifference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How the organisation's total moved between two runs, split by product, corporate and unattributed. A product's own rows say why it moved. */
public final class OrganisationChange {
    private OrganisationChange() {}

    /** Empty if it has not moved, or either run has no organisation. */
    public static Optional<Movement> between(Path older, Path newer) throws IOException {
        if (!Files.exists(older.resolve(OrganisationFile.NAME))
                || !Files.exists(newer.resolve(OrganisationFile.NAME))) {
            return Optional.empty();
        }
        Map<String, double[]> before = view(older, "product");
        Map<String, double[]> after = view(newer, "product");
        double[] was = requireNonNull(view(older, "total").get(""));
        double[] is = requireNonNull(view(newer, "total").get(""));
        if (before.isEmpty() != after.isEmpty()) {
            return Optional.of(new Movement(
                    OrganisationDetails.ID,
                    after.isEmpty() ? Movement.Kind.WITHHELD : Movement.Kind.RESTORED,
                    was,
                    is,
                    List.of(new Cause.Effect(
                            new Cause(after.isEmpty() ? Cause.Kind.WITHHELD : Cause.Kind.RESTORED, Cause.NOWHERE, ""),
                            after.isEmpty() ? is : was))));
        }
        double[] none = new double[was.length];
        List<Cause.Effect> effects = Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .sorted()
                .filter(name -> !NodeDifference.isSame(before.getOrDefault(name, none), after.getOrDefault(name, none)))
                .map(name -> new Cause.Effect(
                        new Cause(Cause.Kind.PART, Cause.NOWHERE, name),
                        IntStream.range(0, none.length)
                                .mapToDouble(
                                        i -> after.getOrDefault(name, none)[i] - before.getOrDefault(name, none)[i])
                                .toArray()))
                .sorted(Comparator.comparingDouble(effect -> -effect.size()))
                .toList();
        return effects.isEmpty()
                ? Optional.empty()
                : Optional.of(new Movement(OrganisationDetails.ID, Movement.Kind.CHANGED, was, is, effects));
    }

    private static Map<String, double[]> view(Path run, String view) throws IOException {
        var rows = new HashMap<String, double[]>();
        Csv.read(run.resolve(OrganisationFile.NAME), row -> {
            if (row.get("view").equals(view)) {
                rows.put(
                        Csv.text(row, "name"),
                        IntStream.rangeClosed(0, Indicator.COUNT)
                                .mapToDouble(i -> Csv.number(row, Indicator.columnOf(i)))
                                .toArray());
            }
        });
        return rows;
    }
}
