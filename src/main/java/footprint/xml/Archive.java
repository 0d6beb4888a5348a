package footprint.xml;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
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
                    visit(entry.getName(), tar, visitor);
                }
            }
            return;
        }
        // Latin-1 decodes any entry name that is not marked as UTF-8.
        try (var zip = new ZipFile(archive.toFile(), StandardCharsets.ISO_8859_1)) {
            for (var entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    visit(entry.getName(), in, visitor);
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
