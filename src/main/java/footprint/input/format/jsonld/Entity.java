package footprint.input.format.jsonld;

import footprint.basics.problem.Words;
import footprint.input.format.StatedAmounts;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** A JSON object of openLCA's, with only the fields that are used. What is absent reads as empty. */
record Entity(Map<String, String> values, Map<String, List<Entity>> children) {
    static final Entity NONE = new Entity(Map.of(), Map.of());

    /** Where an array holds plain values, each is an entity with this one field. */
    private static final String ITEM = "name";

    private static final int DEPTH = 200;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEPTH).build())
            .build();

    /** Schema 1's name for each flag that schema 2 renamed. */
    private static final Map<String, String> RENAMED = Map.of(
            "input",
            "isInput",
            "avoidedProduct",
            "isAvoidedProduct",
            "quantitativeReference",
            "isQuantitativeReference",
            "referenceUnit",
            "isRefUnit",
            "referenceFlowProperty",
            "isRefFlowProperty");

    private static final Set<String> USED = Set.of("""
      @id @type tags name category categoryPath location code cas flowType refUnit flowProperties flowProperty isRefFlowProperty
      conversionFactor unitGroup units unit isRefUnit processType exchanges internalId flow amount isInput isAvoidedProduct
      isQuantitativeReference defaultProvider uncertainty distributionType geomSd sd minimum maximum
      defaultAllocationMethod allocationFactors allocationType product exchange value""".split("\\s+"));

    /** @throws JacksonException if it is not one JSON object, or states a field twice with different values */
    static Entity parse(InputStream in) {
        try (JsonParser json = FACTORY.createParser(ObjectReadContext.empty(), in)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw new StreamReadException(json, "No object");
            }
            Entity entity = object(json);
            if (json.nextToken() != null) {
                throw new StreamReadException(json, "More than one object");
            }
            return entity;
        }
    }

    private static Entity object(JsonParser json) {
        var entity = new Entity(new HashMap<>(), new HashMap<>());
        for (String stated = json.nextName(); stated != null; stated = json.nextName()) {
            String field = RENAMED.getOrDefault(stated, stated);
            JsonToken token = json.nextToken();
            if (!USED.contains(field) || token == JsonToken.VALUE_NULL) {
                json.skipChildren();
                continue;
            }
            boolean agrees = token.isStructStart()
                    ? agrees(entity.children, field, entities(json))
                    : agrees(entity.values, field, Words.trim(json.getString()));
            if (!agrees) {
                throw new StreamReadException(json, "Two values of " + field);
            }
        }
        return entity;
    }

    private static <T> boolean agrees(Map<String, T> fields, String field, T value) {
        T earlier = fields.put(field, value);
        return earlier == null || earlier.equals(value);
    }

    private static List<Entity> entities(JsonParser json) {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            return List.of(object(json));
        }
        var items = new ArrayList<Entity>();
        for (JsonToken token = json.nextToken(); token != JsonToken.END_ARRAY; token = json.nextToken()) {
            if (token.isStructStart()) {
                items.addAll(entities(json));
            } else if (token != JsonToken.VALUE_NULL) {
                items.add(new Entity(Map.of(ITEM, Words.trim(json.getString())), Map.of()));
            }
        }
        return items;
    }

    String text(String field) {
        return values.getOrDefault(field, "");
    }

    String id() {
        return text("@id").toLowerCase(Locale.ROOT);
    }

    String name() {
        return text(ITEM);
    }

    /** NaN if there is none. */
    double number(String field) {
        return StatedAmounts.number(text(field));
    }

    boolean is(String flag) {
        return text(flag).equalsIgnoreCase("true") || text(flag).equals("1");
    }

    List<Entity> all(String field) {
        return children.getOrDefault(field, List.of());
    }

    Entity get(String field) {
        return all(field).isEmpty() ? NONE : all(field).get(0);
    }
}
