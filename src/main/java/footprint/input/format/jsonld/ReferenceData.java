package footprint.input.format.jsonld;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The flows, units, categories and locations of one export. Any of them may be absent, as those of a library are. */
final class ReferenceData {
    private final Map<String, Entity> flows = new HashMap<>();
    private final Map<String, Entity> categories = new HashMap<>();
    private final Map<String, String> locationCodes = new HashMap<>();
    private final Map<String, String> groupOfProperty = new HashMap<>();
    private final Map<String, UnitGroup> groups = new HashMap<>();
    private final Map<String, UnitGroup> groupOfUnit = new HashMap<>();

    void add(String type, Entity entity) {
        if (entity.id().isEmpty()) {
            return;
        }
        switch (type) {
            case "Flow" -> flows.put(entity.id(), entity);
            case "Category" -> categories.put(entity.id(), entity);
            case "Location" -> locationCodes.put(entity.id(), entity.text("code"));
            case "FlowProperty" ->
                groupOfProperty.put(entity.id(), entity.get("unitGroup").id());
            case "UnitGroup" ->
                UnitGroup.of(entity).ifPresent(group -> {
                    groups.put(entity.id(), group);
                    entity.all("units").stream()
                            .map(Entity::id)
                            .filter(id -> !id.isEmpty())
                            .forEach(id -> groupOfUnit.put(id, group));
                });
            default -> {}
        }
    }

    /** The flow's own file, or else what the reference to it says. */
    Entity flow(Entity reference) {
        return flows.getOrDefault(reference.id(), reference);
    }

    /** Without the export's own table, a reference to a property may still name its reference unit. */
    Optional<UnitGroup> unitsOfProperty(Entity property) {
        return Optional.ofNullable(groups.get(groupOfProperty.getOrDefault(property.id(), "")))
                .or(() -> UnitGroup.around(property.text("refUnit")));
    }

    Optional<UnitGroup> groupOf(Entity unit) {
        return Optional.ofNullable(groupOfUnit.get(unit.id()));
    }

    /** The code of its location, or else the name. */
    String locationOf(Entity owner) {
        Entity location = owner.get("location");
        return Stream.of(
                        locationCodes.getOrDefault(location.id(), ""),
                        location.text("code"),
                        location.name(),
                        owner.text("location"))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Schema 2 writes the path. Schema 1 has a chain of categories, and a list of names in references. */
    String categoryOf(Entity owner) {
        if (!owner.text("category").isEmpty()) {
            return owner.text("category");
        }
        var path = new ArrayDeque<String>();
        var seen = new HashSet<String>();
        Entity last = owner;
        while (!last.all("category").isEmpty() && seen.add(last.get("category").id())) {
            last = categories.getOrDefault(last.get("category").id(), last.get("category"));
            path.addFirst(last.name());
        }
        return Stream.concat(last.all("categoryPath").stream().map(Entity::name), path.stream())
                .collect(Collectors.joining("/"));
    }
}
