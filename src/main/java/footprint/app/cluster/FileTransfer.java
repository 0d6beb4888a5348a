package footprint.app.cluster;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Failure;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Sends named sets of files through the database, so that workers need no shared disk. A set arrives whole or not at all, and
 * replaces an earlier one of the same name.
 */
final class FileTransfer {
    private static final int BLOCK = 8 << 20;
    private static final int BUFFER = 1 << 18;
    private static final int AT_ONCE = 6;
    private static final Pattern COMPRESSED = Pattern.compile("(?is).*\\.(spool|zip|gz|xlsx|xlsm|ods)");
    private final JdbcTemplate sql;
    private final TransactionTemplate transaction;
    private final String job;

    FileTransfer(DataSource database, String job) {
        sql = new JdbcTemplate(database);
        transaction = new TransactionTemplate(new JdbcTransactionManager(database));
        this.job = job;
    }

    /** The keys are the relative names under which the files are unpacked. */
    void send(String name, Map<String, Path> files) throws IOException {
        Path zip = Files.createTempFile("footprint", ".zip");
        try {
            try (var out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(zip), BUFFER))) {

                for (var file : files.entrySet()) {
                    out.setLevel(
                            COMPRESSED.matcher(file.getKey()).matches()
                                    ? Deflater.NO_COMPRESSION
                                    : Deflater.BEST_SPEED);
                    out.putNextEntry(new ZipEntry(file.getKey()));
                    Files.copy(file.getValue(), out);
                }
            }
            transaction.executeWithoutResult(status -> Uncheck.run(() -> {
                sql.update("DELETE FROM parcel WHERE job = ? AND name = ?", job, name);
                try (InputStream in = Files.newInputStream(zip)) {
                    for (int part = 0; in.available() > 0; part++) {
                        sql.update("INSERT INTO parcel VALUES (?, ?, ?, ?)", job, name, part, in.readNBytes(BLOCK));
                    }
                }
            }));
        } finally {
            Files.delete(zip);
        }
    }

    /**
     * Unpacks the named sets into a folder, in order. A file whose name is in {@code appended} is added to the end of the one
     * that is there; any other replaces it.
     */
    void unpack(List<String> names, Path folder, Set<String> appended) throws IOException {
        Path scratch = Files.createTempDirectory("footprint");
        try {
            for (int from = 0; from < names.size(); from += AT_ONCE) {
                List<String> batch = names.subList(from, Math.min(names.size(), from + AT_ONCE));
                IntStream.range(0, batch.size())
                        .parallel()
                        .forEach(i -> Uncheck.accept(this::fetch, batch.get(i), scratch.resolve(i + ".zip")));
                for (int i = 0; i < batch.size(); i++) {
                    unzip(batch.get(i), scratch.resolve(i + ".zip"), folder, appended);
                }
            }
        } finally {
            PathUtils.deleteDirectory(scratch);
        }
    }

    private void fetch(String name, Path zip) throws IOException {
        List<@Nullable Integer> parts = sql.queryForList(
                "SELECT part FROM parcel WHERE job = ? AND name = ? ORDER BY part", Integer.class, job, name);
        if (parts.isEmpty()) {
            throw new Failure(
                    "The store has lost the files of '%s'. Is another run using the same database?".formatted(name));
        }
        try (OutputStream out = Files.newOutputStream(zip)) {
            for (Integer part : parts) {
                out.write(requireNonNull(sql.queryForObject(
                        "SELECT content FROM parcel WHERE job = ? AND name = ? AND part = ?",
                        byte[].class,
                        job,
                        name,
                        part)));
            }
        }
    }

    private static void unzip(String name, Path zip, Path folder, Set<String> appended) throws IOException {
        try (var in = new ZipFile(zip.toFile())) {
            for (ZipEntry entry : in.stream().toList()) {
                Path file = folder.resolve(entry.getName()).normalize();
                if (!file.startsWith(folder.normalize())) {
                    throw new Failure("The parcel '%s' names a file outside its folder.".formatted(name));
                }
                Files.createDirectories(requireNonNull(file.getParent()));
                try (OutputStream out = Files.newOutputStream(
                        file,
                        StandardOpenOption.CREATE,
                        appended.contains(entry.getName())
                                ? StandardOpenOption.APPEND
                                : StandardOpenOption.TRUNCATE_EXISTING)) {
                    IOUtils.copy(in.getInputStream(entry), out, BUFFER);
                }
            }
        }
    }

    void clear() {
        sql.update("DELETE FROM parcel WHERE job = ?", job);
    }

    /** All files under a folder, by their names below it. */
    static Map<String, Path> filesOf(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .collect(Collectors.toMap(
                            file -> folder.relativize(file).toString().replace(File.separatorChar, '/'),
                            Function.identity(),
                            (one, other) -> one,
                            TreeMap::new));
        }
    }
}
