package footprint.app.settings;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.Uncheck;

/** The program's version, from the jar's manifest. */
public final class Version {
    public static final String NUMBER =
            Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");

    /** Tells two builds of one version apart, so that neither takes over the other's work. It is the same for one jar on any machine. */
    public static final String BUILD = Uncheck.get(NUMBER.equals("unpackaged") ? Version::ofClasses : Version::ofJar);

    private Version() {}

    /** A jar lists the checksum of each entry, so it need not be read. Only our own files count, so that the unpacked program is the same build. */
    private static String ofJar() throws IOException {
        try (var jar = new ZipFile(System.getProperty("java.class.path").split(File.pathSeparator, -1)[0])) {
            return DigestUtils.sha256Hex(jar.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(entry -> entry.getName().replace("BOOT-INF/classes/", "") + " " + entry.getCrc())
                    .filter(Pattern.compile("^(?!(BOOT-INF|org|META-INF(?!/maven))/)")
                            .asPredicate())
                    .sorted()
                    .collect(Collectors.joining("\n")));
        }
    }

    /** For a program that is started from its compiled classes, as in a test. */
    private static String ofClasses() throws IOException {
        Path classes = Path.of(URI.create(Version.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
        try (Stream<Path> files = Files.walk(classes)) {
            return DigestUtils.sha256Hex(files.sorted()
                    .map(file -> file + " " + file.toFile().lastModified())
                    .collect(Collectors.joining("\n")));
        }
    }
}
