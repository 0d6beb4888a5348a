package footprint.output.files;

import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.impact.organisation.Organisation;
import footprint.input.rows.OrganisationDetails;
import footprint.output.history.Cause;
import footprint.output.history.Movement;
import footprint.output.history.NodeDifference;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;

/** How the organisation's total moved between two runs, split by product, corporate and unattributed. A product's own rows say why it moved. */
public final class OrganisationChange {
    private OrganisationChange() {}

    /** Empty if it has not moved, or either run has no organisation. */
    public static Optional<Movement> between(Path older, Path newer) {
        Views old = Views.of(older).orElse(null);
        Views now = Views.of(newer).orElse(null);
        return old == null || now == null ? Optional.empty() : between(old, now);
    }

    /** Empty if it has not moved. */
    public static Optional<Movement> between(Organisation baseline, Organisation other, Method method) {
        return between(Views.of(baseline, method), Views.of(other, method));
    }

    private static Optional<Movement> between(Views old, Views now) {
        Map<String, double[]> before = old.products;
        Map<String, double[]> after = now.products;
        double[] was = old.total;
        double[] is = now.total;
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

    private record Row(boolean isTotal, String name, double[] scores) {
        static Optional<Row> of(CSVRecord row) {
            return !row.get("view").matches("total|product")
                    ? Optional.empty()
                    : Optional.of(new Row(
                            row.get("view").equals("total"),
                            Csv.text(row, "name"),
                            IntStream.rangeClosed(0, Indicator.COUNT)
                                    .mapToDouble(i -> asWritten(row, Indicator.columnOf(i)))
                                    .toArray()));
        }
    }

    /** A run of an earlier version has only the visible file. Figures that Excel has rounded there would pass for changes. */
    private static double asWritten(CSVRecord row, String column) {
        double figure = Csv.number(row, column);
        if (!Csv.number(figure).equals(row.get(column))) {
            throw new IllegalArgumentException("A spreadsheet has saved this row");
        }
        return figure;
    }

    private record Views(double[] total, Map<String, double[]> products) {
        static Views of(Organisation organisation, Method method) {
            return new Views(
                    method.withSingleScore(organisation.result().total()),
                    OrganisationFile.byProduct(organisation).entrySet().stream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey, part -> method.withSingleScore(part.getValue()))));
        }

        static Optional<Views> of(Path run) {
            List<Row> rows =
                    KeptCopies.read(run, OrganisationFile.NAME, Row::of).orElse(List.of());
            return rows.stream()
                    .filter(Row::isTotal)
                    .findFirst()
                    .map(total -> new Views(
                            total.scores,
                            rows.stream()
                                    .filter(row -> !row.isTotal)
                                    .collect(Collectors.toMap(Row::name, Row::scores, (one, later) -> later))));
        }
    }
}
