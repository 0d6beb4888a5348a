package footprint.input.xml;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** Walks the files of a .zip or .tar.xz without unpacking them to disk. */
public final class Archive {
    private Archive() {}

    public interface Visitor {
        void visit(String name, InputStream content) throws IOException, XMLStreamException;
    }

    public static boolean accepts(String name) {
        return name.matches("(?is).*\\.(zip|tar\\.xz)");
    }

    public static void walk(Path archive, Visitor visitor) throws IOException, XMLStreamException {
        if (archive.toString().toLowerCase(Locale.ROOT).endsWith(".xz")) {
            try (var tar = new TarArchiveInputStream(
                    new XZCompressorInputStream(new BufferedInputStream(Files.newInputStream(archive))))) {
                for (var entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                    Limit.PART_BYTES.check(entry.getSize());
                    Limit.ARCHIVE_BYTES.check(tar.getBytesRead() + entry.getSize());
                    visit(entry.getName(), tar, visitor);
                }
            }
            return;
        }
        // Latin-1 decodes any entry name that is not marked as UTF-8.
        try (var zip = new ZipFile(archive.toFile(), StandardCharsets.ISO_8859_1)) {
            Limit.ARCHIVE_BYTES.check(zip.stream().mapToLong(ZipEntry::getSize).sum());
            long unpacked = 0;
            for (var entry : Collections.list(zip.entries())) {
                Limit.PART_BYTES.check(entry.getSize());
                try (var in = new CheckedEntry(zip.getInputStream(entry), entry);
                        var bounded = Limit.PART_BYTES.bound(in)) {
                    visit(entry.getName(), bounded, visitor);
                    in.finish();
                    unpacked += bounded.getCount();
                    Limit.ARCHIVE_BYTES.check(unpacked);
                }
            }
        }
    }

    private static void visit(String name, InputStream content, Visitor visitor)
            throws IOException, XMLStreamException {
        String path = "/" + name.replace('\\', '/');
        if (!path.endsWith("/") && !path.contains("/._")) {
            visitor.visit(path, content);
        }
    }
}
