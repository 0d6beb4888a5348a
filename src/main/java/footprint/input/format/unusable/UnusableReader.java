package footprint.input.format.unusable;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problems;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.BackgroundReader;
import footprint.input.format.Container;
import footprint.input.format.Part;
import footprint.input.sheet.Unreadable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Names the formats that cannot be used. It only warns, since a database that can be used may lie in the same archive. */
public final class UnusableReader implements BackgroundReader {
    private static final int SAMPLE_BYTES = 8192;
    private static final Pattern METHOD = Pattern.compile("<(\\w+:)?LCIAMethodDataSet[\\s>]");
    private static final Pattern PROCESSES = Pattern.compile("(?is).*/processes/.*\\.xml");
    private static final Pattern PRINTED_PROCESS = Pattern.compile("(?i)\"?SimaPro \\d[\\d.]*\"?[;,\\t]+\"?process");
    private static final Pattern FIRST_TEXT = Pattern.compile("<sst[^>]*>\\s*<si>\\s*<t[^>]*>\\{?SimaPro \\d");
    private static final Pattern BRIGHTWAY_PROJECT = Pattern.compile("\\.project-name\\.json|/lci/databases\\.db");

    @Override
    public boolean recognises(Part file) throws IOException {
        return formatOf(file).isPresent();
    }

    @Override
    public List<ProcessDataset> read(Container files, Problems problems) throws IOException, Unreadable {
        var found = new EnumMap<UnusableFormat, Cell>(UnusableFormat.class);
        files.walk(part -> formatOf(part).ifPresent(format -> found.putIfAbsent(format, part.place())));
        if (found.containsKey(UnusableFormat.ILCD_METHOD) && hasProcesses(files)) {
            found.remove(UnusableFormat.ILCD_METHOD);
        }
        found.forEach((format, place) -> problems.add(format.at(place, "")));
        return List.of();
    }

    /** ILCD processes often come with the methods of their results, which is no fault. */
    private static boolean hasProcesses(Container files) throws IOException, Unreadable {
        var processes = new ArrayList<String>();
        new Container(files.name(), files.location(), files.members(), PROCESSES.asMatchPredicate())
                .walk(part -> processes.add(part.path()));
        return !processes.isEmpty();
    }

    private static Optional<UnusableFormat> formatOf(Part part) throws IOException {
        String path = part.path().toLowerCase(Locale.ROOT);
        String head = part.head();
        // A database's attachments may be in any format.
        if (path.contains("/external_docs/") || path.contains("/bin/sources/")) {
            return Optional.empty();
        }
        if (head.startsWith("7z\u00BC\u00AF'\u001C")) {
            return Optional.of(UnusableFormat.SEVEN_ZIP);
        }
        if (head.startsWith("Rar!\u001A\u0007")) {
            return Optional.of(UnusableFormat.RAR);
        }
        if (path.endsWith(".zolca") || path.endsWith("/service.properties") && head.contains("derby.")) {
            return Optional.of(UnusableFormat.OPENLCA_DATABASE);
        }
        if (isBrightway(path, head)) {
            return Optional.of(UnusableFormat.BRIGHTWAY_BACKUP);
        }
        if (path.endsWith(".nx1") || path.endsWith(".spbackup")) {
            return Optional.of(UnusableFormat.SIMAPRO_DATABASE);
        }
        if (head.stripLeading().startsWith("<") && METHOD.matcher(head).find()) {
            return Optional.of(UnusableFormat.ILCD_METHOD);
        }
        boolean isSheet =
                PRINTED_PROCESS.matcher(head).lookingAt() || path.endsWith(".xlsx") && isSimaProWorkbook(part);
        return isSheet ? Optional.of(UnusableFormat.SIMAPRO_SHEET) : Optional.empty();
    }

    private static boolean isBrightway(String path, String head) {
        return path.endsWith(".bw2package")
                || path.matches("(?s).*/brightway2-project-[^/]*\\.tar\\.gz")
                || head.startsWith("SQLite format 3") && path.endsWith("/databases.db")
                || head.startsWith("\u001F\u008B")
                        && BRIGHTWAY_PROJECT.matcher(unpackedStart(head)).find();
    }

    private static String unpackedStart(String head) {
        var start = new ByteArrayOutputStream();
        try (var in = new GZIPInputStream(new ByteArrayInputStream(head.getBytes(StandardCharsets.ISO_8859_1)))) {
            in.transferTo(start);
            return start.toString(StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            // The head of a longer file ends in mid-stream.
            return start.toString(StandardCharsets.ISO_8859_1);
        }
    }

    /** By its first texts, so that a large workbook need not be opened. */
    private static boolean isSimaProWorkbook(Part part) throws IOException {
        try (var zip = new ZipFile(part.file().toFile(), StandardCharsets.ISO_8859_1)) {
            var entry = zip.getEntry("xl/sharedStrings.xml");
            if (entry == null) {
                return false;
            }
            try (InputStream in = zip.getInputStream(entry)) {
                String texts = new String(in.readNBytes(SAMPLE_BYTES), StandardCharsets.ISO_8859_1);
                return FIRST_TEXT.matcher(texts).find() && texts.contains(">Category type<");
            }
        } catch (ZipException | EOFException e) {
            return false;
        }
    }
}
