package footprint.app.pipeline;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Makes a large portfolio of a small one: its tables as CSV files, with each product's own rows repeated under further ids. */
public final class CopiedProducts {
    private static final Set<String> OF_PRODUCTS = Set.of("product", "activity");

    private CopiedProducts() {}

    /** A product that an activity makes is not copied, since its copy would have no maker. */
    public static void write(Path from, Path to, int copies) throws IOException {
        var tables = new TreeMap<Path, List<List<String>>>();
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = to.resolve(from.relativize(file));
                Files.createDirectories(target.getParent());
                String name = file.getFileName().toString();
                if (name.endsWith(".xlsx") && !name.startsWith("questionnaire")) {
                    addSheets(file, target, tables);
                } else if (name.endsWith(".csv") && isPlain(file)) {
                    tables.put(target, read(file));
                } else {
                    Files.copy(file, target);
                }
            }
        }
        Set<String> products = cellsOf(tables, "products", "product");
        products.removeAll(cellsOf(tables, "outputs", "item"));
        products.removeAll(cellsOf(tables, "outputs", "activity"));
        products.removeAll(cellsOf(tables, "supply", "item"));
        for (var table : tables.entrySet()) {
            write(table.getKey(), withCopies(table.getValue(), products, copies));
        }
    }

    private static boolean isPlain(Path file) throws IOException {
        try {
            return read(file).get(0).stream().allMatch(title -> title.matches("[a-z_0-9]+"));
        } catch (IOException | RuntimeException e) {
            return false;
        }
    }

    private static void addSheets(Path file, Path target, Map<Path, List<List<String>>> tables) throws IOException {
        try (var book = new XSSFWorkbook(Files.newInputStream(file))) {
            for (var sheet : book) {
                var rows = new ArrayList<List<String>>();
                // A sheet may start with a line that says what it is.
                int first = sheet.getRow(0).getLastCellNum() == 1 ? 1 : 0;
                int width = sheet.getRow(first).getLastCellNum();
                sheet.forEach(row -> rows.add(IntStream.range(0, width)
                        .mapToObj(row::getCell)
                        .map(CopiedProducts::textOf)
                        .collect(Collectors.toList())));
                rows.subList(0, first).clear();
                tables.put(
                        target.resolveSibling(sheet.getSheetName() + "-"
                                + target.getFileName().toString().replace(".xlsx", ".csv")),
                        rows);
            }
        }
    }

    private static String textOf(org.apache.poi.ss.usermodel.Cell cell) {
        if (cell == null) {
            return "";
        }
        return cell.getCellType() == CellType.NUMERIC
                ? BigDecimal.valueOf(cell.getNumericCellValue())
                        .stripTrailingZeros()
                        .toPlainString()
                : cell.toString();
    }

    private static Set<String> cellsOf(Map<Path, List<List<String>>> tables, String table, String column) {
        return tables.entrySet().stream()
                .filter(each -> each.getKey().getFileName().toString().startsWith(table))
                .map(Map.Entry::getValue)
                .filter(rows -> rows.get(0).contains(column))
                .flatMap(rows -> rows.stream()
                        .skip(1)
                        .filter(row -> row.size() > rows.get(0).indexOf(column))
                        .map(row -> row.get(rows.get(0).indexOf(column))))
                .collect(Collectors.toSet());
    }

    private static List<List<String>> withCopies(List<List<String>> rows, Set<String> products, int copies) {
        var all = new ArrayList<>(rows);
        int name = rows.get(0).indexOf("name");
        for (int copy = 1; copy <= copies && OF_PRODUCTS.contains(rows.get(0).get(0)); copy++) {
            for (List<String> row : rows.subList(1, rows.size())) {
                if (products.contains(row.get(0))) {
                    var other = new ArrayList<>(row);
                    other.set(0, "%s no %d".formatted(row.get(0), copy));
                    if (name > 0 && name < row.size()) {
                        other.set(name, "%s %d".formatted(row.get(name), copy));
                    }
                    all.add(other);
                }
            }
        }
        return all;
    }

    static List<List<String>> read(Path file) throws IOException {
        try (var parser = CSVFormat.DEFAULT.parse(Files.newBufferedReader(file))) {
            return parser.stream().map(CSVRecord::toList).collect(Collectors.toList());
        }
    }

    static void write(Path file, List<List<String>> rows) throws IOException {
        try (var out = CSVFormat.DEFAULT.print(Files.newBufferedWriter(file))) {
            out.printRecords(rows);
        }
    }
}
