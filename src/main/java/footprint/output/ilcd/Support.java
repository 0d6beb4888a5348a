package footprint.output.ilcd;

import footprint.basics.method.Flow;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Units;
import footprint.input.format.ilcd.IlcdTerms;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A supporting ILCD file that a process refers to: a flow, flow property, unit group, source or contact. Most datasets share those, so the text is made only when it is asked for. */
public record Support(String path, Supplier<String> xml) {
    static final Reference FORMAT =
            new Reference(Reference.Kind.SOURCE, "a97a0155-0234-4b87-b4ce-a45da52f2a40", "ILCD format");
    static final Reference EF =
            new Reference(Reference.Kind.SOURCE, IlcdTerms.EF_COMPLIANCE, "Environmental Footprint 3.1");
    static final Reference ENTRY_LEVEL =
            new Reference(Reference.Kind.SOURCE, IlcdTerms.ENTRY_LEVEL, "ILCD Data Network - Entry-level");
    static final List<Reference> ISO = List.of(
            new Reference(Reference.Kind.SOURCE, "1ea48531-e397-4ca7-ac08-056e4fa11826", "ISO 14040"),
            new Reference(Reference.Kind.SOURCE, "1adb438d-4a8b-4919-885e-0a66da3c0f2a", "ISO 14044"));

    /** The sources, flow properties and unit groups that any package has. */
    static Stream<Support> common() {
        return Stream.concat(
                Stream.concat(Stream.of(FORMAT, EF, ENTRY_LEVEL), ISO.stream())
                        .map(source -> source(source, source.name())),
                FlowProperty.all().flatMap(quantity -> Stream.of(property(quantity), units(quantity))));
    }

    static Support elementary(Flow flow) {
        var xml = flowNamed(flow.uuid(), flow.name())
                .classes("common:elementaryFlowCategorization", "common:category", flow.categories());
        return flow(flow.uuid(), xml, "Elementary flow", new Measure(Units.of(flow.unit()), null));
    }

    static Support product(Reference flow, Measure measure) {
        return flow(flow.uuid(), flowNamed(flow.uuid(), flow.name()), "Product flow", measure);
    }

    private static Xml flowNamed(String uuid, String name) {
        return new Xml("flow")
                .open("flowInformation")
                .open("dataSetInformation")
                .value("common:UUID", uuid)
                .open("name")
                .prose("baseName", name, Xml.SHORT)
                .close();
    }

    private static Support flow(String uuid, Xml xml, String type, Measure measure) {
        xml.close()
                .open("quantitativeReference")
                .value("referenceToReferenceFlowProperty", "0")
                .close()
                .close()
                .open("modellingAndValidation")
                .open("LCIMethod")
                .value("typeOfDataSet", type)
                .close()
                .close();
        administration(xml).open("flowProperties");
        property(xml, 0, measure.unit().dimension(), "1");
        if (measure.massKg() != null && measure.massKg() > 0 && measure.unit().dimension() != Dimension.MASS) {
            property(
                    xml,
                    1,
                    Dimension.MASS,
                    String.valueOf(measure.massKg() / measure.unit().size()));
        }
        return new Support(new Reference(Reference.Kind.FLOW, uuid, "").path(), xml::finish);
    }

    private static void property(Xml xml, int id, Dimension dimension, String value) {
        xml.open("flowProperty", "dataSetInternalID", String.valueOf(id))
                .reference(
                        "referenceToFlowPropertyDataSet",
                        FlowProperty.of(dimension).property())
                .value("meanValue", value)
                .close();
    }

    private static Support property(FlowProperty quantity) {
        var xml = start("flowProperty", "flowPropertiesInformation", quantity.property(), "common:name")
                .close()
                .open("quantitativeReference")
                .reference("referenceToReferenceUnitGroup", quantity.group())
                .close()
                .close();
        return new Support(quantity.property().path(), administration(xml)::finish);
    }

    private static Support units(FlowProperty quantity) {
        var xml = start("unitGroup", "unitGroupInformation", quantity.group(), "common:name")
                .close()
                .open("quantitativeReference")
                .value("referenceToReferenceUnit", "0")
                .close()
                .close();
        return new Support(
                quantity.group().path(),
                administration(xml)
                        .open("units")
                        .open("unit", "dataSetInternalID", "0")
                        .value("name", quantity.unit())
                        .value("meanValue", "1")::finish);
    }

    static Support source(Reference source, String citation) {
        return new Support(
                source.path(),
                () -> administration(start("source", "sourceInformation", source, "common:shortName")
                                .value("sourceCitation", Xml.cut(citation, Xml.LONG))
                                .close()
                                .close())
                        .finish());
    }

    static Support contact(Reference contact, String address, String email, String website) {
        return new Support(contact.path(), () -> contactXml(contact, address, email, website));
    }

    private static String contactXml(Reference contact, String address, String email, String website) {
        var xml = start("contact", "contactInformation", contact, "common:shortName")
                .prose("common:name", contact.name(), Xml.SHORT)
                .prose("contactAddress", address, Xml.LONG)
                .value("email", Xml.cut(email, Xml.SHORT))
                .value("WWWAddress", Xml.cut(website, Xml.LONG));
        return administration(xml.close().close()).finish();
    }

    private static Xml start(String kind, String information, Reference self, String nameElement) {
        return new Xml(kind)
                .open(information)
                .open("dataSetInformation")
                .value("common:UUID", self.uuid())
                .prose(nameElement, self.name(), Xml.SHORT);
    }

    private static Xml administration(Xml xml) {
        return xml.open("administrativeInformation")
                .open("dataEntryBy")
                .reference("common:referenceToDataSetFormat", FORMAT)
                .close()
                .open("publicationAndOwnership")
                .value("common:dataSetVersion", "01.00.000")
                .close()
                .close();
    }
}
