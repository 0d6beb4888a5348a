package footprint.output.ilcd;

import footprint.basics.method.Ratings;
import footprint.basics.problem.Words;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.ilcd.IlcdTerms;
import footprint.input.rows.InputRow;
import footprint.input.rows.StudyRow.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/** Writes the part of an ILCD process dataset before its exchanges: what it is, how it was modelled and who owns it. */
final class Description {
    /**
     * A placeholder for the version, which is known only once the rest is hashed. No text of the user can hold it, as "&lt;" is
     * escaped.
     */
    static final String VERSION = "<version/>";

    private static final String UNSTATED = "Not stated";
    private static final String UNDECLARED = declarations("Not defined");
    private static final String NOT_COMPLIANT = declarations("Not compliant");

    final String uuid;
    final Reference flow;
    final List<Support> support = new ArrayList<>();
    private final Documentation about;
    private final List<Obstacle> obstacles;
    private final InputRow.Product product;
    private final Xml xml = new Xml("process");

    Description(Documentation about, List<Obstacle> obstacles, boolean atGate) {
        this.about = about;
        this.obstacles = obstacles;
        product = about.profile().result().product();
        String ofWhole =
                Dataset.uuidOf(product, about.profile().result().studied().year(), fact(Field.OWNER));
        uuid = atGate ? Reference.uuidOf("gate", ofWhole) : ofWhole;
        flow = new Reference(
                Reference.Kind.FLOW,
                Reference.uuidOf(
                        "flow", uuid, product.measure().unit().dimension().name()),
                product.title());
        support.add(Support.product(flow, product.measure()));
    }

    private String fact(Field field) {
        return about.fact().apply(field);
    }

    private String stated(Field field) {
        return fact(field).isEmpty() ? UNSTATED : fact(field);
    }

    /** The disclosure is a sentence on the inputs that have no inventory, or "". */
    String write(String method, String disclosure) {
        information(disclosure);
        modelling(method);
        administration();
        return xml.start();
    }

    private void information(String disclosure) {
        xml.open("processInformation")
                .open("dataSetInformation")
                .value("common:UUID", uuid)
                .open("name")
                .prose("baseName", product.title(), Xml.SHORT)
                .prose("treatmentStandardsRoutes", "company-specific")
                .prose("mixAndLocationTypes", about.reachesTheGrave() ? "whole life cycle" : "production mix, at plant")
                .prose(
                        "functionalUnitFlowProperties",
                        about.profile()
                                .result()
                                .studied()
                                .basis()
                                .describe(Words.figure(product.referenceAmount()) + " "
                                        + product.measure().unit()))
                .close();
        xml.classes(
                "common:classification",
                "common:class",
                Stream.of(stated(Field.CLASSIFICATION).split("/"))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList(),
                "name",
                "Owner's");
        xml.prose(
                "common:generalComment",
                (obstacles.isEmpty()
                                ? "The program knows of no obstacle to EF compliance, which only the review can confirm."
                                : "Not EF-compliant: %s."
                                        .formatted(obstacles.stream()
                                                .map(Obstacle::text)
                                                .collect(Collectors.joining("; "))))
                        + disclosure
                        + (fact(Field.CPA).isEmpty() ? "" : " CPA %s.".formatted(fact(Field.CPA))));
        xml.open("common:other")
                .empty("fp:" + IlcdTerms.DECLARATIONS, attributesOf(about.declarations()))
                .close()
                .close();
        xml.open("quantitativeReference", "type", "Reference flow(s)")
                .value("referenceToReferenceFlow", "0")
                .close();
        xml.open("time")
                .value("common:referenceYear", fact(Field.REFERENCE_YEAR))
                .value("common:dataSetValidUntil", fact(Field.VALID_UNTIL))
                .close();
        xml.open("geography")
                .empty(
                        "locationOfOperationSupplyOrProduction",
                        "location",
                        fact(Field.LOCATION).isEmpty() ? "NULL" : fact(Field.LOCATION))
                .close();
        xml.open("technology")
                .prose(
                        "technologyDescriptionAndIncludedProcesses",
                        (about.boundary() + about.losses() + about.reportingUnit() + " " + fact(Field.TECHNOLOGY))
                                .strip())
                .prose("technologicalApplicability", stated(Field.APPLICABILITY))
                .close()
                .close();
    }

    private static String[] attributesOf(ProcessDataset.Declarations declared) {
        String[] always = {
            "xmlns:fp",
            "urn:footprint:dataset",
            "boundary",
            declared.toGrave() ? "grave" : "gate",
            "gaps",
            String.valueOf(declared.gaps()),
            "illustrative",
            String.valueOf(declared.illustrative())
        };
        return declared.unknown().isEmpty()
                ? always
                : ArrayUtils.addAll(always, "unknown", String.join(" ", declared.unknown()));
    }

    private void modelling(String method) {
        xml.open("modellingAndValidation")
                .open("LCIMethodAndAllocation")
                .value("typeOfDataSet", "LCI result")
                .value("LCIMethodPrinciple", "Attributional");
        about.approaches().forEach(approach -> xml.value("LCIMethodApproaches", approach));
        xml.prose("deviationsFromLCIMethodApproaches", about.allocation())
                .prose("modellingConstants", (method + ". " + about.circularity()).strip())
                .close();
        xml.open("dataSourcesTreatmentAndRepresentativeness")
                .prose("dataCutOffAndCompletenessPrinciples", about.cutOffs())
                .prose("dataSelectionAndCombinationPrinciples", about.sources())
                .prose(
                        "dataTreatmentAndExtrapolationsPrinciples",
                        "Totals are divided by the amounts made. Defaults of the method stand in where the study asks for them.")
                .reference(
                        "referenceToDataSource",
                        source("Footprint study of %s by %s".formatted(product.title(), stated(Field.OWNER))))
                .prose("samplingProcedure", about.sampling())
                .prose(
                        "useAdviceForDataSet",
                        ((about.reachesTheGrave()
                                                ? "It includes use and end of life, so it is not meant as an input to another product. "
                                                : "Add further transport, use and end of life. ")
                                        + fact(Field.LIMITATIONS))
                                .strip())
                .close();
        xml.open("completeness")
                .value(
                        "completenessProductModel",
                        obstacles.contains(Obstacle.GAPS) || obstacles.contains(Obstacle.NO_INVENTORY)
                                ? "Relevant flows missing"
                                : "No statement")
                .close();
        review();
        xml.open("complianceDeclarations");
        xml.insert(obstacles.isEmpty() ? UNDECLARED : NOT_COMPLIANT);
        xml.close().close();
    }

    private void review() {
        boolean reviewed = !obstacles.contains(Obstacle.NOT_REVIEWED);
        xml.open("validation").open("review", "type", reviewed ? fact(Field.REVIEW_TYPE) : "Not reviewed");
        if (reviewed) {
            xml.empty("common:scope", "name", "LCI results or Partly terminated system");
        }
        Ratings ratings = about.profile().quality().study();
        xml.open("common:dataQualityIndicators");
        for (int i = 0; i < IlcdTerms.CRITERIA.size(); i++) {
            rate(IlcdTerms.CRITERIA.get(i), ratings.all()[i]);
        }
        rate("Overall quality", ratings.overall());
        xml.close()
                .prose(
                        "common:reviewDetails",
                        (about.ratings() + " " + (reviewed ? fact(Field.REVIEW_DETAILS) : "")).strip());
        if (reviewed) {
            xml.reference("common:referenceToNameOfReviewerAndInstitution", contact(fact(Field.REVIEWER), false))
                    .reference("common:referenceToCompleteReviewReport", source(fact(Field.REVIEW_REPORT)));
        }
        xml.close().close();
    }

    private void rate(String criterion, double rating) {
        xml.empty(
                "common:dataQualityIndicator",
                "name",
                criterion,
                "value",
                Double.isNaN(rating) ? "Not evaluated / unknown" : IlcdTerms.QUALITY.get((int) Math.round(rating) - 1));
    }

    private static String declarations(String ofEf) {
        var xml = new Xml();
        declare(xml, Support.EF, ofEf);
        Stream.concat(Stream.of(Support.ENTRY_LEVEL), Support.ISO.stream())
                .forEach(system -> declare(xml, system, "Not defined"));
        return xml.finish();
    }

    private static void declare(Xml xml, Reference system, String verdict) {
        xml.open("compliance")
                .reference("common:referenceToComplianceSystem", system)
                .value("common:approvalOfOverallCompliance", verdict);
        Stream.of("nomenclature", "methodological", "review", "documentation", "quality")
                .forEach(aspect -> xml.value("common:%sCompliance".formatted(aspect), "Not defined"));
        xml.close();
    }

    private void administration() {
        Reference owner = contact(stated(Field.OWNER), true);
        xml.open("administrativeInformation")
                .open("common:commissionerAndGoal")
                .reference("common:referenceToCommissioner", contact(stated(Field.COMMISSIONER), false))
                .prose("common:intendedApplications", stated(Field.APPLICATION))
                .close();
        xml.open("dataGenerator")
                .reference("common:referenceToPersonOrEntityGeneratingTheDataSet", owner)
                .close();
        xml.open("dataEntryBy")
                .value("common:timeStamp", fact(Field.PUBLISHED).isEmpty() ? "" : fact(Field.PUBLISHED) + "T00:00:00Z")
                .reference("common:referenceToDataSetFormat", Support.FORMAT)
                .close();
        xml.open("publicationAndOwnership")
                .empty("version")
                .value("common:permanentDataSetURI", "urn:uuid:" + uuid)
                .reference("common:referenceToOwnershipOfDataSet", owner)
                .value("common:copyright", fact(Field.COPYRIGHT))
                .value("common:licenseType", fact(Field.LICENCE))
                .prose("common:accessRestrictions", stated(Field.ACCESS))
                .close()
                .close();
    }

    private Reference contact(String name, boolean isOwner) {
        String[] details = Stream.of(Field.ADDRESS, Field.EMAIL, Field.WEBSITE)
                .map(field -> isOwner ? fact(field) : "")
                .toArray(String[]::new);
        var contact = new Reference(
                Reference.Kind.CONTACT, Reference.uuidOf("contact", name, String.join("\n", details)), name);
        support.add(Support.contact(contact, details[0], details[1], details[2]));
        return contact;
    }

    private Reference source(String citation) {
        var source = new Reference(Reference.Kind.SOURCE, Reference.uuidOf("source", citation), citation);
        support.add(Support.source(source, citation));
        return source;
    }
}
