package footprint.input.format;

import footprint.basics.process.DatasetFlow;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Keeps one copy of each flow and text, since a large database names the same few thousand a million times. */
public final class SharedValues {
    private final Map<DatasetFlow, DatasetFlow> flows = new HashMap<>();
    private final Map<String, String> texts = new HashMap<>();

    public DatasetFlow of(DatasetFlow flow) {
        return flows.computeIfAbsent(flow, Function.identity());
    }

    public String of(String text) {
        return texts.computeIfAbsent(text, Function.identity());
    }
}
