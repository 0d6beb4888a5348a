package footprint.job;

import java.util.Objects;

/** The program's version, from the jar's manifest. */
public final class Version {
    public static final String NUMBER =
            Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");

    /** Tells two builds of one version apart, so that neither goes on with the other's stopped run. */
    static final String BUILD = NUMBER + " " + new java.io.File(System.getProperty("java.class.path")).lastModified();

    private Version() {}
}
