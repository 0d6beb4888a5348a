package footprint.app.benchmark;

import footprint.basics.method.Flow;
import footprint.basics.method.Method;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A seeded database of linked unit processes, as EcoSpold 2 or SimaPro CSV. Its figures mean nothing.
 * Each process has ten suppliers and thirty emissions, and the first half form one loop. Flows go by name, so each has to be mapped.
 */
record SyntheticDatabase(RandomGenerator random, List<Emission> kinds, int processes) {
    private static final int KINDS_OF_FLOW = 2000;
    private static final int SUPPLIERS = 10;
    private static final int EMISSIONS = 30;
    private static final List<String> MEDIA = List.of("air", "water", "soil");

    private static final String ACTIVITY = """
            <?xml version="1.0" encoding="UTF-8"?>
            <ecoSpold xmlns="http://www.EcoInvent.org/EcoSpold02"><activityDataset><activityDescription>
            <activity id="%s" type="1"><activityName xml:lang="en">making %s</activityName></activity>
            <geography><shortname xml:lang="en">GLO</shortname></geography></activityDescription>
            <flowData>%s</flowData></activityDataset></ecoSpold>
            """;

    private static final String SIMAPRO_HEADER = """
            {SimaPro 9.5.0.0}
            {processes}
            {Project: made-up benchmark}
            {CSV separator: Semicolon}
            {Decimal separator: .}

            """;

    record Emission(String name, String medium) {}

    private record Draw<T>(T what, double amount) {}

    /** Takes up to 2,000 of the method's emissions whose name fits one flow. */
    static SyntheticDatabase of(RandomGenerator random, Method method, int processes) {
        List<Emission> kinds = method.flows().stream()
                .filter(flow -> flow.unit().equals("kg")
                        && !flow.factors().isEmpty()
                        && flow.name().matches("[\\w ,()-]+"))
                .sorted(Comparator.comparing(Flow::uuid))
                .flatMap(flow -> MEDIA.stream().filter(flow::isIn).map(medium -> new Emission(flow.name(), medium)))
                .filter(emission -> method.match(emission.name, emission.medium).size() == 1)
                .distinct()
                .limit(KINDS_OF_FLOW)
                .toList();
        return new SyntheticDatabase(random, kinds, processes);
    }

    void writeEcoSpold(Path file) throws IOException {
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (int i = 0; i < processes; i++) {
                var exchanges = new StringBuilder(product(i, 1, "", "<outputGroup>0</outputGroup>"));
                for (Draw<Integer> supplier : suppliersOf(i)) {
                    exchanges.append(product(
                            supplier.what,
                            supplier.amount,
                            " activityLinkId=\"" + SyntheticIlcd.uuid("process", supplier.what) + "\"",
                            "<inputGroup>5</inputGroup>"));
                }
                emissions().forEach(emission -> exchanges.append(elementary(emission.what, emission.amount)));
                zip.putNextEntry(new ZipEntry("datasets/" + SyntheticIlcd.uuid("process", i) + ".spold"));
                zip.write(ACTIVITY.formatted(SyntheticIlcd.uuid("process", i), "D" + i, exchanges)
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private static String product(int process, double amount, String link, String group) {
        return "<intermediateExchange amount=\"" + amount + "\" intermediateExchangeId=\""
                + SyntheticIlcd.uuid("flow", process) + "\"" + link + "><name xml:lang=\"en\">D" + process
                + "</name><unitName xml:lang=\"en\">kg</unitName>" + group + "</intermediateExchange>\n";
    }

    private static String elementary(Emission emission, double amount) {
        return "<elementaryExchange amount=\"" + amount + "\" elementaryExchangeId=\""
                + SyntheticIlcd.uuid(emission.name + emission.medium, 0) + "\"><name xml:lang=\"en\">" + emission.name
                + "</name><unitName xml:lang=\"en\">kg</unitName><uncertainty><lognormal meanValue=\"" + amount
                + "\" variance=\"0.04\" varianceWithPedigreeUncertainty=\"0.04\"/></uncertainty>"
                + "<compartment><compartment xml:lang=\"en\">" + emission.medium
                + "</compartment><subcompartment xml:lang=\"en\">unspecified</subcompartment></compartment>"
                + "<outputGroup>4</outputGroup></elementaryExchange>\n";
    }

    void writeSimaPro(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file, StandardCharsets.ISO_8859_1)) {
            out.write(SIMAPRO_HEADER);
            for (int i = 0; i < processes; i++) {
                out.write("Process\n\nCategory type\nmaterial\n\nType\nUnit process\n\nProducts\nD" + i
                        + ";kg;1;100;not defined;Made up;\n\nMaterials/fuels\n");
                for (Draw<Integer> supplier : suppliersOf(i)) {
                    out.write("D" + supplier.what + ";kg;" + supplier.amount + ";Undefined;0;0;0;\n");
                }
                List<Draw<Emission>> emissions = emissions();
                for (String medium : MEDIA) {
                    out.write("\nEmissions to " + medium + "\n");
                    for (Draw<Emission> emission : emissions) {
                        out.write(
                                emission.what.medium.equals(medium)
                                        ? emission.what.name + ";;kg;" + emission.amount + ";Lognormal;1.5;0;0;\n"
                                        : "");
                    }
                }
                out.write("\nEnd\n\n");
            }
        }
    }

    private List<Draw<Integer>> suppliersOf(int process) {
        return IntStream.range(0, SUPPLIERS)
                .mapToObj(k -> new Draw<>(
                        Synthetic.supplierOf(process, k, processes / 2, random), random.nextDouble(0.001, 0.09)))
                .toList();
    }

    private List<Draw<Emission>> emissions() {
        return IntStream.range(0, EMISSIONS)
                .mapToObj(k -> new Draw<>(kinds.get(random.nextInt(kinds.size())), random.nextDouble(1e-6, 1e-3)))
                .toList();
    }
}
