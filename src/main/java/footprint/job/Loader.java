package footprint.job;

import footprint.ilcd.ProcessPackage;
import footprint.problem.Problems;
import footprint.sheet.Spreadsheets;
import footprint.sheet.Unreadable;
import footprint.store.ParsedFiles;
import footprint.store.ParsedFiles.Parsed;
import footprint.xml.Archive;
import footprint.xml.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;

/** Takes one version of an input file and parses it, or recalls what it held. Any thread may use it. */
record Loader(InputFolder input, ParsedFiles parsed) {
    private static final int ATTEMPTS = 5;
    private static final long PAUSE_MILLIS = 300;

    record Loaded(String hash, Parsed content) {}

    /** Empty for a kind of file that is not ours. */
    Optional<Loaded> load(String file) throws IOException, Unreadable {
        Path path = input.root().resolve(file);
        if (!Files.isReadable(path)) {
            throw new Unreadable("This cannot be opened. Check that you may read it.");
        }
        if (file.matches("(?is).*\\.(xlsb|numbers)")) {
            throw new Unreadable("This kind of workbook is not read. Save it as .xlsx.");
        }
        if (!Archive.accepts(file) && !Spreadsheets.accepts(file)) {
            return Optional.empty();
        }
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            try {
                return Optional.of(Archive.accepts(file) ? archive(path, file) : spreadsheet(path, file));
            } catch (Limit.Exceeded e) {
                throw new Unreadable(String.valueOf(e.getMessage()), e);
            } catch (Changed e) {
                java.util.concurrent.locks.LockSupport.parkNanos(
                        Duration.ofMillis(PAUSE_MILLIS).toNanos());
            }
        }
        throw new Unreadable("The file kept changing while it was read. Run again once it has been copied.");
    }

    /** A second look at the file did not match the first. */
    private static final class Changed extends IOException {
        private static final long serialVersionUID = 1L;
    }

    private Loaded spreadsheet(Path path, String file) throws IOException, Unreadable {
        Limit.FILE_BYTES.check(Files.size(path));
        byte[] content = Files.readAllBytes(path);
        String hash = DigestUtils.sha256Hex(content);
        confirm(file, hash);
        return new Loaded(hash, parsed.of(file, hash, () -> {
            var warnings = new Problems();
            return new Parsed(Spreadsheets.read(file, content, warnings), List.of(), warnings.list());
        }));
    }

    private Loaded archive(Path path, String file) throws IOException, Unreadable {
        String hash = input.hashOf(file);
        return new Loaded(hash, parsed.of(file, hash, () -> {
            var warnings = new Problems();
            try {
                return new Parsed(List.of(), ProcessPackage.read(path, file, warnings), warnings.list());
            } finally {
                confirm(file, hash);
            }
        }));
    }

    private void confirm(String file, String hash) throws IOException {
        if (!input.hashOf(file).equals(hash)) {
            throw new Changed();
        }
    }
}
