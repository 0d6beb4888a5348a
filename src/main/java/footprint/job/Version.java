package footprint.job;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.commons.codec.digest.DigestUtils;

/** The program's version, from the jar's manifest. */
public final class Version {
    public static final String NUMBER =
            Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");

    /** Tells two builds of one version apart, so that neither goes on with the other's stopped run. */
    static final String BUILD = NUMBER + " " + new java.io.File(System.getProperty("java.class.path")).lastModified();

    private Version() {}

    /** The same for one jar on any machine. */
    static String content() throws IOException {
        Path jar = Path.of(System.getProperty("java.class.path").split(java.io.File.pathSeparator, -1)[0]);
        if (!Files.isRegularFile(jar) || NUMBER.equals("unpackaged")) {
            return NUMBER;
        }
        try (InputStream in = Files.newInputStream(jar)) {
            return DigestUtils.sha256Hex(in);
        }
    }
}
