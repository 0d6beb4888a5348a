package footprint.input.table;

import footprint.basics.problem.Cell;
import footprint.basics.unit.Units;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the lines above a bill's titles say: its parent ("Product: cart") and its base quantity ("per 100 pieces"). A
 * sheet may hold several bills, each under lines of its own.
 */
final class Captions {
    static final Captions NONE = new Captions();

    /** How far above a repeated row of titles a line may stand. */
    private static final int NEAR = 8;

    private static final Pattern BILL_OF = Pattern.compile(
            "(?is)(?:bill of materials?|bom|parts list|recipe|stückliste|rezeptur|rezept|nomenclature|recette|stuklijst|recept|lista de materiales|receta|distinta base|ricetta)\\s*(?::|\\s[-–]\\s|\\s(?:for|of|für|de|pour|voor|van|para|di|per)\\s)\\s*(.+)");
    private static final Pattern PER = Pattern.compile(
            "(?is)(?:^|[\\s(])(?:per|pro|je|par|pour|por|for|für|voor)\\s+((?:[^,;()]|,(?=\\d)){1,50})");
    private static final Pattern MONEY =
            Pattern.compile("(?is).*(price|cost|preis|kosten|prix|coût|prijs|precio|prezz|[€$£]).*");
    private static final Caption SILENT = new Caption(Value.BLANK, false, null, Cell.wholeFile(""));

    private final NavigableMap<Integer, Caption> byFirstRow = new TreeMap<>();
    private final Set<Integer> rows = new HashSet<>();

    /**
     * @param guessed whether the parent is merely the only text above the titles
     * @param baseCell where the base quantity stands
     */
    record Caption(Value parent, boolean guessed, @Nullable BaseQuantity base, Cell baseCell) {}

    private Captions() {}

    /** Finds captions by their labels. With no column for the parent, those between the rows count too. */
    static Captions of(Header header, Sheet sheet, TitleRow titles, boolean mayGuess) {
        var captions = new Captions();
        boolean needsParent = !header.columns().containsKey("activity");
        List<Row> above = sheet.rows().stream()
                .takeWhile(row -> row.number() < header.row())
                .toList();
        Caption first = read(header, above, needsParent);
        List<Value> texts = above.stream()
                .flatMap(row -> row.values().stream())
                .filter(cell -> !cell.isBlank() && baseIn(cell.text()).isEmpty())
                .toList();
        boolean guess = mayGuess && needsParent && first.parent.isBlank() && texts.size() == 1;
        captions.byFirstRow.put(0, guess ? new Caption(texts.get(0), true, first.base, first.baseCell) : first);
        if (needsParent && !first.parent.isBlank() || guess) {
            captions.findFurther(
                    header,
                    sheet.rows().stream()
                            .filter(row -> row.number() > titles.last())
                            .toList(),
                    titles,
                    guess);
        }
        return captions;
    }

    /** For a layout that says where the parent or the base quantity stands. */
    Captions with(Optional<Value> parent, Optional<BaseQuantity> base, Cell baseCell) {
        var captions = new Captions();
        Caption first = at(0);
        captions.rows.addAll(rows);
        captions.byFirstRow.putAll(byFirstRow);
        captions.byFirstRow.put(
                0,
                new Caption(
                        parent.orElse(first.parent),
                        false,
                        base.orElse(first.base),
                        base.isPresent() ? baseCell : first.baseCell));
        return captions;
    }

    private void findFurther(Header header, List<Row> body, TitleRow titles, boolean guess) {
        int amount = header.columns().getOrDefault("amount", -1);
        for (int i = 0; i < body.size(); i++) {
            int end = i;
            while (end < Math.min(i + NEAR, body.size())
                    && !titles.isRepeatedBy(body.get(end))
                    && mayBeCaption(body.get(end), amount)) {
                end++;
            }
            boolean aboveTitles = end < body.size() && titles.isRepeatedBy(body.get(end));
            List<Row> lines = body.subList(i, end);
            if (!aboveTitles) {
                lines = lines.stream()
                        .takeWhile(row -> filled(row).get(0).text().contains(":"))
                        .toList();
            }
            Caption caption = read(header, lines, true);
            if (guess
                    && aboveTitles
                    && caption.parent.isBlank()
                    && lines.size() == 1
                    && filled(lines.get(0)).size() == 1) {
                caption = new Caption(filled(lines.get(0)).get(0), true, null, caption.baseCell);
            }
            // A row of a bill may well start with a word such as Material, but then no caption follows it.
            if (!caption.parent.isBlank() && (caption.guessed || isLabelled(lines.get(0)))) {
                byFirstRow.put(lines.get(0).number(), caption);
                lines.forEach(row -> rows.add(row.number()));
                i += lines.size() - 1;
            }
        }
    }

    private static boolean mayBeCaption(Row row, int amount) {
        return isLabelled(row) || row.at(amount).isBlank() && filled(row).size() == 1;
    }

    private static boolean isLabelled(Row row) {
        String text = filled(row).get(0).text();
        Title label = Title.of(text.split(":", 2)[0], "");
        return text.endsWith(":")
                || namesParent(label)
                || label.is(BillWord.BASE_QUANTITY)
                || filled(row).size() == 1
                        && (BILL_OF.matcher(text).matches() || baseIn(text).isPresent());
    }

    private static List<Value> filled(Row row) {
        return row.values().stream().filter(cell -> !cell.isBlank()).toList();
    }

    private static boolean namesParent(Title label) {
        return Stream.of(BillWord.PRODUCT, BillWord.FINISHED_PRODUCT, BillWord.PARENT, BillWord.ARTICLE)
                        .anyMatch(label::is)
                || label.word().equals("material");
    }

    private static Caption read(Header header, List<Row> lines, boolean needsParent) {
        Value parent = Value.BLANK;
        Value named = Value.BLANK;
        BaseQuantity base = null;
        Cell baseCell = SILENT.baseCell;
        String baseUnit = "";
        for (Row row : lines) {
            for (int i = 0; i < row.values().size(); i++) {
                String text = row.at(i).text();
                String[] parts = text.split(":", 2);
                List<Value> beside = row.values().subList(i + 1, row.values().size()).stream()
                        .filter(cell -> !cell.isBlank())
                        .toList();
                boolean inCell = parts.length > 1 && !parts[1].isBlank();
                Value value = inCell
                        ? Value.ofText(parts[1])
                        : beside.stream().findFirst().orElse(Value.BLANK);
                Title label = Title.of(parts[0], "");
                Matcher billOf = BILL_OF.matcher(text);
                Optional<BaseQuantity> stated = baseIn(text);
                if (!value.isBlank()
                        && (label.is(BillWord.BASE_QUANTITY) || needsParent && label.is(BillWord.AMOUNT))) {
                    String next = beside.stream()
                            .skip(inCell ? 0 : 1)
                            .findFirst()
                            .map(Value::text)
                            .filter(Units::isSpelling)
                            .orElse(label.unit());
                    stated = Optional.of(BaseQuantity.ofCell(value, next));
                } else if (label.is(BillWord.BASE_UNIT) || label.is(BillWord.UNIT)) {
                    baseUnit = value.text();
                } else if (namesParent(label) && parent.isBlank() && !value.isBlank()) {
                    parent = withoutBase(value);
                } else if (billOf.matches() && baseIn("per " + billOf.group(1)).isEmpty()) {
                    named = withoutBase(Value.ofText(billOf.group(1)));
                }
                if (stated.isPresent() && (base == null || base.isOneUnit())) {
                    base = stated.get();
                    baseCell = new Cell(header.file(), header.sheet(), row.number(), i);
                }
            }
        }
        Value found = parent.isBlank() ? named : parent;
        return new Caption(
                needsParent ? found : Value.BLANK,
                false,
                base != null && base.unit().isEmpty() ? new BaseQuantity(base.figure(), baseUnit) : base,
                baseCell);
    }

    private static Value withoutBase(Value parent) {
        Matcher per = PER.matcher(parent.text());
        return baseIn(parent.text()).isPresent() && per.find()
                ? Value.ofText(parent.text().substring(0, per.start()).replaceFirst("[\\s,;-]+$", ""))
                : parent;
    }

    /** A bare figure is no base quantity here, as in "Bills for 2025". Nor is a bare unit after "for", as in "Recipe for a". */
    private static Optional<BaseQuantity> baseIn(String text) {
        return MONEY.matcher(text).matches()
                ? Optional.empty()
                : PER.matcher(text)
                        .results()
                        .filter(found -> found.group()
                                .strip()
                                .matches("(?is)\\(?(per|pro|je|par|por)\\s+(\\D.*|10+\\s*)|.*\\d\\s*\\p{L}.*"))
                        .flatMap(found -> BaseQuantity.ofPhrase(found.group(1)).stream())
                        .findFirst();
    }

    /** The caption that a row stands under. */
    Caption at(int row) {
        Map.Entry<Integer, Caption> entry = byFirstRow.floorEntry(row);
        return entry == null ? SILENT : entry.getValue();
    }

    /** Whether a row below the first titles belongs to a caption. */
    boolean hold(Row row) {
        return !rows.isEmpty() && rows.contains(row.number());
    }

    /** Tells the bills of a sheet apart, even two of one parent. */
    int firstRowAt(int row) {
        return Objects.requireNonNullElse(byFirstRow.floorKey(row), 0);
    }
}
