package footprint.output.files;

import footprint.basics.method.Ratings;
import footprint.inventory.rules.UnboundRole;
import footprint.output.search.Offer;
import footprint.output.search.Suggestions;
import footprint.standards.api.Role;
import footprint.standards.api.RoleBinding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The roles that have no dataset, as a roles table to confirm and drop into the input folder. A suggestion counts only once it is copied to the column "dataset". */
public final class RolesFile {
    public static final String NAME = "roles-to-confirm.csv";

    private static final Columns<Line> COLUMNS = Columns.<Line>none()
            .text("role", line -> line.role.name())
            .text("location", Line::location)
            .text("description", line -> line.role.description())
            .text("unit", line -> line.role.measure().unit().symbol())
            .text("dataset", line -> line.confirmed.map(RoleBinding::dataset).orElse(""))
            .text("suggestion_1", line -> line.offer.text(1))
            .text("suggestion_2", line -> line.offer.text(2))
            .text("suggestion_3", line -> line.offer.text(3))
            .number(
                    "capacity",
                    line -> line.confirmed.map(RoleBinding::capacity).orElse(Double.NaN))
            .number(
                    "utilisation",
                    line -> line.confirmed.map(RoleBinding::utilisation).orElse(Double.NaN))
            .number("dataset_ter", line -> line.fit().technology())
            .number("dataset_ger", line -> line.fit().geography())
            .text("comment", Line::comment)
            .text("reason", line -> line.confirmed.map(RoleBinding::reason).orElse(""));

    private record Line(Role role, String location, Optional<RoleBinding> confirmed, Offer offer, String comment) {
        Ratings fit() {
            return confirmed.map(row -> row.context().attributes().fit()).orElse(Ratings.UNKNOWN);
        }
    }

    private RolesFile() {}

    /** Rows confirmed in an earlier copy are repeated, so that saving this one over it loses nothing. */
    public static void write(
            Path folder, List<UnboundRole> unbound, List<RoleBinding> bindings, Suggestions suggestions)
            throws IOException {
        Stream<Line> open = unbound.stream().map(role -> {
            Offer offer = suggestions.of(role);
            return new Line(
                    role.role(),
                    role.location(),
                    Optional.empty(),
                    offer,
                    "First needed at %s. %s".formatted(role.first(), offer.explanation()));
        });
        Stream<Line> confirmed = bindings.stream()
                .filter(row -> !row.dataset().isEmpty() && MappingFile.isInCopyOf(NAME, row))
                .map(row -> new Line(
                        row.role(),
                        row.context().attributes().location(),
                        Optional.of(row),
                        Offer.NONE,
                        "Confirmed at %s.".formatted(row.idCell())));
        COLUMNS.write(folder.resolve(NAME), unbound.isEmpty() ? Stream.empty() : Stream.concat(open, confirmed));
    }
}
