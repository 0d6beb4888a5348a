package footprint.input.format.mapping;

import footprint.basics.method.PublishedMapping;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Spreadsheets;
import footprint.input.sheet.Unreadable;
import footprint.input.xml.Archive;
import footprint.input.xml.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.lang3.math.NumberUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Tells a mapping file by its content and reads it: randonneur's JSON, openLCA's CSV, GLAD's tables and ours, packed or not. */
public final class MappingFiles {
    private static final int HEAD_BYTES = 4096;
    private static final Pattern OPEN_LCA =
            Pattern.compile("\"?[0-9a-fA-F-]{36}\"?[;,]\"?[0-9a-fA-F-]{36}\"?[;,]\"?[-+.\\d]");
    private static final List<String> SOURCE_ID =
            List.of("sourceflowuuid", "ecoinventuuid", "openlcauuid", "uuid", "id");
    private static final List<String> SOURCE_NAME = List.of("sourceflowname", "name", "flow");
    private static final List<String> TARGET =
            List.of("targetflowuuid", "efuuid", "efflow", "to", "targetflowname", "efname");

    private MappingFiles() {}

    /** Empty for a file of any other kind, such as a part of the EF package. */
    public static Optional<List<PublishedMapping>> read(String name, Path file) throws Unreadable {
        try {
            if (name.matches("(?is).*\\.(xlsx|xls|ods)")) {
                Limit.FILE_BYTES.check(Files.size(file));
                return name.matches("(?is).*normali[sz]ation[^/]*")
                        ? Optional.empty()
                        : ofSheets(name, Spreadsheets.read(name, Files.readAllBytes(file), new Problems()));
            }
            if (Archive.accepts(name) || !name.matches("(?is).*\\.(csv|tsv|json|gz|xz)")) {
                return Optional.empty();
            }
            return ofText(name, file);
        } catch (IOException | JacksonException e) {
            throw new Unreadable("It is damaged or cut short. Copy or download it again.", e);
        } catch (Limit.Exceeded e) {
            throw new Unreadable(String.valueOf(e.getMessage()), e);
        }
    }

    private static Optional<List<PublishedMapping>> ofText(String name, Path file) throws IOException, Unreadable {
        String head;
        try (InputStream in = open(name, file)) {
            head = Words.trim(new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8));
        }
        boolean json = head.startsWith("{");
        boolean openLca = OPEN_LCA.matcher(head).lookingAt();
        if (!json
                && !openLca
                && !isHeader(Stream.of(head.lines().findFirst().orElse("").split("[,;\\t]", 0))
                        .map(Words::squash)
                        .toList())) {
            return Optional.empty();
        }
        try (InputStream in = open(name, file)) {
            byte[] content = Limit.FILE_BYTES.bound(in).readAllBytes();
            if (json) {
                return ofRandonneur(name, JsonMapper.shared().readTree(content));
            }
            List<Sheet> sheets = Spreadsheets.read("mapping.csv", content, new Problems());
            return openLca ? Optional.of(ofOpenLca(name, sheets.get(0))) : ofSheets(name, sheets);
        }
    }

    private static InputStream open(String name, Path file) throws IOException {
        if (name.matches("(?is).*\\.gz")) {
            return new GZIPInputStream(Files.newInputStream(file));
        }
        return name.matches("(?is).*\\.xz")
                ? new XZCompressorInputStream(Files.newInputStream(file))
                : Files.newInputStream(file);
    }

    private static boolean isHeader(List<String> titles) {
        return TARGET.stream().anyMatch(titles::contains)
                && Stream.concat(SOURCE_ID.stream(), SOURCE_NAME.stream()).anyMatch(titles::contains);
    }

    private static Optional<List<PublishedMapping>> ofSheets(String name, List<Sheet> sheets) throws Unreadable {
        var rows = new ArrayList<PublishedMapping>();
        boolean found = false;
        for (Sheet sheet : sheets) {
            List<String> titles = List.of();
            for (Row row : sheet.rows()) {
                if (!titles.isEmpty()) {
                    rows.add(ofRow(name, titles, row));
                    continue;
                }
                List<String> words = row.values().stream()
                        .map(value -> Words.squash(value.text()))
                        .toList();
                if (isHeader(words)) {
                    titles = words;
                    found = true;
                }
            }
        }
        return found ? Optional.of(rows) : Optional.empty();
    }

    private static PublishedMapping ofRow(String name, List<String> titles, Row row) throws Unreadable {
        Function<List<String>, String> first = columns -> columns.stream()
                .map(title -> Words.trim(row.at(titles.indexOf(title)).text()))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        String sub = first.apply(List.of("subcompartment"));
        return new PublishedMapping(
                name,
                first.apply(SOURCE_ID),
                first.apply(SOURCE_NAME),
                first.apply(List.of("sourceflowcontext", "compartment", "category")) + (sub.isEmpty() ? "" : "/" + sub),
                first.apply(List.of("sourceunit", "unit")),
                first.apply(TARGET),
                first.apply(List.of("targetflowcontext", "tocompartment", "efcompartment")),
                first.apply(List.of("targetunit", "efunit")),
                factor(first.apply(List.of("conversionfactor", "factor")), "row " + row.number()));
    }

    /** openLCA's file has no header. Its columns are fixed. */
    private static List<PublishedMapping> ofOpenLca(String name, Sheet sheet) throws Unreadable {
        var rows = new ArrayList<PublishedMapping>();
        for (Row row : sheet.rows()) {
            IntFunction<String> at = column -> Words.trim(row.at(column).text());
            rows.add(new PublishedMapping(
                    name,
                    at.apply(0),
                    at.apply(3),
                    at.apply(4),
                    at.apply(14),
                    at.apply(1),
                    at.apply(7),
                    at.apply(16),
                    factor(at.apply(2), "row " + row.number())));
        }
        return rows;
    }

    private static Optional<List<PublishedMapping>> ofRandonneur(String name, JsonNode root) throws Unreadable {
        var rows = new ArrayList<PublishedMapping>();
        for (String verb : List.of("replace", "update")) {
            for (JsonNode entry : root.path(verb)) {
                JsonNode source = entry.path("source");
                JsonNode target = entry.path("target");
                rows.add(new PublishedMapping(
                        name,
                        text(source, "uuid", "identifier", "code"),
                        text(source, "name"),
                        text(source, "context", "categories"),
                        text(source, "unit"),
                        text(target, "uuid", "identifier", "code", "name"),
                        text(target, "context", "categories"),
                        text(target, "unit"),
                        factor(
                                text(entry, "conversion_factor"),
                                "the entry for '%s'".formatted(text(source, "name", "uuid")))));
            }
        }
        return root.has("replace") || root.has("update") ? Optional.of(rows) : Optional.empty();
    }

    /** The first of the fields that is given. A list is joined as a path. */
    private static String text(JsonNode node, String... fields) {
        return Stream.of(fields)
                .map(node::path)
                .map(field -> (field.isArray() ? field.valueStream() : Stream.of(field))
                        .filter(part -> part.isString() || part.isNumber())
                        .map(JsonNode::asString)
                        .collect(Collectors.joining("/")))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static double factor(String text, String place) throws Unreadable {
        double factor = text.isEmpty() ? 1 : NumberUtils.toDouble(text, Double.NaN);
        if (!Double.isFinite(factor)) {
            throw new Unreadable(
                    "The factor '%s' in %s is no number. Write it with a decimal point.".formatted(text, place));
        }
        return factor;
    }
}
