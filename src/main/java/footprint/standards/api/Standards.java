package footprint.standards.api;

import static java.util.Objects.requireNonNull;

import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.InputSchema;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import footprint.input.rows.StandardId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The standards that this program knows, the PEF method first. */
public record Standards(List<Standard> all) {
    public Standards {
        all = List.copyOf(all);
        if (all.stream().map(standard -> standard.id().number()).distinct().count() < all.size()
                || all.stream()
                                .map(standard -> standard.id().label())
                                .distinct()
                                .count()
                        < all.size()) {
            throw new IllegalArgumentException("Each standard needs a label and a number of its own");
        }
    }

    public List<StandardId> ids() {
        return all.stream().map(Standard::id).toList();
    }

    /** All that input files may hold under these standards. */
    public InputSchema schema() {
        return new InputSchema(tables(), ids(), modules());
    }

    public Standard of(StandardId id) {
        for (Standard standard : all) {
            if (standard.id().equals(id)) {
                return standard;
            }
        }
        throw new NoSuchElementException(id.label());
    }

    /** Gives each product of this input the declared unit and the boundary of its own standard. */
    public UnaryOperator<InputRow.Product> declaring(InputData input) {
        Map<StandardId, UnaryOperator<InputRow.Product>> each =
                all.stream().collect(Collectors.toMap(Standard::id, standard -> standard.declaring(input)));
        return product -> requireNonNull(each.get(product.standard())).apply(product);
    }

    /** The layouts of the standards that have one, fitted to this input. */
    public Map<StandardId, ResultLayout> layouts(InputData input) {
        var layouts = new HashMap<StandardId, ResultLayout>();
        all.forEach(
                standard -> standard.layout().ifPresent(layout -> layouts.put(standard.id(), layout.fittedTo(input))));
        return Map.copyOf(layouts);
    }

    private List<RuleTable> tables() {
        return all.stream()
                .flatMap(standard -> standard.tables().stream())
                .distinct()
                .toList();
    }

    public List<Default> defaults() {
        return all.stream().flatMap(standard -> standard.defaults().stream()).toList();
    }

    /** The stage of each module that a row may name; empty for one that does not apply. */
    private Map<String, Optional<Stage>> modules() {
        var modules = new LinkedHashMap<String, Optional<Stage>>();
        all.forEach(standard -> standard.layout().ifPresent(layout -> modules.putAll(layout.modules())));
        return modules;
    }
}
