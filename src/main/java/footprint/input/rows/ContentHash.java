package footprint.input.rows;

import com.dynatrace.hash4j.hashing.HashStream64;
import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import footprint.basics.method.Impacts;
import footprint.basics.unit.Unit;
import footprint.basics.value.Records;
import footprint.input.table.Header;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hashes all that rows or other plain values say, the same in every process. One thread at a time may use it. */
public final class ContentHash {
    public static final Hasher64 HASHER = Hashing.komihash5_0();
    /** Thousands of rows share one header and one set of attributes. */
    private final Map<Object, Long> shared = new IdentityHashMap<>();

    /** Takes records, enums, texts, numbers, and lists, sets and maps of those. */
    public long of(@Nullable Object value) {
        HashStream64 sum = HASHER.hashStream();
        put(value, sum);
        return sum.getAsLong();
    }

    private void put(@Nullable Object value, HashStream64 sum) {
        if (value instanceof ExchangeRow row) {
            sum.putLong(ofShared(row.block().form(row.index())))
                    .putInt(row.row())
                    .putLong(row.block().hashOfNames(row.index()))
                    .putDouble(row.amount());
        } else if (value instanceof String text) {
            sum.putByte((byte) 1).putString(text);
        } else if (value instanceof Number number) {
            sum.putByte((byte) 2).putDouble(number.doubleValue()).putLong(number.longValue());
        } else if (value instanceof Header || value instanceof ExchangeAttributes || value instanceof Unit) {
            sum.putLong(ofShared((Record) value));
        } else if (value instanceof Record parts) {
            putRecord(parts, sum);
        } else if (value instanceof List<?> list) {
            list.forEach(each -> put(each, sum));
            sum.putInt(list.size());
        } else {
            putOther(value, sum);
        }
    }

    private void putOther(@Nullable Object value, HashStream64 sum) {
        if (value == null) {
            sum.putByte((byte) 0);
        } else if (value instanceof Enum<?> || value instanceof Boolean) {
            sum.putByte((byte) 3).putString(value.toString());
        } else if (value instanceof Set<?> set) {
            sum.putUnorderedIterable(set, this::of);
        } else if (value instanceof Map<?, ?> map) {
            sum.putUnorderedIterable(
                    map.entrySet(), entry -> HASHER.hashLongLongToLong(of(entry.getKey()), of(entry.getValue())));
        } else if (value instanceof Impacts scores) {
            sum.putDoubleArray(scores.toArray());
        } else if (value instanceof double[] figures) {
            sum.putDoubleArray(figures);
        } else if (value instanceof Optional<?> optional) {
            put(optional.orElse(null), sum);
        } else {
            throw new IllegalArgumentException(
                    "A %s is no plain value".formatted(value.getClass().getName()));
        }
    }

    private void putRecord(Record value, HashStream64 sum) {
        sum.putInt(value.getClass().getName().hashCode());
        Records.forEachComponent(value, component -> put(component, sum));
    }

    private long ofShared(Record value) {
        Long known = shared.get(value);
        if (known == null) {
            HashStream64 sum = HASHER.hashStream();
            putRecord(value, sum);
            known = sum.getAsLong();
            shared.put(value, known);
        }
        return known;
    }
}
