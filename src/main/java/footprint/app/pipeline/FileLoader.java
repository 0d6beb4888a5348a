package footprint.app.pipeline;

import static java.util.Objects.requireNonNull;

import footprint.app.settings.BuiltInFormats;
import footprint.app.settings.Settings;
import footprint.app.store.ParsedFiles;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.simapro.SimaProReader;
import footprint.input.format.unusable.UnusableFormat;
import footprint.input.rows.FileRows;
import footprint.input.rows.InputSchema;
import footprint.input.sheet.Spreadsheets;
import footprint.input.sheet.Unreadable;
import footprint.input.table.Tables;
import footprint.input.table.UnknownLayout;
import footprint.input.xml.Archive;
import footprint.input.xml.HeapShare;
import footprint.input.xml.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.codec.digest.DigestUtils;

/** Takes one version of an input file and parses it, or recalls what it held. Any thread may use it. */
record FileLoader(InputFolder folder, ParsedFiles parsed, InputSchema schema, Tables.Known known, Settings settings) {
    private static final String NO_DATASET =
            "The archive holds no ILCD process or other dataset. Unpack a zip of spreadsheets; put the EF reference package in input/method/.";
    private static final long LARGEST_LAID_OUT = 10 << 20;
    /** How many times its size a packed database may take in memory. */
    private static final long DATABASE_GROWTH = 30;

    private static final int ATTEMPTS = 5;
    private static final Duration PAUSE = Duration.ofMillis(300);

    /** A second look at the file did not match the first. */
    private static final class Changed extends IOException {
        private static final long serialVersionUID = 1L;
    }

    LoadedFile load(String file) {
        if (folder.refused().containsKey(file)) {
            return requireNonNull(folder.refused().get(file));
        }
        Path path = folder.root().resolve(file);
        if (!Files.isReadable(path)) {
            return new LoadedFile.Failed(file, "This cannot be opened. Check that you may read it.");
        }
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            try {
                return loadInMemory(path, file);
            } catch (Changed e) {
                LockSupport.parkNanos(PAUSE.toNanos());
            } catch (Limit.Exceeded e) {
                return LoadedFile.Failed.tooLarge(file, e);
            } catch (Unreadable e) {
                return new LoadedFile.Failed(
                        file,
                        e.reason(),
                        e.forSender(),
                        e instanceof UnknownLayout unknown ? unknown.drafts() : List.of());
            } catch (IOException e) {
                return new LoadedFile.Failed(
                        file, "The file cannot be opened. Check that it exists and that you may read it.");
            } catch (RuntimeException | StackOverflowError e) {
                return new LoadedFile.Failed(
                        file,
                        "Footprint failed on this file (%s). Save it again as .xlsx or .csv, and report the fault."
                                .formatted(e),
                        "We could not read this file. Save it again as .xlsx or .csv.",
                        List.of());
            }
        }
        return new LoadedFile.Failed(
                file, "The file kept changing while it was read. Run again once it has been copied.");
    }

    /**
     * A small file is not to blame if memory runs out, so it is tried again once no large one is being read. If it fails
     * then too, either it unpacks to too much, or the input as a whole is too large, which fails the run.
     */
    private LoadedFile loadInMemory(Path path, String file) throws IOException, Unreadable {
        try (var share = new HeapShare()) {
            try {
                return loadOnce(path, file, share);
            } catch (OutOfMemoryError e) {
                if (share.isLarge()) {
                    throw HeapShare.tooLarge();
                }
            }
        }
        try (var share = new HeapShare()) {
            share.waitForTurn();
            return loadOnce(path, file, share);
        } catch (OutOfMemoryError e) {
            if (HeapShare.isMostlyFree()) {
                throw HeapShare.tooLarge();
            }
            throw e;
        }
    }

    /** A spreadsheet in background/ may be a database, so it is judged by its content. Elsewhere only an archive or a JSON file can be one. */
    private LoadedFile loadOnce(Path path, String file, HeapShare share) throws IOException, Unreadable {
        if (InputFolder.isBackground(file) && !isLaidOut(path, file)
                || Archive.accepts(file)
                || file.matches("(?is).*\\.json")) {
            share.expect(DATABASE_GROWTH * folder.sizeOf(file));
            Optional<LoadedFile> database = database(file);
            if (database.isPresent()) {
                return database.get();
            }
        }
        if (Archive.accepts(file)) {
            throw new WrongKind(NO_DATASET);
        }
        return FileChoice.isRead(folder, file) ? spreadsheet(path, file, share) : new LoadedFile.Skipped(file);
    }

    private LoadedFile spreadsheet(Path path, String file, HeapShare share) throws IOException, Unreadable {
        Limit.FILE_BYTES.check(Files.size(path));
        share.claim(Files.size(path));
        byte[] content = Files.readAllBytes(path);
        if (SimaProReader.isExport(content)) {
            throw new WrongKind("This is a SimaPro export. Move it to input/background/.");
        }
        String hash = DigestUtils.sha256Hex(content);
        String billKey = String.join(
                "/",
                hash,
                settings.reading().decimalMark().name(),
                settings.stated().hashOfFiles(),
                file);
        FileRows held = parsed.recallRows(file, billKey, hash).orElse(null);
        if (held != null) {
            return new LoadedFile.Read(file, hash, held);
        }
        ParsedFiles.Bill bill = parsed.recallBill(file, billKey).orElse(null);
        if (bill != null) {
            return ifLinkable(file, hash, billKey, FileRows.ofBill(bill.rows(), bill.warnings(), bill.layouts()));
        }

        ParsedFiles.Parsed cells = parsed.recall(file, hash).orElse(null);
        boolean isNew = cells == null;
        if (cells == null) {
            confirm(file, hash);
            var warnings = new Problems();
            cells = new ParsedFiles.Parsed(
                    Spreadsheets.read(file, content, warnings, share), List.of(), warnings.list());
        }
        FileRows rows = FileRows.parse(cellsOf(file, cells));
        if (rows.bill().isPresent()) {
            parsed.keep(billKey, new ParsedFiles.Bill(rows.bill().get(), rows.problems(), rows.layouts()));
        } else if (isNew && !share.isLarge()) {
            // Recalled cells claim no memory, so those of a large file are not kept.
            parsed.keep(file, hash, cells);
        }
        return ifLinkable(file, hash, billKey, rows);
    }

    /** The cells of a spreadsheet that this run has read, and that had this hash. */
    FileRows.Cells cellsOf(String file, String hash) throws IOException {
        ParsedFiles.Parsed cells = parsed.recallAgain(file, hash).orElse(null);
        if (cells == null) {
            byte[] content = Files.readAllBytes(folder.root().resolve(file));
            if (!DigestUtils.sha256Hex(content).equals(hash)) {
                throw new Failure("%s changed while the run needed it. Run again.".formatted(file));
            }
            var warnings = new Problems();
            try {
                cells = new ParsedFiles.Parsed(Spreadsheets.read(file, content, warnings), List.of(), warnings.list());
            } catch (Unreadable e) {
                throw new Failure("%s cannot be read a second time. %s".formatted(file, e.reason()), e);
            }
        }
        return cellsOf(file, cells);
    }

    private FileRows.Cells cellsOf(String file, ParsedFiles.Parsed cells) {
        return new FileRows.Cells(
                file,
                cells.sheets(),
                cells.warnings(),
                schema,
                known,
                settings.reading().decimalMark());
    }

    private LoadedFile ifLinkable(String file, String hash, String key, FileRows rows) {
        HeapShare.checkAlone(rows.bytesToLink());
        return new LoadedFile.Read(file, hash, parsed.hold(file, key, rows));
    }

    private Optional<LoadedFile> database(String file) throws IOException, Unreadable {
        String hash = folder.hashOf(file);
        // A database that states no name takes its file's, so the name is part of the key.
        String key = hash + file;
        FileRows held = parsed.recallRows(file, key, key).orElse(null);
        if (held != null) {
            return Optional.of(new LoadedFile.Read(file, hash, held));
        }
        ParsedFiles.Parsed content = parsed.recall(file, key).orElse(null);
        if (content == null) {
            var warnings = new Problems();
            Optional<List<ProcessDataset>> processes;
            try {
                processes = BuiltInFormats.ALL.read(folder.containerOf(file), warnings);
            } finally {
                confirm(file, hash);
            }
            if (processes.isEmpty()) {
                return Optional.empty();
            }
            Optional<Problem> unusable = warnings.list().stream()
                    .filter(problem -> problem.code().equals(UnusableFormat.CODE))
                    .findFirst();
            if (processes.get().isEmpty() && unusable.isPresent()) {
                return Optional.of(refused(file, hash, unusable.get().message()));
            }
            if (processes.get().isEmpty()) {
                throw new WrongKind(warnings.list().stream()
                        .findFirst()
                        .map(Problem::message)
                        .filter(message -> !Archive.accepts(file))
                        .orElse(NO_DATASET));
            }
            content = new ParsedFiles.Parsed(List.of(), processes.get(), warnings.list());
            parsed.keep(file, key, content);
        }
        return Optional.of(new LoadedFile.Read(
                file, hash, parsed.hold(file, key, FileRows.ofProcesses(content.processes(), content.warnings()))));
    }

    /** A kind of file that is never read, such as a .7z left beside its unpacked folder, cannot have fed a product. So it only warns. */
    private static LoadedFile refused(String file, String hash, String reason) {
        return Archive.accepts(file) || Spreadsheets.accepts(file)
                ? new LoadedFile.Failed(file, reason)
                : new LoadedFile.Read(
                        file,
                        hash,
                        FileRows.leftOut(Problem.warning("unreadable-file", Cell.wholeFile(file), "", reason)));
    }

    private void confirm(String file, String hash) throws IOException {
        if (!folder.hashOf(file).equals(hash)) {
            throw new Changed();
        }
    }

    /** The user's own layout comes before our guess that a sheet is a table of results. */
    private boolean isLaidOut(Path path, String file) throws IOException {
        if (known.layouts().isEmpty() || Files.size(path) > LARGEST_LAID_OUT) {
            return false;
        }
        try {
            return FileChoice.isRead(folder, file)
                    && Tables.fitAny(
                            known.layouts(), file, Spreadsheets.read(file, Files.readAllBytes(path), new Problems()));
        } catch (Unreadable e) {
            return false;
        }
    }
}
