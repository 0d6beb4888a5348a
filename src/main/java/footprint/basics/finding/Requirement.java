package footprint.basics.finding;

/** Something that a standard demands, and that a finding judges. Each standard lists its own in an enum. */
public interface Requirement {
    /** Its source and section, such as "PEF 4.4.6". It is for people to read; code compares the requirements themselves. */
    String citation();

    /** What it is about, in words. */
    String title();

    /** One that is known only by its citation, as when it is read back from a run's files. */
    record Cited(String citation, String title) implements Requirement {
        /** A requirement as one text, for a run's own files. */
        public static String pack(Requirement requirement) {
            return requirement.citation() + "\t" + requirement.title();
        }

        /** Older runs kept the citation alone. */
        public static Cited unpack(String packed) {
            int end = packed.indexOf('\t');
            return end < 0 ? new Cited(packed, "") : new Cited(packed.substring(0, end), packed.substring(end + 1));
        }
    }
}
