package footprint;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;

/** The calls of {@link RefusingFiles}. */
final class RefusingProvider extends FileSystemProvider {
    private final RefusingFiles files;

    RefusingProvider(RefusingFiles files) {
        this.files = files;
    }

    private static Path real(Path path) {
        return RefusingFiles.unwrap(path);
    }

    private void refuseIfOpen(Path path) throws IOException {
        Path whole = real(path);
        if (!Files.isSymbolicLink(whole) && files.open.stream().anyMatch(file -> file.startsWith(whole))) {
            throw new AccessDeniedException(path.toString());
        }
    }

    @Override
    public FileChannel newFileChannel(Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
            throws IOException {
        if (Files.isDirectory(real(path))) {
            throw new AccessDeniedException(path.toString());
        }
        if (options.contains(StandardOpenOption.WRITE)) {
            refuseIfOpen(path);
        }
        if (options.equals(Set.of(StandardOpenOption.WRITE))) {
            files.calls.add("force " + path);
        }
        return FileChannel.open(real(path), options, attributes);
    }

    @Override
    public SeekableByteChannel newByteChannel(
            Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes) throws IOException {
        if (options.contains(StandardOpenOption.WRITE)) {
            refuseIfOpen(path);
        }
        return Files.newByteChannel(real(path), options, attributes);
    }

    @Override
    public void move(Path from, Path to, CopyOption... options) throws IOException {
        refuseIfOpen(from);
        // Windows replaces no folder by a rename, nor a link to one.
        if (Files.isDirectory(real(to))) {
            throw new AccessDeniedException(to.toString());
        }
        files.calls.add("move " + from);
        Files.move(real(from), real(to), options);
    }

    @Override
    public void delete(Path path) throws IOException {
        refuseIfOpen(path);
        Files.delete(real(path));
    }

    @Override
    public void createSymbolicLink(Path link, Path target, FileAttribute<?>... attributes) throws IOException {
        if (!files.allowsLinks()) {
            throw new FileSystemException(link.toString(), null, "A required privilege is not held by the client");
        }
        if (!Files.isDirectory(real(link).resolveSibling(real(target)))) {
            files.fileLinks.add(link);
        }
        Files.createSymbolicLink(real(link), real(target));
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(Path folder, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        var found = new ArrayList<Path>();
        try (var all = Files.newDirectoryStream(real(folder), path -> filter.accept(files.wrap(path)))) {
            all.forEach(path -> found.add(files.wrap(path)));
        }
        return new DirectoryStream<>() {
            @Override
            public Iterator<Path> iterator() {
                return found.iterator();
            }

            @Override
            public void close() {
                found.clear();
            }
        };
    }

    @Override
    public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
        Files.createDirectory(real(folder), attributes);
    }

    @Override
    public void copy(Path from, Path to, CopyOption... options) throws IOException {
        Files.copy(real(from), real(to), options);
    }

    @Override
    public boolean isSameFile(Path one, Path other) throws IOException {
        return Files.isSameFile(real(one), real(other));
    }

    @Override
    public boolean isHidden(Path path) throws IOException {
        return Files.isHidden(real(path));
    }

    @Override
    public FileStore getFileStore(Path path) throws IOException {
        return Files.getFileStore(real(path));
    }

    @Override
    public void checkAccess(Path path, AccessMode... modes) throws IOException {
        files.realProvider().checkAccess(real(path), modes);
    }

    @Override
    public <V extends FileAttributeView> V getFileAttributeView(Path path, Class<V> type, LinkOption... options) {
        return Files.getFileAttributeView(real(path), type, options);
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException {
        return Files.readAttributes(real(path), type, options);
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String names, LinkOption... options) throws IOException {
        return Files.readAttributes(real(path), names, options);
    }

    @Override
    public void setAttribute(Path path, String name, Object value, LinkOption... options) throws IOException {
        Files.setAttribute(real(path), name, value, options);
    }

    @Override
    public String getScheme() {
        return "refusing";
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> settings) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileSystem getFileSystem(URI uri) {
        return files;
    }

    @Override
    public Path getPath(URI uri) {
        throw new UnsupportedOperationException();
    }
}
