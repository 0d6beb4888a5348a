package footprint.basics.finding;

/** Something that a standard demands, and that a finding judges. Each standard lists its own in an enum. */
public interface Requirement {
    /** Its source and section, such as "PEF 4.4.6". It is for people to read; code compares the requirements themselves. */
    String citation();

    /** What it is about, in words. */
    String title();

    /** One that is known only by its citation, as when it is read back from a run's files. */
    record Cited(String citation, String title) implements Requirement {}
}
