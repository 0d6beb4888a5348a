package footprint.output.ilcd;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.LocatedFlow;
import footprint.basics.method.Method;
import footprint.basics.problem.Figures;
import footprint.basics.problem.Words;
import footprint.impact.solve.Calculable;
import footprint.impact.solve.DatasetsUsed;
import footprint.impact.solve.ProcessContributions;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.input.rows.InputRow;
import footprint.input.rows.StudyRow.Field;
import footprint.interpretation.Assessor;
import footprint.interpretation.Profile;
import footprint.inventory.system.StudiedProduct;
import footprint.standards.allocation.AllocationRule;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the aggregated ILCD datasets of a run. Any thread may use it. */
public final class Exporter {
    private final Assessor assessor;
    private final Method method;
    private final boolean disclosesInputs;
    private final List<LocatedFlow> flows;
    private final long[] flowKeys;

    /** The XML that names each indicator of the method. */
    private final List<Map.Entry<Indicator, String>> indicators;

    /** The XML of each flow's exchange between its number and its amount. It is the same in every dataset, so it is built once. */
    private final byte[][] exchanges;

    /**
     * The solutions under mass allocation, if they are needed: biogenic CO2 is allocated by mass whatever key the other flows
     * follow (PEF method, 4.4.10.2).
     */
    private final @Nullable Solutions byMass;

    private Exporter(Exporter shared, Assessor assessor) {
        this.assessor = assessor;
        method = shared.method;
        disclosesInputs = shared.disclosesInputs;
        flows = shared.flows;
        flowKeys = shared.flowKeys;
        indicators = shared.indicators;
        exchanges = shared.exchanges;
        byMass = shared.byMass;
    }

    private Exporter(
            Assessor assessor,
            Method method,
            boolean disclosesInputs,
            long[] flowKeys,
            byte[][] exchanges,
            @Nullable Solutions byMass) {
        this.assessor = assessor;
        this.method = method;
        this.disclosesInputs = disclosesInputs;
        this.flows = assessor.flows().flows();
        this.flowKeys = flowKeys;
        indicators = method.edition().indicators().entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(indicator -> Map.entry(
                        indicator.getValue(),
                        new Xml()
                                .reference(
                                        "referenceToLCIAMethodDataSet",
                                        new Reference(
                                                Reference.Kind.METHOD,
                                                indicator.getKey(),
                                                indicator.getValue().title()))
                                .finish()))
                .toList();
        this.exchanges = exchanges;
        this.byMass = byMass;
    }

    public static Exporter of(Assessor assessor, Method method, boolean disclosesInputs) {
        List<LocatedFlow> flows = assessor.flows().flows();
        byte[][] exchanges = flows.stream()
                .map(flow -> bytes(exchange(
                        new Reference(
                                Reference.Kind.FLOW,
                                flow.flow().uuid(),
                                flow.flow().name()),
                        flow.location(),
                        flow.flow().input())))
                .toArray(byte[][]::new);
        Solutions byMass = flows.stream().noneMatch(flow -> flow.flow().isBiogenicCarbonDioxide())
                ? null
                : assessor.model().alternatives().stream()
                        .filter(alternative -> alternative.rule() == AllocationRule.MASS)
                        .findFirst()
                        .map(alternative ->
                                assessor.solutions().with(alternative.amounts()).withDefaultA())
                        .orElse(null);
        return new Exporter(
                assessor,
                method,
                disclosesInputs,
                flows.stream().mapToLong(Dataset::keyOf).toArray(),
                exchanges,
                byMass);
    }

    /** For the leaf products that this assessor knows. */
    public Exporter with(Assessor other) {
        return new Exporter(this, other);
    }

    /** Given a product's profile. Where the dataset needs no other, that saves working it out again. */
    public Optional<Dataset> datasetOf(Profile profile) {
        Calculable subject = Calculable.of(profile.result().studied());
        return datasetOf(
                subject,
                profile.detailed() || profile.result().product().isIntermediate()
                        ? assessor.forDataset(subject)
                        : profile);
    }

    public Stream<Support> support() {
        return Stream.concat(
                Support.common(), flows.stream().map(LocatedFlow::flow).map(Support::elementary));
    }

    /** Empty for a withheld product. An intermediate takes the default A (PEF method, 4.4.8.12). */
    public Optional<Dataset> datasetOf(Calculable subject) {
        return datasetOf(subject, assessor.forDataset(subject));
    }

    /** Those that a dataset's amounts are of, in order. */
    public List<LocatedFlow> flows() {
        return flows;
    }

    private Optional<Dataset> datasetOf(Calculable subject, Profile profile) {
        return datasetOf(subject, profile, false);
    }

    /** The profile is the subject's, with the default A. A dataset that stops at the gate has a UUID of its own. */
    public Optional<Dataset> datasetOf(Calculable subject, Profile profile, boolean atGate) {
        Result result = profile.result();
        StudiedProduct studied = result.studied();
        if (result.isWithheld()) {
            return Optional.empty();
        }

        DatasetsUsed.Used used = assessor.datasetsUsedBy(result);
        Optional<double[]> inventory =
                used.lacksInventory() ? Optional.empty() : assessor.flows().of(result);
        List<ProcessContributions.Part> lacking = inventory.isPresent() || !disclosesInputs
                ? List.of()
                : assessor.contributions().of(result).stream()
                        .filter(part -> !assessor.flows().isKnown(part.leaf()))
                        .toList();
        double[] amounts =
                inventory.map(known -> withCarbonByMass(subject, known)).orElse(new double[0]);
        Function<Field, String> fact = field -> assessor.fact(studied, field);
        List<Obstacle> obstacles = Obstacle.of(profile, inventory.isPresent(), fact);
        var description = new Description(new Documentation(profile, used, assessor.model(), fact), obstacles, atGate);
        InputRow.Product product = studied.product();
        String head = description.write(
                        assessor.label(product) + " Factors: "
                                + method.edition().name(),
                        disclosure(lacking))
                + "<exchanges>\n<exchange dataSetInternalID=\"0" + exchange(description.flow, "", false)
                + amount(product.referenceAmount() * product.measure().unit().size());
        return Optional.of(new Dataset(
                product,
                description.uuid,
                head,
                amounts,
                results(result.total()),
                description.support,
                obstacles,
                Obstacle.lackingIn(fact),
                Dataset.fingerprint(head, flowKeys, amounts, result.total())));
    }

    private double[] withCarbonByMass(Calculable subject, double[] amounts) {
        if (byMass != null) {
            double[] carbon = assessor.flows().of(assessor.contributions().of(subject.in(byMass)));
            IntStream.range(0, amounts.length)
                    .filter(i -> flows.get(i).flow().isBiogenicCarbonDioxide())
                    .forEach(i -> amounts[i] = carbon[i]);
        }
        return amounts;
    }

    private String disclosure(List<ProcessContributions.Part> lacking) {
        if (lacking.isEmpty()) {
            return "";
        }
        return " Inputs with no inventory: %s."
                .formatted(lacking.stream()
                        .collect(Collectors.groupingBy(
                                part -> part.leaf().node(),
                                LinkedHashMap::new,
                                Collectors.summingDouble(ProcessContributions.Part::amount)))
                        .entrySet()
                        .stream()
                        .map(input -> "%s %s of %s"
                                .formatted(
                                        Words.figure(input.getValue()),
                                        input.getKey().measure().unit(),
                                        input.getKey().name()))
                        .collect(Collectors.joining("; ")));
    }

    private String results(Impacts scores) {
        var xml = new Xml().open("LCIAResults");
        for (Map.Entry<Indicator, String> indicator : indicators) {
            double score = scores.get(indicator.getKey());
            if (!Double.isNaN(score)) {
                xml.open("LCIAResult")
                        .insert(indicator.getValue())
                        .value("meanAmount", String.valueOf(score))
                        .close();
            }
        }
        return scores.stream().allMatch(Double::isNaN) ? "" : xml.finish();
    }

    public byte[] write(Dataset dataset, int version) {
        var out = new ByteArrayOutputStream(1 << 14);
        out.writeBytes(bytes(dataset.head()
                .replace(
                        Description.VERSION,
                        "<common:dataSetVersion>" + Dataset.label(version) + "</common:dataSetVersion>")));
        int id = 0;
        for (int i = 0; i < dataset.amounts().length; i++) {
            if (dataset.amounts()[i] != 0) {
                out.writeBytes(bytes("<exchange dataSetInternalID=\"" + ++id));
                out.writeBytes(exchanges[i]);
                out.writeBytes(bytes(amount(dataset.amounts()[i])));
            }
        }
        out.writeBytes(bytes("</exchanges>\n" + dataset.results() + "</processDataSet>\n"));
        return out.toByteArray();
    }

    private static String exchange(Reference flow, String location, boolean input) {
        return "\">"
                + new Xml()
                        .reference("referenceToFlowDataSet", flow)
                        .value("location", location)
                        .value("exchangeDirection", input ? "Input" : "Output")
                        .finish()
                        .replace("\n", "");
    }

    private static String amount(double value) {
        String figure = Figures.of(value);
        return "<meanAmount>" + figure + "</meanAmount><resultingAmount>" + figure + "</resultingAmount></exchange>\n";
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
