package footprint.app.cluster;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Failure;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.ArrayUtils;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Sends named bytes and sets of files through the database, so that workers need no shared disk. Each arrives whole or not at all, and
 * replaces an earlier one of the same name.
 */
final class FileTransfer {
    private static final int BLOCK = 64 << 20;
    private static final int BUFFER = 1 << 18;

    private static final Pattern COMPRESSED = Pattern.compile("(?is).*\\.(zip|gz)");
    private final JdbcTemplate sql;
    private final TransactionTemplate transaction;
    private final String job;

    FileTransfer(DataSource database, String job) {
        sql = new JdbcTemplate(database);
        transaction = new TransactionTemplate(new JdbcTransactionManager(database));
        this.job = job;
    }

    void put(String name, byte[] bytes) {
        put(name, new ByteArrayInputStream(bytes));
    }

    private void put(String name, InputStream in) {
        transaction.executeWithoutResult(status -> Uncheck.run(() -> {
            sql.update("DELETE FROM parcel WHERE job = ? AND name = ?", job, name);
            for (int part = 0; in.available() > 0; part++) {
                sql.update(
                        "INSERT INTO parcel VALUES (?, ?, ?, ?)",
                        job,
                        name,
                        part,
                        in.readNBytes(Math.min(BLOCK, in.available())));
            }
        }));
    }

    Optional<byte[]> find(String name) {
        List<byte[]> blocks = sql.query(
                "SELECT content FROM parcel WHERE job = ? AND name = ? ORDER BY part",
                (row, number) -> row.getBytes(1),
                job,
                name);
        return blocks.stream().reduce(ArrayUtils::addAll);
    }

    byte[] get(String name) {
        return find(name)
                .orElseThrow(() ->
                        new Failure("The store has lost the files of '%s'. Is another run using the same database?"
                                .formatted(name)));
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
            try (InputStream in = Files.newInputStream(zip)) {
                put(name, in);
            }
        } finally {
            Files.delete(zip);
        }
    }

    /** Unpacks a set of files into a folder. */
    void unpack(String name, Path folder) throws IOException {
        try (var in = new ZipInputStream(new ByteArrayInputStream(get(name)))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                Path file = folder.resolve(entry.getName()).normalize();
                if (!file.startsWith(folder.normalize())) {
                    throw new Failure("The parcel '%s' names a file outside its folder.".formatted(name));
                }
                Files.createDirectories(requireNonNull(file.getParent()));
                Files.copy(in, file);
            }
        }
    }

    /** Deletes all whose names start otherwise, and returns the names of the rest. */
    Set<String> keepOnly(String start) {
        sql.update("DELETE FROM parcel WHERE job = ? AND NOT starts_with(name, ?)", job, start);
        return Set.copyOf(sql.query(
                "SELECT name FROM parcel WHERE job = ? AND part = 0",
                (row, number) -> requireNonNull(row.getString(1)),
                job));
    }

    /** Emptying the whole table takes no time and frees its space at once, but another job may be using it. */
    void clear() {
        transaction.executeWithoutResult(status -> {
            sql.execute("LOCK TABLE parcel");
            if (sql.queryForList("SELECT 1 FROM parcel WHERE job <> ? LIMIT 1", job)
                    .isEmpty()) {
                sql.execute("TRUNCATE parcel");
            } else {
                sql.update("DELETE FROM parcel WHERE job = ?", job);
            }
        });
    }
}
