package footprint.input.table;

import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.unit.Locations;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Annex C as it is published: a sheet of A, R1 and R2 with a column for each country, or a sheet of quality ratios. Its rows
 * become those of the annex-c table, one for each country that has a value.
 */
final class PublishedAnnex implements Source {

    private static final Pattern R2 = Pattern.compile("(?i)^r[2\\u2082][\\W_]*|[)*]+$");
    private static final Pattern VERSION = Pattern.compile("(?i)(?<![a-z])v(?:ersion)?[ _.]?(\\d+(?:\\.\\d+)*)");
    private static final Map<String, String> TITLES = Map.of(
            "material",
            "material",
            "materials",
            "material",
            "application",
            "application",
            "a",
            "a",
            "r1",
            "r1",
            "qsinqp",
            "q_in",
            "qsoutqp",
            "q_out",
            "version",
            "version");
    private static final List<String> FIGURES = List.of("a", "r1", "q_in", "q_out");

    private final Header header;
    private final Sheet sheet;

    /** The country of each column of R2; "" for Europe. */
    private final SortedMap<Integer, String> countries;

    private final Problems problems;

    private PublishedAnnex(Header header, Sheet sheet, SortedMap<Integer, String> countries, Problems problems) {
        this.header = header;
        this.sheet = sheet;
        this.countries = countries;
        this.problems = problems;
    }

    /** The sheet is known by its titles, whatever its name. */
    static Optional<PublishedAnnex> of(List<Table> known, String file, Sheet sheet, Problems problems) {
        List<Row> top = sheet.rows().stream().limit(Headers.TITLE_ROWS).toList();
        for (int i = 0; i < top.size(); i++) {
            Row titles = top.get(i);
            Map<String, Integer> columns = columnsIn(titles);
            if (columns.isEmpty()
                    || titles.values().stream()
                            .anyMatch(title -> Words.squash(title.text()).matches("virgin|country"))) {
                continue;
            }
            int last = titles.number();
            // Titles may run over two rows, such as R2 above the countries.
            if (i + 1 < top.size()
                    && top.get(i + 1).at(columns.getOrDefault("material", -1)).isBlank()
                    && top.get(i + 1).values().stream()
                            .noneMatch(cell -> cell.text().matches("[\\d.,%* ]+"))) {
                last = top.get(i + 1).number();
                titles = merged(titles, top.get(i + 1));
                columns = columnsIn(titles);
            }
            SortedMap<Integer, String> countries = countriesIn(titles, columns);
            boolean wide = columns.keySet().containsAll(List.of("application", "a"))
                    && !countries.isEmpty()
                    && (countries.size() > 1
                            || !Words.squash(titles.at(countries.firstKey()).text())
                                    .equals("r2"));
            Table table = known.stream()
                    .filter(each -> each.label().equals("annex-c"))
                    .findFirst()
                    .orElse(null);
            if (table != null && (wide || columns.keySet().containsAll(List.of("q_in", "q_out")))) {
                return Optional.of(new PublishedAnnex(
                        new Header(table, file, sheet.name(), last, columns), sheet, countries, problems));
            }
        }
        return Optional.empty();
    }

    /** Empty unless one title is the material's. */
    private static Map<String, Integer> columnsIn(Row titles) {
        var columns = new HashMap<String, Integer>();
        for (int i = 0; i < titles.values().size(); i++) {
            String column = TITLES.get(Words.squash(titles.at(i).text()));
            if (column != null) {
                columns.putIfAbsent(column, i);
            }
        }
        return columns.containsKey("material") ? columns : Map.of();
    }

    private static Row merged(Row upper, Row lower) {
        return new Row(
                upper.number(),
                IntStream.range(
                                0,
                                Math.max(upper.values().size(), lower.values().size()))
                        .mapToObj(i -> lower.at(i).isBlank() ? upper.at(i) : lower.at(i))
                        .toList());
    }

    /** Right of A, a country's name alone will do. A title that starts with R2 but names no country is kept, to be refused. */
    private static SortedMap<Integer, String> countriesIn(Row titles, Map<String, Integer> columns) {
        var countries = new TreeMap<Integer, String>();
        for (int i = 0; i < titles.values().size(); i++) {
            String title = titles.at(i).text();
            String place = R2.matcher(title).replaceAll("");
            if (Words.squash(title).startsWith("r2")
                    || i > columns.getOrDefault("a", i)
                            && Locations.parse(place)
                                    .filter(code -> !code.equals("ROW"))
                                    .isPresent()) {
                countries.put(i, Words.squash(place).matches("|eu\\d*|europe(an)?(average)?") ? "" : place);
            }
        }
        return countries;
    }

    private List<Row> body() {
        return sheet.rows().stream().filter(row -> row.number() > header.row()).toList();
    }

    private Stream<Value> figuresOf(Row row) {
        return Stream.concat(FIGURES.stream().map(this::indexOf), countries.keySet().stream())
                .map(row::at);
    }

    private int indexOf(String column) {
        return header.columns().getOrDefault(column, -1);
    }

    @Override
    public Stream<Value> figures() {
        return body().stream().flatMap(this::figuresOf).map(PrintedFigures::withoutMarks);
    }

    @Override
    public List<Fields> rows(Numbers numbers, Consumer<LayoutDraft> drafts) {
        var columns = new HashMap<>(header.columns());
        var others = new LinkedHashMap<Integer, Fields.Context>();
        countries.forEach((index, country) -> {
            if (!country.isEmpty() || columns.putIfAbsent("r2", index) != null) {
                others.put(
                        index,
                        context(
                                Map.of(
                                        "material",
                                        indexOf("material"),
                                        "application",
                                        indexOf("application"),
                                        "r2",
                                        index,
                                        "country",
                                        index),
                                numbers));
            }
        });
        Fields.Context europe = context(columns, numbers);
        Value version = header.columns().containsKey("version") ? Value.BLANK : Value.ofText(version());
        var rows = new ArrayList<Fields>();
        Value material = Value.BLANK;
        for (Row row : body()) {
            // A material may be named once for all its applications. Rows with no figures are headings and footnotes.
            material = row.at(indexOf("material")).isBlank() ? material : row.at(indexOf("material"));
            if (figuresOf(row).allMatch(Value::isBlank)
                    && row.at(indexOf("application")).isBlank()) {
                continue;
            }
            int first = rows.size();
            rows.add(new Fields(europe, row));
            others.forEach((index, context) -> {
                if (!PrintedFigures.withoutMarks(row.at(index)).isBlank()) {
                    var fields = new Fields(context, row);
                    fields.put("country", Value.ofText(countries.getOrDefault(index, "")));
                    rows.add(fields);
                }
            });
            for (Fields fields : rows.subList(first, rows.size())) {
                fields.put("material", material);
                fields.put("version", version.isBlank() ? row.at(indexOf("version")) : version);
            }
        }
        return rows;
    }

    private Fields.Context context(Map<String, Integer> columns, Numbers numbers) {
        int width = sheet.rows().stream()
                .filter(row -> row.number() <= header.row())
                .mapToInt(row -> Tables.widthOf(sheet, row.values()))
                .max()
                .orElseThrow();
        return new Fields.Context(
                new Header(header.table(), header.file(), header.sheet(), header.row(), columns),
                width,
                true,
                numbers,
                problems,
                new HashMap<>(),
                Map.of());
    }

    /** The sheets have no column for it, so it is taken from a line above the titles or from the file's name. */
    private String version() {
        return Stream.concat(
                        sheet.rows().stream()
                                .filter(row -> row.number() < header.row())
                                .flatMap(row -> row.values().stream())
                                .map(Value::text),
                        Stream.of(header.file()))
                .flatMap(text -> VERSION.matcher(text).results())
                .map(found -> String.valueOf(found.group(1)))
                .findFirst()
                .orElse("not stated");
    }
}
