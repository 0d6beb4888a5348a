package footprint.output.ilcd;

import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** A reference from one ILCD file to another, such as from a process to a flow. */
public record Reference(Kind kind, String uuid, String name) {
    public enum Kind {
        FLOW("flow", "flows"),
        PROPERTY("flow property", "flowproperties"),
        UNITS("unit group", "unitgroups"),
        SOURCE("source", "sources"),
        CONTACT("contact", "contacts"),
        METHOD("LCIA method", "lciamethods");

        final String type;
        final String folder;

        Kind(String type, String folder) {
            this.type = type + " data set";
            this.folder = folder;
        }
    }

    String path() {
        return "ILCD/" + kind.folder + "/" + uuid + ".xml";
    }

    /** The same words give the same UUID on any machine. */
    public static String uuidOf(String... words) {
        return UUID.nameUUIDFromBytes(("footprint\n" + String.join("\n", words)).getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
