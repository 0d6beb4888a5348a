package footprint;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/**
 * A file system that passes every call on to another, but treats open files and links as Windows does. It notes what is
 * opened to be forced to disk, and what is renamed.
 */
public final class RefusingFiles extends FileSystem {
    /** The files that another program has open. Neither they nor their folders can be renamed, and they cannot be written or deleted. */
    public final Set<Path> open = ConcurrentHashMap.newKeySet();

    /** Each as "force PATH" or "move PATH". */
    public final List<String> calls = new CopyOnWriteArrayList<>();

    /** Links whose target was not found from where they were made. Windows makes those as links to files. */
    public final List<Path> fileLinks = new CopyOnWriteArrayList<>();

    private final FileSystem real;
    private final boolean allowsLinks;
    private final FileSystemProvider provider = new RefusingProvider(this);

    public RefusingFiles(FileSystem real, boolean allowsLinks) {
        this.real = real;
        this.allowsLinks = allowsLinks;
    }

    private record Wrapped(RefusingFiles files, Path path) implements InvocationHandler {
        @Override
        public Object invoke(Object proxy, Method method, Object[] args) throws Throwable {
            if (method.getName().equals("getFileSystem")) {
                return files;
            }
            try {
                Object result = method.invoke(
                        path,
                        args == null
                                ? null
                                : Stream.of(args)
                                        .map(each -> each instanceof Path other ? unwrap(other) : each)
                                        .toArray());
                return result instanceof Path other ? files.wrap(other) : result;
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        }
    }

    public Path wrap(Path path) {
        return (Path) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Path.class}, new Wrapped(this, path));
    }

    static Path unwrap(Path path) {
        return Proxy.isProxyClass(path.getClass()) ? ((Wrapped) Proxy.getInvocationHandler(path)).path : path;
    }

    boolean allowsLinks() {
        return allowsLinks;
    }

    FileSystemProvider realProvider() {
        return real.provider();
    }

    @Override
    public FileSystemProvider provider() {
        return provider;
    }

    @Override
    public void close() throws IOException {
        real.close();
    }

    @Override
    public boolean isOpen() {
        return real.isOpen();
    }

    @Override
    public boolean isReadOnly() {
        return false;
    }

    @Override
    public String getSeparator() {
        return real.getSeparator();
    }

    @Override
    public Iterable<Path> getRootDirectories() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Iterable<FileStore> getFileStores() {
        return real.getFileStores();
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
        return real.supportedFileAttributeViews();
    }

    @Override
    public Path getPath(String first, String... more) {
        return wrap(real.getPath(first, more));
    }

    @Override
    public PathMatcher getPathMatcher(String pattern) {
        return path -> real.getPathMatcher(pattern).matches(unwrap(path));
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
        throw new UnsupportedOperationException();
    }

    @Override
    public WatchService newWatchService() {
        throw new UnsupportedOperationException();
    }
}
