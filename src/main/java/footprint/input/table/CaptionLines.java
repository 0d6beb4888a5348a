package footprint.input.table;

import footprint.basics.problem.Cell;
import footprint.basics.unit.Units;
import footprint.input.sheet.Row;
import footprint.input.sheet.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the labels and values in the lines above one bill. */
final class CaptionLines {
    private static final Pattern BILL_OF = Pattern.compile(
            "(?is)(?:bill of materials?|bom|parts list|recipe|stückliste|rezeptur|rezept|nomenclature|recette|stuklijst|recept|lista de materiales|receta|distinta base|ricetta)\\s*(?::|\\s[-–]\\s|\\s(?:for|of|für|de|pour|voor|van|para|di|per)\\s)\\s*(.+)");
    private static final Pattern PER = Pattern.compile(
            "(?is)(?:^|[\\s(])(?:per|pro|je|par|pour|por|para|for|für|voor|makes|yields|ergibt)\\s+((?:[^,;()]|,(?=\\d)){1,50})");

    private final boolean needsParent;
    private final List<Captions.Label> unread = new ArrayList<>();
    private Value labelled = Value.BLANK;
    private Value inHeading = Value.BLANK;
    private @Nullable BaseQuantity base;
    private Cell baseCell = Cell.wholeFile("");
    private boolean ofBatch;
    private String baseUnit = "";

    CaptionLines(Header header, List<Row> lines, boolean needsParent) {
        this.needsParent = needsParent;
        for (Row row : lines) {
            for (int i = 0; i < row.values().size(); i++) {
                if (!row.at(i).isBlank()) {
                    read(
                            row.at(i).text(),
                            row.values().subList(i + 1, row.values().size()).stream()
                                    .filter(cell -> !cell.isBlank())
                                    .toList(),
                            new Cell(header.file(), header.sheet(), row.number(), i));
                }
            }
        }
    }

    static boolean isLabel(String text, boolean alone) {
        Title label = Title.of(text.split(":", 2)[0], "");
        return text.endsWith(":")
                || namesParent(label)
                || label.is(BillWord.BASE_QUANTITY)
                || label.is(BillWord.BATCH)
                || alone && (BILL_OF.matcher(text).matches() || baseIn(text).isPresent());
    }

    private static boolean namesParent(Title label) {
        return Stream.of(BillWord.PRODUCT, BillWord.FINISHED_PRODUCT, BillWord.PARENT, BillWord.ARTICLE)
                        .anyMatch(label::is)
                || label.word().equals("material");
    }

    /** A label's value stands after a colon in its own cell, or in the next filled one. */
    private void read(String text, List<Value> beside, Cell cell) {
        String[] parts = text.split(":", 2);
        List<Value> values = parts.length > 1 && !parts[1].isBlank()
                ? Stream.concat(Stream.of(Value.ofText(parts[1].strip())), beside.stream())
                        .toList()
                : beside;
        Value value = values.isEmpty() ? Value.BLANK : values.get(0);
        Title label = Title.of(parts[0], "");
        BaseQuantity stated = BaseQuantity.ofCell(
                value,
                values.stream()
                        .skip(1)
                        .findFirst()
                        .map(Value::text)
                        .filter(Units::isSpelling)
                        .orElse(label.unit()));
        boolean batch = label.is(BillWord.BATCH)
                || label.is(BillWord.YIELD) && !stated.unit().isEmpty();
        Matcher billOf = BILL_OF.matcher(text);
        if (!value.isBlank()
                && (label.is(BillWord.BASE_QUANTITY) || batch || needsParent && label.is(BillWord.AMOUNT))) {
            note(stated, batch, cell, text);
            return;
        }
        if (label.is(BillWord.BASE_UNIT) || label.is(BillWord.UNIT)) {
            baseUnit = value.text();
        } else if (namesParent(label) && labelled.isBlank() && !value.isBlank()) {
            labelled = withoutBase(value);
        } else if (billOf.matches() && baseIn("per " + billOf.group(1)).isEmpty()) {
            inHeading = withoutBase(Value.ofText(billOf.group(1)));
        } else if (stated.figure().text().matches("[\\d.,' ]+%?")
                && !stated.figure().text().matches("0*1?([.,]0*)?|0+ ?%")
                && baseIn(text).isEmpty()
                && ColumnLooks.mayScaleAmounts(parts[0])) {
            unread.add(new Captions.Label(cell, text));
        }
        baseIn(text).ifPresent(found -> note(found, false, cell, text));
    }

    private void note(BaseQuantity stated, boolean batch, Cell cell, String text) {
        if (base == null || base.isOneUnit() && !batch) {
            base = stated;
            baseCell = cell;
            ofBatch = batch;
        } else if (!stated.isOneUnit()
                && !stated.figure().text().equals(base.figure().text())
                && (ofBatch || !batch)) {
            unread.add(new Captions.Label(cell, text));
        }
    }

    private static Value withoutBase(Value parent) {
        Matcher per = PER.matcher(parent.text());
        return baseIn(parent.text()).isPresent() && per.find()
                ? Value.ofText(parent.text().substring(0, per.start()).replaceFirst("[\\s,;-]+$", ""))
                : parent;
    }

    /** A bare figure is no base quantity here, as in "Bills for 2025". Nor is a bare unit after "for", as in "Recipe for a". */
    static Optional<BaseQuantity> baseIn(String text) {
        return ColumnLooks.isPrice(text)
                ? Optional.empty()
                : PER.matcher(text)
                        .results()
                        .filter(found -> found.group()
                                .strip()
                                .matches("(?is)\\(?(per|pro|je|par|por)\\s+(\\D.*|10+\\s*)|.*\\d\\s*\\p{L}.*"))
                        .flatMap(found -> BaseQuantity.ofPhrase(found.group(1)).stream())
                        .findFirst();
    }

    Captions.Caption caption() {
        Value parent = labelled.isBlank() ? inHeading : labelled;
        return new Captions.Caption(
                needsParent ? parent : Value.BLANK,
                false,
                base != null && base.unit().isEmpty() ? new BaseQuantity(base.figure(), baseUnit) : base,
                baseCell,
                ofBatch);
    }

    List<Captions.Label> unread() {
        return unread;
    }
}
