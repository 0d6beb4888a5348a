package footprint.output.report;

import footprint.basics.method.Impacts;
import footprint.basics.problem.Figures;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.output.StringBuilderWriter;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Writes the data that the report's scripts load, as JSON. Figures have about seven digits, and unknown is null. */
final class Json {
    private static final JsonFactory FACTORY =
            JsonFactory.builderWithJackson2Defaults().build();

    private Json() {}

    /** Takes texts, numbers, booleans, arrays of scores, and lists and maps of those. */
    static String of(Object value) {
        var text = new StringBuilderWriter();
        try (JsonGenerator out = FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
            write(value, out);
        }
        return text.toString();
    }

    private static void write(Object value, JsonGenerator out) {
        if (value instanceof String text) {
            out.writeString(text);
        } else if (value instanceof Impacts scores) {
            write(scores.toArray(), out);
        } else if (value instanceof double[] figures) {
            out.writeStartArray();
            for (double figure : figures) {
                write(figure, out);
            }
            out.writeEndArray();
        } else if (value instanceof Double number) {
            if (Double.isFinite(number)) {
                out.writeNumber(Math.abs(number) < Float.MAX_VALUE ? Figures.brief(number) : Figures.of(number));
            } else {
                out.writeNull();
            }
        } else if (value instanceof Collection<?> list) {
            out.writeStartArray();
            for (Object each : list) {
                write(each, out);
            }
            out.writeEndArray();
        } else if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            // Sorted, so that the same run gives the same bytes.
            for (var entry : value instanceof LinkedHashMap || value instanceof TreeMap
                    ? map.entrySet()
                    : new TreeMap<Object, Object>(map).entrySet()) {
                out.writeName(String.valueOf(entry.getKey()));
                write(entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else {
            out.writeNumber(((Number) value).longValue());
        }
    }
}
