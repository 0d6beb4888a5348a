package footprint.input.format.ilcd;

import footprint.basics.process.FlowType;
import footprint.input.xml.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Follows a flow to its reference property, that property's unit group and the group's reference unit. */
final class FlowUnits {
    /** The properties of the EF reference package, which many zips refer to without including them. */
    private static final Map<String, String> STANDARD = Map.of(
            "93a60a56-a3c8-11da-a746-0800200b9a66",
            "kg",
            "93a60a56-a3c8-11da-a746-0800200c9a66",
            "MJ",
            "93a60a56-a3c8-22da-a746-0800200c9a66",
            "m3",
            "93a60a56-a3c8-17da-a746-0800200c9a66",
            "kBq",
            "93a60a56-a3c8-19da-a746-0800200c9a66",
            "m2",
            "93a60a56-a3c8-21da-a746-0800200c9a66",
            "m2*a",
            "01846770-4cfe-4a25-8ad9-919d8d378345",
            "Item(s)",
            "838aaa20-0117-11db-92e3-0800200c9a66",
            "t*km");

    record FlowFile(String name, FlowType type, List<String> categories, String property) {}

    final Map<String, FlowFile> flows = new HashMap<>();
    private final Map<String, String> groups = new HashMap<>();
    private final Map<String, String> units = new HashMap<>();

    void add(Element root) {
        switch (root.name()) {
            case "flowDataSet" -> {
                String reference =
                        root.text("flowInformation", "quantitativeReference", "referenceToReferenceFlowProperty");
                flows.put(
                        uuid(root, "flowInformation"),
                        new FlowFile(
                                root.text("flowInformation", "dataSetInformation", "name", "baseName"),
                                IlcdTerms.flowType(root.text("modellingAndValidation", "LCIMethod", "typeOfDataSet")),
                                root
                                        .all(
                                                "flowInformation",
                                                "dataSetInformation",
                                                "classificationInformation",
                                                "elementaryFlowCategorization",
                                                "category")
                                        .stream()
                                        .map(c -> c.content().strip())
                                        .filter(c -> !c.isEmpty())
                                        .toList(),
                                numbered(root.all("flowProperties", "flowProperty"), reference)
                                        .map(p -> target(p, "referenceToFlowPropertyDataSet"))
                                        .orElse("")));
            }
            case "flowPropertyDataSet" ->
                groups.put(
                        uuid(root, "flowPropertiesInformation"),
                        target(
                                root,
                                "flowPropertiesInformation",
                                "quantitativeReference",
                                "referenceToReferenceUnitGroup"));
            case "unitGroupDataSet" ->
                numbered(
                                root.all("units", "unit"),
                                root.text("unitGroupInformation", "quantitativeReference", "referenceToReferenceUnit"))
                        .ifPresent(unit -> units.put(uuid(root, "unitGroupInformation"), unit.text("name")));
            default -> {}
        }
    }

    /** The unit of a flow, or "" if the files do not give it. */
    String unitOf(String flow) {
        FlowFile file = flows.get(flow);
        return file == null
                ? ""
                : units.getOrDefault(groups.getOrDefault(file.property, ""), STANDARD.getOrDefault(file.property, ""));
    }

    static String uuid(Element root, String information) {
        return root.text(information, "dataSetInformation", "UUID").toLowerCase(Locale.ROOT);
    }

    static String target(Element element, String... path) {
        return element.attribute("refObjectId", path).toLowerCase(Locale.ROOT);
    }

    private static Optional<Element> numbered(List<Element> elements, String id) {
        return elements.stream()
                .filter(element -> element.attribute("dataSetInternalID").equals(id))
                .findFirst();
    }
}
