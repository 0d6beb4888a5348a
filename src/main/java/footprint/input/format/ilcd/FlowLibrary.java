package footprint.input.format.ilcd;

import footprint.input.format.ilcd.Versioned.Link;
import footprint.input.xml.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The flows of a database. It follows each to its properties, and those to their unit groups. */
final class FlowLibrary {
    /** The properties and unit groups of the EF reference package, which many zips refer to without including them. */
    private static final Map<String, String> STANDARD = Map.ofEntries(
            Map.entry("93a60a56-a3c8-11da-a746-0800200b9a66", "kg"),
            Map.entry("93a60a56-a3c8-11da-a746-0800200c9a66", "MJ"),
            Map.entry("93a60a56-a3c8-14da-a746-0800200c9a66", "MJ"),
            Map.entry("93a60a56-a3c8-22da-a746-0800200c9a66", "m3"),
            Map.entry("93a60a56-a3c8-17da-a746-0800200c9a66", "kBq"),
            Map.entry("93a60a56-a3c8-19da-a746-0800200c9a66", "m2"),
            Map.entry("93a60a56-a3c8-21da-a746-0800200c9a66", "m2*a"),
            Map.entry("01846770-4cfe-4a25-8ad9-919d8d378345", "Item(s)"),
            Map.entry("838aaa20-0117-11db-92e3-0800200c9a66", "t*km"),
            Map.entry("838aaa23-0117-11db-92e3-0800200c9a66", "m"),
            Map.entry("341fd786-b2ad-4552-a762-5eafcab45dee", "mol"),
            Map.entry("441238a3-ba09-46ec-b35b-c30cfba746d1", "m3*a"),
            Map.entry("b3f0f892-c5a3-4c66-a432-c09e3d1e9bd6", "kg*a"),
            Map.entry("93a60a57-a4c8-11da-a746-0800200c9a66", "kg"),
            Map.entry("93a60a57-a3c8-11da-a746-0800200c9a66", "MJ"),
            Map.entry("93a60a57-a3c8-12da-a746-0800200c9a66", "m3"),
            Map.entry("93a60a57-a3c8-16da-a746-0800200c9a66", "kBq"),
            Map.entry("93a60a57-a3c8-18da-a746-0800200c9a66", "m2"),
            Map.entry("93a60a57-a3c8-20da-a746-0800200c9a66", "m2*a"),
            Map.entry("5beb6eed-33a9-47b8-9ede-1dfe8f679159", "Item(s)"));

    private final Versioned<FlowFile> flows = new Versioned<>();
    private final Versioned<Link> groupsOfProperties = new Versioned<>();
    private final Versioned<UnitGroup> groups = new Versioned<>();
    private final Map<Link, MeasuredFlow> measured = new HashMap<>();
    private final Map<FlowFile, MeasuredFlow> described = new HashMap<>();

    /** Returns whether the dataset is of a kind that belongs here. All must be added before any is looked up. */
    boolean add(Element root) {
        String version = Ilcd.version(root);
        switch (root.name()) {
            case "flowDataSet" -> flows.add(Ilcd.uuid(root, "flowInformation"), version, FlowFile.read(root));
            case "flowPropertyDataSet" ->
                groupsOfProperties.add(
                        Ilcd.uuid(root, "flowPropertiesInformation"),
                        version,
                        Link.at(
                                root,
                                "flowPropertiesInformation",
                                "quantitativeReference",
                                "referenceToReferenceUnitGroup"));
            case "unitGroupDataSet" ->
                groups.add(Ilcd.uuid(root, "unitGroupInformation"), version, UnitGroup.read(root));
            default -> {
                return false;
            }
        }
        return true;
    }

    /** The newest version of each flow, by its UUID. */
    void forEach(BiConsumer<String, MeasuredFlow> action) {
        flows.ids().forEach(id -> action.accept(id, measure(flows.find(new Link(id, "")))));
    }

    MeasuredFlow flowOf(Element exchange) {
        Link link = Link.at(exchange, "referenceToFlowDataSet");
        if (!flows.ids().contains(link.id())) {
            return described.computeIfAbsent(FlowFile.describedBy(exchange), file -> measure(List.of(file)));
        }
        return measured.computeIfAbsent(link, key -> measure(flows.find(key)));
    }

    private MeasuredFlow measure(List<FlowFile> copies) {
        FlowFile file = copies.get(0);
        return new MeasuredFlow(
                file,
                file.properties().stream()
                        .map(property ->
                                new MeasuredFlow.Quantity(property.link().id(), property.value(), unitsOf(property)))
                        .toList(),
                copies.stream()
                        .anyMatch(copy ->
                                copy.type() != file.type() || !copy.properties().equals(file.properties())));
    }

    private UnitGroup unitsOf(FlowFile.Property property) {
        Link group =
                groupsOfProperties.find(property.link()).stream().findFirst().orElse(property.link());
        List<UnitGroup> stated = groups.find(group);
        if (!stated.isEmpty() && !stated.get(0).unit().isEmpty()) {
            return stated.stream()
                            .allMatch(copy -> copy.unit().equals(stated.get(0).unit()))
                    ? stated.get(0)
                    : UnitGroup.UNKNOWN;
        }
        return UnitGroup.of(
                property.unit().isEmpty()
                        ? STANDARD.getOrDefault(
                                group.id(),
                                STANDARD.getOrDefault(property.link().id(), ""))
                        : property.unit());
    }
}
