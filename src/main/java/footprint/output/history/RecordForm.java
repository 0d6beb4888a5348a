package footprint.output.history;

import footprint.basics.method.Impacts;
import footprint.basics.problem.Repeats;
import footprint.basics.value.Records;
import footprint.input.rows.ExchangeRow;
import footprint.input.table.Table;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * Writes rows and other plain values as bytes, for another process of the same build. Reading makes only our own records and
 * enums, through their constructors, and the standard collections.
 */
public final class RecordForm {
    private RecordForm() {}

    enum Tag {
        NULL,
        KNOWN,
        TEXT,
        WHOLE,
        LARGE,
        FIGURE,
        FLAG,
        CHOICE,
        RECORD,
        ROW,
        LIST,
        SET,
        SORTED_SET,
        MAP,
        OPTIONAL,
        FIGURES,
        WHOLES,
        LARGES,
        BYTES,
        IMPACTS,
        REPEATS
    }

    public static byte[] write(Record value) {
        return write(value, new IdentityHashMap<>());
    }

    /** Slower, but equal values give the same bytes in whichever process they were made. */
    public static byte[] writeToKeep(Record value) {
        return write(value, new HashMap<>());
    }

    private static byte[] write(Record value, Map<Object, Integer> records) {
        var writer = new Writer(records);
        writer.write(value);
        return writer.out.toArray();
    }

    /** A table that is one of those given comes back as that very one. */
    public static <T extends Record> T read(Class<T> type, byte[] bytes, List<Table> tables) {
        return type.cast(new RecordReader(Bytes.Reading.of(bytes), tables).present());
    }

    private static final class Writer {
        private final Bytes out = new Bytes();
        /** A text, or a record that comes again, is written once and then by its number. */
        private final Map<String, Integer> texts = new HashMap<>();

        private final Map<Object, Integer> records;

        Writer(Map<Object, Integer> records) {
            this.records = records;
        }

        private Bytes tag(Tag tag) {
            return out.whole(tag.ordinal());
        }

        private void text(String text) {
            Integer known = texts.putIfAbsent(text, texts.size());
            out.whole(known == null ? texts.size() - 1 : known);
            if (known == null) {
                out.text(text);
            }
        }

        private void write(@Nullable Object value) {
            if (value instanceof ExchangeRow row) {
                tag(Tag.ROW).whole(row.row()).figure(row.amount());
                text(row.id());
                text(row.subject());
                write(row.header());
                write(row.attributes());
            } else if (value instanceof Record parts) {
                writeRecord(parts);
            } else if (value instanceof String text) {
                tag(Tag.TEXT);
                text(text);
            } else if (value instanceof Enum<?> choice) {
                tag(Tag.CHOICE).whole(choice.ordinal());
                text(choice.getDeclaringClass().getName());
            } else if (value instanceof Collection<?> all) {
                tag(tagOf(all)).all(all, this::write);
            } else if (value instanceof Map<?, ?> map) {
                tag(Tag.MAP).all(map.entrySet(), entry -> {
                    write(entry.getKey());
                    write(entry.getValue());
                });
            } else if (value instanceof Optional<?> optional) {
                tag(Tag.OPTIONAL);
                write(optional.orElse(null));
            } else {
                writeNumbers(value);
            }
        }

        private static Tag tagOf(Collection<?> all) {
            if (all instanceof SortedSet) {
                return Tag.SORTED_SET;
            }
            return all instanceof Set ? Tag.SET : Tag.LIST;
        }

        private void writeRecord(Record value) {
            Integer known = records.get(value);
            if (known != null) {
                tag(Tag.KNOWN).whole(known);
                return;
            }
            tag(Tag.RECORD);
            text(value.getClass().getName());
            Records.forEachComponent(value, this::write);
            records.put(value, records.size());
        }

        private void writeNumbers(@Nullable Object value) {
            if (value == null) {
                tag(Tag.NULL);
            } else if (value instanceof Double figure) {
                tag(Tag.FIGURE).figure(figure);
            } else if (value instanceof Integer whole) {
                tag(Tag.WHOLE).whole(whole);
            } else if (value instanceof Long large) {
                tag(Tag.LARGE).large(large);
            } else if (value instanceof Boolean flag) {
                tag(Tag.FLAG).flag(flag);
            } else if (value instanceof double[] figures) {
                tag(Tag.FIGURES).figures(figures);
            } else if (value instanceof int[] wholes) {
                tag(Tag.WHOLES).wholes(wholes);
            } else if (value instanceof long[] larges) {
                tag(Tag.LARGES).larges(larges);
            } else if (value instanceof byte[] bytes) {
                tag(Tag.BYTES).block(bytes);
            } else if (value instanceof Impacts scores) {
                tag(Tag.IMPACTS).figures(scores.toArray());
            } else if (value instanceof Repeats repeats) {
                tag(Tag.REPEATS).wholes(repeats.rows().toArray());
            } else {
                throw new IllegalArgumentException(
                        "A %s is no plain value".formatted(value.getClass().getName()));
            }
        }
    }
}
