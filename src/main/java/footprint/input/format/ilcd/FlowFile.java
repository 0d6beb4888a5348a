package footprint.input.format.ilcd;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Words;
import footprint.basics.process.FlowType;
import footprint.input.format.ilcd.Versioned.Link;
import footprint.input.xml.Element;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a flow dataset says.
 *
 * @param properties the reference property first; none if the flow does not say which that is
 * @param materials the material properties of ILCD+EPD
 */
record FlowFile(
        String name,
        FlowType type,
        List<String> categories,
        String cas,
        String location,
        List<Property> properties,
        List<Material> materials) {
    private static final String COMPARTMENT =
            "(?:emissions? to|[a-z -]{0,40}resources? (?:from|in)|land (?:occupation|transformation|use))[^()\\[\\]]*(?:\\(long-term\\))?";
    private static final Pattern DESCRIPTION =
            Pattern.compile("(?i)(.*\\S)\\s*[(\\[](?:[^,()]+,\\s*([^,]{1,20}),\\s*)??(" + COMPARTMENT + ")[)\\]]");
    private static final int LONGEST_DESCRIPTION = 500;

    /**
     * How much of a property an amount of 1 of the flow has.
     *
     * @param unit as stated beside it, for where the property's own dataset is absent; or ""
     */
    record Property(Link link, double value, String unit) {}

    /** The name and unit are squashed, as in "grossdensity" and "kgm3". */
    record Material(String name, String unit, double value) {
        static Material of(String name, String unit, String value) {
            return new Material(Words.squash(name), Words.squash(unit), Ilcd.number(value));
        }
    }

    static FlowFile read(Element root) {
        String reference = root.text("flowInformation", "quantitativeReference", "referenceToReferenceFlowProperty");
        Element about = root.all("flowInformation", "dataSetInformation").stream()
                .findFirst()
                .orElse(root);
        FlowType type = IlcdTerms.flowType(root.text("modellingAndValidation", "LCIMethod", "typeOfDataSet"));
        List<Element> categories = about.all("classificationInformation", "elementaryFlowCategorization", "category");
        if (categories.isEmpty() && type == FlowType.ELEMENTARY) {
            categories = about.all("classificationInformation", "classification").stream()
                    .limit(1)
                    .flatMap(system -> system.all("class").stream())
                    .toList();
        }
        return new FlowFile(
                about.text("name", "baseName"),
                type,
                categories.stream()
                        .sorted(Comparator.comparing(level -> level.attribute("level")))
                        .map(level -> level.content().strip())
                        .filter(level -> !level.isEmpty())
                        .toList(),
                about.text("CASNumber").replaceFirst("^0+", ""),
                root.text("flowInformation", "geography", "locationOfSupply"),
                properties(
                        root.all("flowProperties", "flowProperty"),
                        property -> property.attribute("dataSetInternalID").equals(reference),
                        property -> Link.at(property, "referenceToFlowPropertyDataSet")),
                about.all("other", "MatML_Doc").stream()
                        .flatMap(FlowFile::materials)
                        .toList());
    }

    /** For a flow whose dataset is absent. The JSON form repeats its properties in the exchange, and a short description may end with its unit and compartment. */
    static FlowFile describedBy(Element exchange) {
        String text = exchange.text("referenceToFlowDataSet", "shortDescription");
        Matcher parts = DESCRIPTION.matcher(text);
        if ((text.endsWith(")") || text.endsWith("]")) && text.length() < LONGEST_DESCRIPTION && parts.matches()) {
            String unit = Objects.requireNonNullElse(parts.group(2), "").strip();
            return new FlowFile(
                    requireNonNull(parts.group(1)),
                    FlowType.ELEMENTARY,
                    List.of(requireNonNull(parts.group(3)).strip()),
                    "",
                    "",
                    List.of(new Property(new Link("", ""), 1, unit)),
                    List.of());
        }
        return new FlowFile(
                text,
                IlcdTerms.flowType(exchange.text("typeOfFlow")),
                List.of(),
                "",
                "",
                properties(
                        exchange.all("flowProperties"),
                        property -> property.text("referenceFlowProperty").equals("true"),
                        property -> new Link(property.text("uuid").toLowerCase(Locale.ROOT), "")),
                exchange.all("materialProperties").stream()
                        .map(one -> Material.of(one.text("name"), one.text("unit"), one.content()))
                        .toList());
    }

    private static List<Property> properties(
            List<Element> all, Predicate<Element> isReference, Function<Element, Link> link) {
        if (all.stream().noneMatch(isReference)) {
            return List.of();
        }
        return all.stream()
                .sorted(Comparator.comparing(property -> !isReference.test(property)))
                .map(property -> {
                    String value = property.text("meanValue");
                    return new Property(
                            link.apply(property),
                            value.isEmpty() && isReference.test(property) ? 1 : Ilcd.number(value),
                            property.text("referenceUnit"));
                })
                .toList();
    }

    private static Stream<Material> materials(Element document) {
        List<Element> details = document.all("Metadata", "PropertyDetails");
        return document.all("Material", "BulkDetails", "PropertyData").stream()
                .flatMap(data -> details.stream()
                        .filter(detail -> detail.attribute("id").equals(data.attribute("property")))
                        .map(detail -> Material.of(
                                detail.text("Name"), detail.attribute("name", "Units"), data.text("Data"))));
    }
}
