package footprint.output.export;

import footprint.basics.method.Flow;
import footprint.basics.method.Impacts;
import footprint.basics.method.LocatedFlow;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.rows.InputRow;
import footprint.input.rows.StudyRow;
import footprint.output.files.ZipEntries;
import footprint.output.ilcd.Dataset;
import footprint.output.ilcd.FlowProperty;
import footprint.output.ilcd.Obstacle;
import footprint.output.ilcd.Reference;
import footprint.output.ilcd.Versions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A zip in openLCA's JSON-LD format, schema 2. A dataset with an inventory is a system process. One with none is a result of openLCA,
 * since a process with no flows would count as zero there.
 */
public final class JsonLd {
    private static final JsonMapper JSON = new JsonMapper();
    private static final Map<String, String> FOLDERS = Map.of(
            "Process",
            "processes",
            "Result",
            "results",
            "Flow",
            "flows",
            "FlowProperty",
            "flow_properties",
            "UnitGroup",
            "unit_groups",
            "Location",
            "locations",
            "ImpactCategory",
            "lcia_categories");

    private final Map<String, ObjectNode> files = new LinkedHashMap<>();

    private JsonLd() {}

    /** The flows are those that the datasets' amounts are of. */
    public static byte[] of(List<Exported> all, List<LocatedFlow> flows, Versions versions) throws IOException {
        var writer = new JsonLd();
        writer.files.put("openlca.json", JSON.createObjectNode().put("schemaVersion", 2));
        all.forEach(exported -> writer.add(exported, flows, Dataset.label(versions.of(exported.dataset()))));
        var bytes = new LinkedHashMap<String, byte[]>();
        writer.files.forEach((path, content) ->
                bytes.put(path, JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(content)));
        return ZipEntries.zip(bytes);
    }

    public static boolean isProcess(Exported exported) {
        return !exported.dataset().obstacles().contains(Obstacle.NO_INVENTORY);
    }

    private void add(Exported exported, List<LocatedFlow> flows, String version) {
        InputRow.Product product = exported.product();
        Dataset dataset = exported.dataset();
        Unit unit = product.measure().unit();
        ObjectNode made = flow(
                Reference.uuidOf("flow", dataset.uuid(), unit.dimension().name()),
                product.title(),
                "PRODUCT_FLOW",
                "",
                unit.dimension(),
                exported.result().studied().kilograms() / unit.size());
        ObjectNode reference = amountOf(made, unit.dimension(), product.referenceAmount() * unit.size(), false);
        ObjectNode self = file(isProcess(exported) ? "Process" : "Result", dataset.uuid(), product.title())
                .put("version", version)
                .put("description", exported.description());
        exported.about().declarations().asTags().forEach(self.putArray("tags")::add);
        if (!isProcess(exported)) {
            self.putArray("flowResults").add(reference.put("isRefFlow", true));
            addResults(self.putArray("impactResults"), exported);
            return;
        }
        self.put("processType", "LCI_RESULT");
        locate(self, exported.fact(StudyRow.Field.LOCATION));
        ArrayNode exchanges =
                self.putArray("exchanges").add(reference.put("internalId", 1).put("isQuantitativeReference", true));
        for (int i = 0; i < dataset.amounts().length; i++) {
            if (dataset.amounts()[i] != 0) {
                exchanges.add(exchangeOf(flows.get(i), dataset.amounts()[i]).put("internalId", exchanges.size() + 1));
            }
        }
        self.put("lastInternalId", exchanges.size());
    }

    private void addResults(ArrayNode results, Exported exported) {
        Impacts total = exported.result().total();
        exported.assessor().method().edition().indicators().entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .filter(known -> !Double.isNaN(total.get(known.getValue())))
                .forEach(known -> results.addObject()
                        .put("amount", total.get(known.getValue()))
                        .set(
                                "indicator",
                                referenceTo(file(
                                                "ImpactCategory",
                                                known.getKey(),
                                                known.getValue().title())
                                        .put("refUnit", known.getValue().unit()))));
    }

    private ObjectNode exchangeOf(LocatedFlow located, double amount) {
        Flow flow = located.flow();
        Unit unit = Units.of(flow.unit());
        ObjectNode exchange = amountOf(
                flow(
                        flow.uuid(),
                        flow.name(),
                        "ELEMENTARY_FLOW",
                        "Elementary flows/" + String.join("/", flow.categories()),
                        unit.dimension(),
                        Double.NaN),
                unit.dimension(),
                amount * unit.size(),
                flow.input());
        locate(exchange, located.location());
        return exchange;
    }

    private ObjectNode amountOf(ObjectNode flow, Dimension dimension, double amount, boolean isInput) {
        FlowProperty kind = FlowProperty.of(dimension);
        ObjectNode exchange = JSON.createObjectNode().put("amount", amount).put("isInput", isInput);
        exchange.set(
                "flow", referenceTo(flow).put("flowType", flow.path("flowType").asString()));
        exchange.set("flowProperty", referenceTo(property(dimension)));
        exchange.set("unit", entity("Unit", kind.unitId(), kind.unit()));
        return exchange;
    }

    /** The mass is that of one base unit, or NaN. With it, the flow can be taken by the kg too. */
    private ObjectNode flow(
            String id, String name, String type, String category, Dimension dimension, double kilograms) {
        ObjectNode flow = file("Flow", id, name).put("flowType", type).put("category", category);
        ArrayNode properties = flow.putArray("flowProperties");
        properties
                .addObject()
                .put("conversionFactor", 1.0)
                .put("isRefFlowProperty", true)
                .set("flowProperty", referenceTo(property(dimension)));
        if (kilograms > 0 && dimension != Dimension.MASS) {
            properties
                    .addObject()
                    .put("conversionFactor", kilograms)
                    .set("flowProperty", referenceTo(property(Dimension.MASS)));
        }
        return flow;
    }

    private ObjectNode property(Dimension dimension) {
        FlowProperty kind = FlowProperty.of(dimension);
        ObjectNode group = file("UnitGroup", kind.group().uuid(), kind.group().name());
        group.putArray("units")
                .add(entity("Unit", kind.unitId(), kind.unit())
                        .put("conversionFactor", 1.0)
                        .put("isRefUnit", true));
        return file("FlowProperty", kind.property().uuid(), kind.property().name())
                .put("flowPropertyType", "PHYSICAL_QUANTITY")
                .set("unitGroup", referenceTo(group));
    }

    /** openLCA derives a location's id from its code in the same way, so its regional factors apply. */
    private void locate(ObjectNode owner, String code) {
        if (!code.isEmpty()) {
            owner.set(
                    "location",
                    referenceTo(file(
                                    "Location",
                                    UUID.nameUUIDFromBytes(code.toLowerCase(Locale.ROOT)
                                                    .getBytes(StandardCharsets.UTF_8))
                                            .toString(),
                                    code)
                            .put("code", code)));
        }
    }

    private ObjectNode file(String type, String id, String name) {
        return files.computeIfAbsent("%s/%s.json".formatted(FOLDERS.get(type), id), path -> entity(type, id, name));
    }

    private static ObjectNode referenceTo(ObjectNode entity) {
        return entity(
                entity.path("@type").asString(),
                entity.path("@id").asString(),
                entity.path("name").asString());
    }

    private static ObjectNode entity(String type, String id, String name) {
        return JSON.createObjectNode().put("@type", type).put("@id", id).put("name", name);
    }
}
