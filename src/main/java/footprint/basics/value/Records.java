package footprint.basics.value;

import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes records apart, so that code which must see all of a value cannot forget a component that is added later. */
public final class Records {
    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            var fields = new ArrayList<Field>();
            for (RecordComponent component : type.getRecordComponents()) {
                try {
                    Field field = type.getDeclaredField(component.getName());
                    field.setAccessible(true);
                    fields.add(field);
                } catch (NoSuchFieldException e) {
                    throw new IllegalStateException(e);
                }
            }
            return List.copyOf(fields);
        }
    };

    private Records() {}
    /** In the order of their declaration. */
    public static void forEachComponent(Record value, Consumer<@Nullable Object> action) {
        try {
            for (Field field : FIELDS.get(value.getClass())) {
                action.accept(field.get(value));
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
