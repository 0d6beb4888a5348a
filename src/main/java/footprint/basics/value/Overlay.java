package footprint.basics.value;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A small map laid over a large one, without copying either. It is read-only, and follows changes in both. */
public final class Overlay<K, V> extends AbstractMap<K, V> {
    private final Map<K, V> top;
    private final Map<K, V> below;

    public Overlay(Map<K, V> top, Map<K, V> below) {
        this.top = top;
        this.below = below;
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        V value = top.get(key);
        return value != null ? value : below.get(key);
    }

    @Override
    public V getOrDefault(@Nullable Object key, V otherwise) {
        V value = get(key);
        return value != null ? value : otherwise;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return top.containsKey(key) || below.containsKey(key);
    }

    @Override
    public boolean isEmpty() {
        return top.isEmpty() && below.isEmpty();
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        var all = new LinkedHashMap<>(below);
        all.putAll(top);
        return Collections.unmodifiableMap(all).entrySet();
    }
}
