package footprint;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One sheet for {@link Containers} to write. A cell is a String, a Double, a {@link Styled} or a {@link Rich}.
 *
 * @param from1904 whether days are counted from 1904
 */
public record Book(String sheet, List<List<Object>> rows, boolean from1904, Formulas formulas) {
    /** What the workbook records of their calculation. */
    public enum Formulas {
        CALCULATED,
        NO_RECORD,
        ON_OPENING,
        ON_REQUEST
    }

    /** The fonts of every book, in this order. */
    public enum Font {
        PLAIN,
        STRUCK,
        RAISED,
        LOWERED
    }

    public record Piece(String text, Font font) {}

    public record Rich(List<Piece> pieces) {
        public static Rich of(String level, Font font, String marked, String rest) {
            return new Rich(
                    Stream.of(new Piece(level, Font.PLAIN), new Piece(marked, font), new Piece(rest, Font.PLAIN))
                            .filter(piece -> !piece.text.isEmpty())
                            .toList());
        }

        String text() {
            return pieces.stream().map(Piece::text).collect(Collectors.joining());
        }
    }

    /** A value with a number format, a font and an indent. With a formula, it is that formula's stored result. */
    public record Styled(Object value, String format, Font font, int indent, String formula) {
        public static Styled of(Object cell) {
            return cell instanceof Styled styled ? styled : new Styled(cell, "General", Font.PLAIN, 0, "");
        }

        public static Styled shown(Object value, String format) {
            return new Styled(value, format, Font.PLAIN, 0, "");
        }

        public static Styled struck(Object value) {
            return new Styled(value, "General", Font.STRUCK, 0, "");
        }

        public static Styled indented(Object value, int steps) {
            return new Styled(value, "General", Font.PLAIN, steps, "");
        }

        public static Styled formula(String formula, Object stored) {
            return new Styled(stored, "General", Font.PLAIN, 0, formula);
        }

        boolean isBlank() {
            return value.equals("") && formula.isEmpty();
        }

        Styled style() {
            return new Styled("", format, font, indent, "");
        }

        List<Piece> pieces() {
            return value instanceof Rich rich ? rich.pieces : List.of(new Piece(value.toString(), Font.PLAIN));
        }
    }

    public static Book of(String sheet, List<List<Object>> rows) {
        return new Book(sheet, rows, false, Formulas.CALCULATED);
    }

    /** The styles in use, the plain one first. */
    List<Styled> styles() {
        return Stream.concat(Stream.of(""), rows.stream().flatMap(List::stream))
                .map(cell -> Styled.of(cell).style())
                .distinct()
                .toList();
    }
}
