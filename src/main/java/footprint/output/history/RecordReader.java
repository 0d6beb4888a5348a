package footprint.output.history;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Impacts;
import footprint.basics.problem.Repeats;
import footprint.input.rows.ExchangeAttributes;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.ExchangeRowBlock;
import footprint.input.table.Header;
import footprint.input.table.Table;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what {@link RecordForm} has written. */
final class RecordReader {
    private static final RecordForm.Tag[] TAGS = RecordForm.Tag.values();
    private static final String OURS = "footprint.";
    private static final Map<String, Kind> KINDS = new ConcurrentHashMap<>();
    private final Bytes.Reading in;
    private final List<Table> tables;
    private final List<String> texts = new ArrayList<>();
    private final List<Object> records = new ArrayList<>();
    private final Map<String, ExchangeRowBlock.Builder> rowsByFile = new HashMap<>();

    /**
     * One of our records or enums.
     *
     * @param constants an enum's, or those that a record declares of its own type, such as Ratings.UNKNOWN. Code may compare those by identity
     */
    private record Kind(@Nullable Constructor<?> constructor, List<Object> constants) {
        static Kind named(String name) {
            try {
                Class<?> type = name.startsWith(OURS)
                        ? Class.forName(name, false, RecordReader.class.getClassLoader())
                        : Object.class;
                if (type.isEnum()) {
                    return new Kind(null, List.of((Object[]) type.getEnumConstants()));
                }
                if (!type.isRecord()) {
                    throw new IllegalArgumentException(name + " is none of our records");
                }
                Constructor<?> constructor = type.getDeclaredConstructor(Stream.of(type.getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new));
                constructor.setAccessible(true);
                var constants = new ArrayList<Object>();
                for (Field field : type.getFields()) {
                    if (Modifier.isStatic(field.getModifiers())
                            && field.getType() == type
                            && field.trySetAccessible()) {
                        constants.add(field.get(null));
                    }
                }
                return new Kind(constructor, constants);
            } catch (ReflectiveOperationException e) {
                throw new IllegalArgumentException(e);
            }
        }
    }

    RecordReader(Bytes.Reading in, List<Table> tables) {
        this.in = in;
        this.tables = tables;
    }

    private @Nullable Object read() {
        return switch (TAGS[in.whole()]) {
            case NULL -> null;
            case KNOWN -> records.get(in.whole());
            case TEXT -> text();
            case WHOLE -> in.whole();
            case LARGE -> in.large();
            case FIGURE -> in.figure();
            case FLAG -> in.flag();
            case CHOICE -> choice();
            case RECORD -> record();
            case ROW -> row();
            case LIST -> List.copyOf(all());
            case SET -> Collections.unmodifiableSet(new LinkedHashSet<>(all()));
            case SORTED_SET -> Collections.unmodifiableSortedSet(new TreeSet<>(all()));
            case MAP -> map();
            case OPTIONAL -> Optional.ofNullable(read());
            case FIGURES -> in.figures();
            case WHOLES -> in.wholes();
            case LARGES -> in.larges();
            case BYTES -> in.bytes();
            case IMPACTS -> Impacts.copyOf(in.figures());
            case REPEATS -> Repeats.of(IntStream.of(in.wholes()));
        };
    }

    Object present() {
        return requireNonNull(read());
    }

    private List<Object> all() {
        return in.all(this::present);
    }

    private Map<Object, Object> map() {
        var map = new LinkedHashMap<Object, Object>();
        for (int left = in.whole(); left > 0; left--) {
            map.put(present(), present());
        }
        return Collections.unmodifiableMap(map);
    }

    private String text() {
        int number = in.whole();
        if (number == texts.size()) {
            texts.add(in.text());
        }
        return texts.get(number);
    }

    private Object choice() {
        int ordinal = in.whole();
        return KINDS.computeIfAbsent(text(), Kind::named).constants.get(ordinal);
    }

    private Object record() {
        Kind kind = KINDS.computeIfAbsent(text(), Kind::named);
        Constructor<?> constructor = requireNonNull(kind.constructor);
        @Nullable Object[] components = new Object[constructor.getParameterCount()];
        for (int i = 0; i < components.length; i++) {
            components[i] = read();
        }
        try {
            Object made = constructor.newInstance(components);
            List<?> known = made instanceof Table && tables.contains(made) ? tables : kind.constants;
            records.add(known.contains(made) ? known.get(known.indexOf(made)) : made);
            return records.get(records.size() - 1);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private ExchangeRow row() {
        int number = in.whole();
        double amount = in.figure();
        String id = text();
        String subject = text();
        var header = (Header) present();
        return rowsByFile
                .computeIfAbsent(header.file(), file -> new ExchangeRowBlock.Builder(Byte.SIZE))
                .add(header, number, id, subject, amount, (ExchangeAttributes) present());
    }
}
