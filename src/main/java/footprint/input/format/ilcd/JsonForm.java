package footprint.input.format.ilcd;

import footprint.input.xml.Element;
import footprint.input.xml.Limit;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads a process in the JSON form that soda4LCA nodes such as Ökobaudat serve, as the XML that it stands for. */
final class JsonForm {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private JsonForm() {}

    static Element parse(InputStream in) throws IOException {
        return element("processDataSet", JSON.readTree(Limit.FILE_BYTES.bound(in)), 1);
    }

    /** JSON does not tell attributes from elements, so a plain value becomes both. */
    private static Element element(String name, JsonNode node, int depth) {
        Limit.XML_DEPTH.check(depth);
        var attributes = new HashMap<String, String>();
        var children = new ArrayList<Element>();
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            String key = field.getKey().equals("exchange direction") ? "exchangeDirection" : field.getKey();
            JsonNode value = field.getValue();
            if (value.isValueNode()) {
                attributes.put(key, textOf(value));
            }
            for (JsonNode item : value.isArray() ? value : List.of(value)) {
                children.add(key.equals("anies") ? extension(item, depth + 1) : element(key, item, depth + 1));
            }
        }
        return new Element(name, attributes, textOf(node.isObject() ? node.path("value") : node), children);
    }

    /** Extensions come as one list, in which only some have a name. */
    private static Element extension(JsonNode node, int depth) {
        if (node.has("module")) {
            return element("amount", node, depth);
        }
        return node.has("scenario")
                ? element("scenarios", node, depth)
                : element(textOf(node.path("name")), node.path("value"), depth);
    }

    private static String textOf(JsonNode node) {
        return node.isValueNode() && !node.isNull() ? node.asString() : "";
    }
}
