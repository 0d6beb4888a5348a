package footprint.input.format;

import footprint.basics.problem.Cell;
import footprint.input.sheet.Unreadable;
import footprint.input.xml.Archive;
import footprint.input.xml.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;

/**
 * An archive, a folder or a loose file, as a list of parts that can be walked any number of times, always in the same order.
 *
 * @param name its name in the input folder; a folder's ends with "/"
 * @param members the paths of a folder's files below it; empty for anything else
 */
public record Container(String name, Path location, List<String> members, Predicate<String> wanted) {

    public interface Visitor {
        void visit(Part part) throws IOException, Unreadable;
    }

    /** Carries a reader's refusal out of an archive's walk. */
    private static final class Refused extends IOException {
        private static final long serialVersionUID = 1L;
        private final Unreadable reason;

        Refused(Unreadable reason) {
            this.reason = reason;
        }
    }

    public static Container ofFile(String name, Path file) {
        return new Container(name, file, List.of(), path -> true);
    }

    public static Container ofFolder(String name, Path folder, List<String> members) {
        return new Container(name, folder, members, path -> true);
    }

    /** The same with only those parts whose path passes. The others are not even unpacked, where the archive allows it. */
    public Container only(Predicate<String> paths) {
        return new Container(name, location, members, wanted.and(paths));
    }

    /** Its file's or folder's own name, with no ending: a name for a database that states none. */
    public String title() {
        return name.replaceFirst("/$|(?i)(\\.tar)?\\.\\w+$", "").replaceFirst("(?s).*/", "");
    }

    public void walk(Visitor visitor) throws IOException, Unreadable {
        if (!members.isEmpty()) {
            for (String member : members) {
                visit("/" + member, Cell.wholeSheet(name, member), location.resolve(member), visitor);
            }
        } else if (Archive.accepts(name)) {
            walkArchive(visitor);
        } else {
            visit("/" + location.getFileName(), Cell.wholeFile(name), location, visitor);
        }
    }

    private void visit(String path, Cell place, Path file, Visitor visitor) throws IOException, Unreadable {
        if (wanted.test(path)) {
            try (InputStream in = Files.newInputStream(file);
                    var part = new Part(path, place, Limit.PART_BYTES.bound(in), file)) {
                visitor.visit(part);
            }
        }
    }

    private void walkArchive(Visitor visitor) throws Unreadable {
        try {
            Archive.walk(location, (path, in) -> {
                if (wanted.test(path)) {
                    try (var part = new Part(path, Cell.wholeSheet(name, path.substring(1)), in, null)) {
                        visitor.visit(part);
                    } catch (Unreadable e) {
                        throw new Refused(e);
                    }
                }
            });
        } catch (Refused e) {
            throw e.reason;
        } catch (IOException | XMLStreamException e) {
            throw new Unreadable("The archive is damaged or cut short. Copy or download it again.", e);
        }
    }
}
