package footprint.basics.value;

import java.util.function.Supplier;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** A value that is worked out when it is first asked for. Any thread may ask. */
public final class Lazy<T> implements Supplier<T> {
    private final IOSupplier<T> source;
    private volatile @Nullable T value;

    public Lazy(IOSupplier<T> source) {
        this.source = source;
    }

    @Override
    public T get() {
        T known = value;
        return known != null ? known : workOut();
    }

    private synchronized T workOut() {
        T known = value;
        if (known == null) {
            known = Uncheck.get(source);
            value = known;
        }
        return known;
    }
}
