package footprint.output.files;

import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.rows.InputRow;
import footprint.input.rows.Mapping;
import footprint.inventory.background.UnmatchedName;
import footprint.inventory.system.Node;
import footprint.output.search.Offer;
import footprint.output.search.Suggestions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The names that found nothing, as a mappings table to confirm and drop into the input folder. A suggestion counts only once it is copied to the column "to". */
public final class MappingFile {
    public static final String NAME = "mappings-to-confirm.csv";

    /** Past this, the cause is a missing file rather than other people's names. */
    private static final int MOST_WITH_SUGGESTIONS = 2000;

    private static final Columns<Line> COLUMNS = Columns.<Line>none()
            .text("name", Line::name)
            .label("kind", Line::kind)
            .text("compartment", Line::compartment)
            .text("unit", Line::unit)
            .text("to", line -> line.confirmed.map(Mapping::to).orElse(""))
            .text(
                    "to_compartment",
                    line -> line.confirmed.map(Mapping::toCompartment).orElse(line.offer.compartment()))
            .number("factor", line -> line.confirmed.map(Mapping::factor).orElse(line.offer.factor()))
            .text("suggestion_1", line -> line.offer.text(1))
            .text("suggestion_2", line -> line.offer.text(2))
            .text("suggestion_3", line -> line.offer.text(3))
            .text("comment", Line::comment)
            .text("reason", line -> line.confirmed.map(Mapping::reason).orElse(""));

    private record Line(
            String name,
            Mapping.@Nullable Kind kind,
            String compartment,
            String unit,
            Optional<Mapping> confirmed,
            Offer offer,
            String comment) {}

    private MappingFile() {}

    /**
     * Rows confirmed in an earlier copy are repeated, so that saving this one over it loses nothing.
     *
     * @param levels how much of each dataset one unit of every product needs in all
     */
    public static void write(
            Path folder,
            List<UnmatchedName> unmatched,
            Map<Node, Double> levels,
            List<Mapping> mappings,
            Suggestions suggestions)
            throws IOException {
        var lines = new ArrayList<Line>();
        var listed = new HashSet<List<Object>>();
        for (UnmatchedName name : largestFirst(unmatched, levels)) {
            if (listed.add(rowKey(name.kind(), name.name(), name.compartment(), name.unit()))) {
                Offer offer = lines.size() < MOST_WITH_SUGGESTIONS ? suggestions.of(name) : Offer.NONE;
                String words = name.words().equals(name.name()) ? "" : name.words() + "; ";
                lines.add(new Line(
                        name.name(),
                        name.kind(),
                        name.compartment(),
                        name.unit(),
                        Optional.empty(),
                        offer,
                        "%sfirst at %s. %s%s"
                                .formatted(words, name.first(), sizeOf(name, levels), offer.explanation())
                                .strip()));
            }
        }
        for (Mapping row : unmatched.isEmpty() ? List.<Mapping>of() : mappings) {
            // A mapping that did not work is listed above, to be filled in again.
            if (!row.to().isEmpty()
                    && isInCopyOf(NAME, row)
                    && !listed.contains(rowKey(
                            row.kind(), row.id(), row.compartment(), row.unit().symbol()))) {
                lines.add(new Line(
                        row.id(),
                        row.kind(),
                        row.compartment(),
                        row.unit().symbol(),
                        Optional.of(row),
                        Offer.NONE,
                        "Confirmed at %s.".formatted(row.idCell())));
            }
        }
        COLUMNS.write(folder.resolve(NAME), lines.stream());
    }

    /** The user's own names stay on top. A database's gaps follow by kind, and then by their amount in kg, MJ or the like. */
    private static List<UnmatchedName> largestFirst(List<UnmatchedName> unmatched, Map<Node, Double> levels) {
        record Sized(UnmatchedName name, double size) {}
        return unmatched.stream()
                .map(name -> new Sized(
                        name,
                        name.amountAt(levels)
                                * Units.parse(name.unit()).map(Unit::size).orElse(1.0)))
                .sorted(Comparator.comparing(
                                (Sized each) -> !each.name.perDataset().isEmpty())
                        .thenComparing(each -> each.name.kind())
                        .thenComparingDouble(each -> -each.size))
                .map(Sized::name)
                .toList();
    }

    private static String sizeOf(UnmatchedName name, Map<Node, Double> levels) {
        double amount = name.amountAt(levels);
        return amount > 0
                ? "One unit of each product lacks %s in all. "
                        .formatted((String.format(Locale.ROOT, "%.3g ", amount) + name.unit()).strip())
                : "";
    }

    /** One row serves a name in g and in kg. Two would count as two mappings of it. */
    private static List<Object> rowKey(Mapping.@Nullable Kind kind, String name, String compartment, String unit) {
        return List.of(
                Optional.ofNullable(kind),
                Words.key(name),
                Words.squash(compartment),
                Units.parse(unit).map(Unit::dimension));
    }

    /** Whether the row is in a file that saving one of this name would replace. */
    static boolean isInCopyOf(String name, InputRow row) {
        return ("/" + row.idCell().file()).endsWith("/" + name);
    }
}
