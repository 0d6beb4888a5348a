package footprint.input.sheet;

import footprint.input.xml.CheckedEntry;
import footprint.input.xml.Element;
import footprint.input.xml.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;

/** The parts of a zipped workbook, and the links between those of Open XML. Its Strict form differs only in namespaces, which are ignored. */
final class OfficePackage {
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();

    /** The kind is the last word of the link's type, such as "worksheet". */
    record Link(String id, String kind, String part) {}

    /** Unpacks it once to measure and check it, since a zip may lie about its sizes. */
    OfficePackage(ZipFile zip) throws IOException {
        this.zip = zip;
        var all = Collections.list(zip.getEntries());
        Limit.PART_BYTES.check(all.stream().mapToLong(ZipArchiveEntry::getSize).sum());
        long unpacked = 0;
        for (ZipArchiveEntry entry : all) {
            try (InputStream in = new CheckedEntry(zip.getInputStream(entry), entry)) {
                unpacked += Limit.PART_BYTES.bound(in).transferTo(OutputStream.nullOutputStream());
                Limit.PART_BYTES.check(unpacked);
            }
            if (entries.put(keyOf(entry.getName()), entry) != null && !entry.isDirectory()) {
                throw new IOException("The workbook has two parts named " + entry.getName());
            }
        }
    }

    private static String keyOf(String part) {
        return Objects.toString(FilenameUtils.normalize("/" + part.replaceFirst("^[/\\\\]", ""), true), "")
                .toLowerCase(Locale.ROOT);
    }

    boolean has(String part) {
        return entries.containsKey(keyOf(part));
    }

    InputStream open(String part) throws IOException {
        ZipArchiveEntry entry = entries.getOrDefault(keyOf(part), entries.get(keyOf(part.replace("%20", " "))));
        if (entry == null) {
            throw new IOException("The workbook lacks " + part);
        }
        return zip.getInputStream(entry);
    }

    Element parse(String part) throws IOException, XMLStreamException {
        try (InputStream in = open(part)) {
            return Element.parse(in);
        }
    }

    /** The links of a part, or of the whole package for "". */
    List<Link> linksOf(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        return parse(folder + "_rels/" + part.substring(folder.length()) + ".rels").all("Relationship").stream()
                .map(link -> new Link(
                        link.attribute("Id"),
                        link.attribute("Type").replaceFirst(".*/", ""),
                        (link.attribute("Target").startsWith("/") ? "" : folder) + link.attribute("Target")))
                .toList();
    }

    /** The part of a kind that a workbook may do without. Some programs leave out the link to it, and give it the usual name. */
    Optional<String> partOf(String workbook, String kind) throws IOException, XMLStreamException {
        String usual = FilenameUtils.getFullPath(workbook) + kind + "." + FilenameUtils.getExtension(workbook);
        return Stream.concat(
                        linksOf(workbook).stream()
                                .filter(link -> link.kind.equals(kind))
                                .map(Link::part),
                        Stream.of(usual))
                .filter(this::has)
                .findFirst();
    }

    /** The parts that a workbook links to, by the id of the link. */
    Map<String, String> partsOf(String workbook) throws IOException, XMLStreamException {
        return linksOf(workbook).stream().collect(Collectors.toMap(Link::id, Link::part, (first, second) -> first));
    }
}
