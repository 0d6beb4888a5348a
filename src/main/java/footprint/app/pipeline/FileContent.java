package footprint.app.pipeline;

import footprint.input.format.simapro.SimaProReader;
import footprint.input.sheet.TextTable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** What a file holds whose ending is not a spreadsheet's. */
enum FileContent {
    /** A workbook, a table with a separator, or a web page with a table. */
    TABLE,
    ALIGNED_TEXT,
    XML_OR_JSON,
    /** The file of a database, or of a program whose tables we cannot open. */
    OTHER_PROGRAM,
    ARCHIVE,
    /** Prose, a picture or the like. */
    NO_ROWS;

    private static final int BYTES_TO_JUDGE = 1 << 20;
    private static final int SIGNATURE_BYTES = 300;
    private static final Pattern PROGRAM_ENDING = ending(
            "numbers|mdb|accdb|dbf|parquet|feather|sqlite3?|sav|dta|sas7bdat|rds|rdata|gnumeric|fods|wk[1-4s]|slk|dif");
    private static final Pattern PROGRAM_SIGNATURE =
            Pattern.compile("(?s)PAR1|ARROW1|SQLite format 3|.{4}Standard (Jet|ACE) DB");
    private static final Pattern ARCHIVE_ENDING = ending("7z|rar|tar|t?gz|bz2|xz|zst");
    private static final Pattern ARCHIVE_SIGNATURE =
            Pattern.compile("(?s)7z\\xBC\\xAF|Rar!\\x1A|\\x1F\\x8B|BZh\\d1AY|\\xFD7zXZ|.{257}ustar");
    private static final Pattern DOCUMENT_ENDING =
            ending("do[ct][xm]?|pp[st][xm]?|od[tpg]|pages|key|msg|eml|vsdx?|epub|xps");
    private static final Pattern DOCUMENT_SIGNATURE = Pattern.compile("%PDF|%!PS|\\{\\\\rtf");

    /** These may quote a few rows as an example, so they count as a table only if that is most of them. */
    private static final Pattern PROSE_NAME = Pattern.compile(
            "(?is)(.*/)?(read.?me|lies.?mich|licen[cs]e|copying|notice|changelog)[^/]*|.*\\.(md|rst|log|ya?ml|ini|py|r|sh|bat|ps1|js|css)");

    private static final Pattern MARKUP =
            Pattern.compile("(?i)\\s*(<(\\?xml|!|[a-z][\\w:.-]*(\\s|/?>))|MIME-Version:)");
    private static final Pattern DRAWING_OR_SCHEMA = Pattern.compile("<(svg|xsl:stylesheet|xsd?:schema|x:xmpmeta)\\s");
    private static final Pattern WEB_PAGE = Pattern.compile(
            "(?i)<(!doctype html|html|body)[\\s>]|^\\s*(<(table|meta|div|p|h\\d|style)[\\s>]|MIME-Version:)");
    private static final Pattern WEB_TABLE = Pattern.compile("(?i)<table[\\s>]");
    private static final Pattern XML_WORKBOOK =
            Pattern.compile("<(\\w+:)?Workbook\\s[^>]*urn:schemas-microsoft-com:office:spreadsheet");
    private static final Pattern JSON = Pattern.compile("\\s*(\\{\\s*\"|\\[\\s*[\\[{\"\\]]|\\{\\s*})");
    private static final Pattern JSON_ROWS =
            Pattern.compile("\\[\\s*[\\[{]|[:\\[,]\\s*(-?\\d[\\d.eE+-]*|\"-?[\\d.,]+\")\\s*[,}\\]]");

    private static Pattern ending(String endings) {
        return Pattern.compile("(?is).*\\.(" + endings + ")");
    }

    static FileContent of(Path path, String file) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(path)) {
            start = in.readNBytes(BYTES_TO_JUDGE);
        }
        String signature = new String(start, 0, Math.min(start.length, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
        if (PROGRAM_ENDING.matcher(file).matches()
                || PROGRAM_SIGNATURE.matcher(signature).lookingAt()) {
            return OTHER_PROGRAM;
        }
        if (ARCHIVE_ENDING.matcher(file).matches()
                || ARCHIVE_SIGNATURE.matcher(signature).lookingAt()) {
            return ARCHIVE;
        }
        if (DOCUMENT_ENDING.matcher(file).matches()
                || DOCUMENT_SIGNATURE.matcher(signature).lookingAt()) {
            return NO_ROWS;
        }
        if (signature.startsWith("PK\3\4")) {
            return ofZip(path);
        }
        if (signature.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            return ofOfficeFile(path);
        }
        return SimaProReader.isExport(start) ? TABLE : ofText(TextTable.of(start), file);
    }

    private static FileContent ofZip(Path path) throws IOException {
        try (var zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            ZipEntry type = zip.getEntry("mimetype");
            if (type != null) {
                try (InputStream in = zip.getInputStream(type)) {
                    return new String(in.readNBytes(SIGNATURE_BYTES), StandardCharsets.ISO_8859_1)
                                    .contains("spreadsheet")
                            ? TABLE
                            : NO_ROWS;
                }
            }
            if (zip.stream().anyMatch(entry -> entry.getName().startsWith("xl/"))) {
                return TABLE;
            }
            return zip.getEntry("[Content_Types].xml") == null ? ARCHIVE : NO_ROWS;
        } catch (ZipException e) {
            // Such as a download that is not finished.
            return ARCHIVE;
        }
    }

    private static FileContent ofOfficeFile(Path path) {
        try (var parts = new POIFSFileSystem(path.toFile(), true)) {
            return Stream.of("Workbook", "Book", "EncryptedPackage").anyMatch(parts.getRoot()::hasEntryCaseInsensitive)
                    ? TABLE
                    : NO_ROWS;
        } catch (IOException | RuntimeException e) {
            // It is damaged, and may have been a workbook.
            return TABLE;
        }
    }

    private static FileContent ofText(TextTable table, String file) {
        String text = table.text();
        if (MARKUP.matcher(text).lookingAt() && (text.contains("</") || text.contains("/>") || text.startsWith("<?"))) {
            return ofMarkup(text);
        }
        if (JSON.matcher(text).lookingAt()) {
            return JSON_ROWS.matcher(text).find() ? XML_OR_JSON : NO_ROWS;
        }
        double least = PROSE_NAME.matcher(file).matches() ? 0.75 : 0;
        // Titles, a row of units and one row of figures are too few to show a pattern, but prose has no tabs between
        // words.
        boolean tabbed = least == 0
                && text.lines()
                                .limit(50)
                                .filter(line -> line.strip().split("\\t+", -1).length > 2)
                                .count()
                        > 1;
        if (table.delimitedShare() > least || tabbed) {
            return TABLE;
        }
        return table.alignedShare() > Math.max(least, 0.4) ? ALIGNED_TEXT : NO_ROWS;
    }

    private static FileContent ofMarkup(String text) {
        if (XML_WORKBOOK.matcher(text).find()) {
            return TABLE;
        }
        if (WEB_PAGE.matcher(text).find()) {
            return WEB_TABLE.matcher(text).find() ? TABLE : NO_ROWS;
        }
        return DRAWING_OR_SCHEMA.matcher(text).find() ? NO_ROWS : XML_OR_JSON;
    }
}
