package footprint.standards.api;

import footprint.input.rows.InputRow;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The standards that this program knows, the PEF method first. */
public record Standards(List<Standard> all) {
    public Standard of(InputRow.Rules id) {
        return all.stream().filter(standard -> standard.id() == id).findFirst().orElseThrow();
    }

    public List<RuleTable> tables() {
        return all.stream()
                .flatMap(standard -> standard.tables().stream())
                .distinct()
                .toList();
    }

    public List<Default> defaults() {
        return all.stream().flatMap(standard -> standard.defaults().stream()).toList();
    }

    /** The stage of each module that a row may name; empty for one that does not apply. */
    public Map<String, Optional<Stage>> modules() {
        var modules = new LinkedHashMap<String, Optional<Stage>>();
        all.forEach(standard -> standard.layout().ifPresent(layout -> modules.putAll(layout.modules())));
        return modules;
    }
}
