package footprint.output.query;

import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.output.files.RunFile;
import footprint.output.history.History;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/** What run.csv says of a kept run. A run of an earlier version may lack any of the fields. */
public record RunFacts(Map<String, String> fields) {
    public static RunFacts of(History.Kept run) {
        return new RunFacts(Map.copyOf(RunFile.read(run.folder())));
    }

    public long products() {
        return Stream.of(Result.Status.values())
                .mapToLong(status -> NumberUtils.toLong(fields.get("products_" + Words.label(status))))
                .sum();
    }

    public Optional<String> withheld() {
        return field("products_withheld");
    }

    public Optional<String> errors() {
        return field("errors");
    }

    public Optional<String> program() {
        return field("program");
    }

    public Optional<String> method() {
        return field("method");
    }

    private Optional<String> field(String name) {
        return Optional.ofNullable(fields.get(name));
    }
}
