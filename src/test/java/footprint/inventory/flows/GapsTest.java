package footprint.inventory.flows;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.IlcdZip;
import footprint.WorkspaceCase;
import footprint.input.format.mapping.MappingFiles;
import footprint.input.sheet.Unreadable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The product x takes 1 kg of the first process of a SimaPro file. */
class GapsTest extends WorkspaceCase {
    private static final String CO2 = "Emissions to air\nCarbon dioxide, fossil;;kg;2";
    private static final String METHANE = "08a91e70-3ddc-11dd-9610-0050c2490048";

    private static String process(String name, String... sections) {
        return "Process\n\nCategory type\nmaterial\n\nProducts\n%s;kg;1;100;not defined;Others\n\n%s\n\nEnd\n"
                .formatted(name, String.join("\n\n", sections));
    }

    private int run(String... processes) throws IOException {
        return work.file(
                        "background/db.csv",
                        "{SimaPro 9.5}\n{processes}\n{CSV separator: Semicolon}\n{Decimal separator: .}\n",
                        String.join("\n", processes))
                .file("products.csv", "product,unit", "x,kg")
                .file("inputs.csv", "activity,item,amount,unit", "x,resin,1,kg")
                .run();
    }

    private List<String> codesWithFiles() throws IOException {
        return work.rows("problems.csv").stream()
                .map(row -> row.get("code") + " " + row.get("file"))
                .toList();
    }

    /** Fills in every row of the file to confirm, and drops it back in. */
    private void confirm(String to, String reason) throws IOException {
        var lines = new ArrayList<>(List.of("name,kind,compartment,unit,to,reason"));
        work.rows("mappings-to-confirm.csv")
                .forEach(row -> lines.add("\"%s\",%s,\"%s\",%s,%s,%s"
                        .formatted(
                                row.get("name"),
                                row.get("kind"),
                                row.get("compartment"),
                                row.get("unit"),
                                to,
                                reason)));
        work.file("mappings.csv", lines.toArray(String[]::new)).run();
    }

    @Test
    void acceptedGapsLeaveAProductCompleteAndAreReported() throws IOException {
        run(process("resin", "Materials/fuels\nglue;kg;1", CO2 + "\nSmoke;;g;9\nSoot;;kg;1"));
        assertThat(codesWithFiles())
                .containsExactly("unknown-flow background/db.csv", "unlinked-input background/db.csv");
        assertThat(work.rows("problems.csv").get(0).get("message"))
                .containsSubsequence("Soot", "Smoke", "particulate_matter");

        confirm("none", "");
        assertThat(work.problems("error")).contains("missing-reason mappings.csv F2");

        work.file(
                        "mappings.csv",
                        "name,to,reason",
                        "glue,none,A trace",
                        "smoke,none,A trace",
                        "soot,none,A trace",
                        "\"Carbon dioxide, fossil\",none,No gap")
                .run();
        assertThat(work.withStatus("complete")).containsExactly("x");
        work.expectClimate("x", 2);
        assertThat(work.rows("dataset-defects.csv"))
                .hasSize(3)
                .allMatch(row -> row.get("effect").equals("accepted"));
        try (Stream<Path> files = Files.walk(work.output.resolve("portfolio").toRealPath())) {
            assertThat(files.filter(file -> file.endsWith("x.confidential.html")))
                    .anySatisfy(page -> assertThat(page).content().contains("Reason: A trace"));
        }
    }

    @Test
    void aMainFlowEmptiesItsCategoryUntilItIsMapped() throws IOException {
        String resin = process("resin", "Resources\nWater, canal;in water;kg;2000", CO2);
        run(resin);
        assertThat(work.result("x").get("water_use")).isEmpty();
        work.expectClimate("x", 2);

        confirm("none", "Unknown source");
        assertThat(codesWithFiles()).containsExactly("unknown-flow background/db.csv");
        assertThat(work.result("x").get("water_use")).isEmpty();

        work.file("mappings.csv", "name,compartment,to", "\"Water, canal\",resource,river water")
                .run();
        work.expect("x", "water_use", 2 * 42.95);
        assertThat(work.rows("flow-mapping.csv"))
                .extracting(row -> row.get("basis") + " " + row.get("factor"))
                .containsExactly("name 1.0", "mappings 0.001");
    }

    @Test
    void aMappingNamesTheProviderOfAnUnlinkedInput() throws IOException {
        work.climate("adhesive,kg,3");
        run(process("resin", "Materials/fuels\nglue;g;500", CO2));
        confirm("adhesive", "");

        work.expectClimate("x", 2 + 0.5 * 3);
        assertThat(work.rows("mappings-to-confirm.csv")).isEmpty();

        work.file("mappings.csv", "name,to", "glue,nothing known").run();
        assertThat(codesWithFiles()).contains("faulty-mapping background/db.csv");
    }

    @Test
    void anEmptyProcessIsUnknownAloneAndAMissingSupplierToOthers() throws IOException {
        run(process("resin"));
        assertThat(codesWithFiles()).containsExactly("empty-inventory background/db.csv");
        assertThat(work.result("x").get("climate_change")).isEmpty();

        run(process("resin", "Materials/fuels\nscrap;kg;1", CO2), process("scrap"));
        assertThat(codesWithFiles()).contains("empty-provider background/db.csv");
        work.expectClimate("x", 2);

        confirm("none", "Scrap is free of burdens");
        assertThat(work.withStatus("complete")).containsExactly("x");
    }

    @Test
    void doubtfulFlowsAreNamed() throws IOException {
        run(process(
                "resin",
                "Resources\nWater, river, NL;in water;m3;5\nUranium ore;in ground;kg;1",
                "Emissions to air\nCarbon dioxide;;kg;1\nAmmonia;low. pop.;kg;1",
                "Emissions to water\nWater;river;m3;5"));

        assertThat(codesWithFiles())
                .containsExactlyInAnyOrder(
                        "assumed-fossil background/db.csv",
                        "compartment-factor background/db.csv",
                        "flow-unit background/db.csv",
                        "water-places background/db.csv");
    }

    @Test
    void anEmissionListedAsAnInputIsNamedButNoGap() throws IOException {
        new IlcdZip()
                .flow("resin", "Product")
                .process("resin", IlcdZip.exchange("resin", "Output", 1), IlcdZip.exchange(IlcdZip.CO2, "Input", 3))
                .write(work.place("background/ilcd.zip"));
        run(process("other", CO2));

        assertThat(codesWithFiles()).containsExactly("against-direction background/ilcd.zip");
        assertThat(work.withStatus("complete")).containsExactly("x");
    }

    @Test
    void aCoProductWithoutAllocationIsAGapUntilItIsAccepted() throws IOException {
        run(process("resin", CO2).replace("resin;kg;1;100;not defined;Others", "resin;kg;1\nwax;kg;4"));
        assertThat(codesWithFiles()).containsOnly("unallocated-coproduct background/db.csv");
        assertThat(work.rows("problems.csv"))
                .extracting(row -> row.get("message"))
                .satisfiesExactlyInAnyOrder(
                        message -> assertThat(message).contains("wax (4.00 kg)"),
                        message -> assertThat(message).contains("1 dataset", "used by no product"));
        assertThat(work.withStatus("incomplete")).containsExactly("x");
        work.expectClimate("x", 2);

        confirm("none", "The wax has no value");
        assertThat(work.withStatus("complete")).containsExactly("x");
    }

    @Test
    void theGapsOfManyDatasetsAreOneWarning() throws IOException {
        run(IntStream.range(0, 9)
                .mapToObj(i -> process(
                        i == 0 ? "resin" : "step" + i,
                        "Materials/fuels\nstep%d;kg;1".formatted(i % 8 + 1).replace("step1;kg;1", "step1;kg;0.5"),
                        "Emissions to air\nSoot;;kg;" + (i + 1)))
                .toArray(String[]::new));

        assertThat(work.rows("problems.csv"))
                .singleElement()
                .satisfies(row -> assertThat(row.get("message")).contains("9 datasets", "Soot (9.00 kg"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,compartment,subcompartment,unit,ef_uuid,ef_unit,factor\nMarsh gas,air,unspecified,kg,%s,kg,0.5",
                "SourceFlowName,SourceFlowContext,SourceUnit,ConversionFactor,TargetFlowUUID,TargetUnit\nMarsh gas,emission/air,kg,0.5,%s,kg",
                "00000000-0000-0000-0000-000000000001;%s;0.5;Marsh gas;Elementary flows/Emission to air/unspecified",
                "{\"update\": [{\"source\": {\"name\": \"Marsh gas\", \"context\": [\"air\"]}, \"target\": {\"uuid\": \"%s\"}, \"conversion_factor\": 0.5}]}"
            })
    void aPublishedFileServesWithoutThePackage(String content) throws IOException {
        work.file(content.startsWith("{") ? "method/map.json" : "method/map.csv", content.formatted(METHANE));
        run(process("resin", "Emissions to air\nMarsh gas;;kg;4"));

        work.expectClimate("x", 4 * 0.5 * 29.8);
        assertThat(codesWithFiles()).isEmpty();
    }

    @Test
    void aFileThatMapsToAnotherListIsNamed() throws IOException {
        work.file("method/map.csv", "name,ef_uuid", "Soot,1234");
        run(process("resin", CO2));

        assertThat(codesWithFiles()).containsExactly("unused-mapping-file method/map.csv");
    }

    @Test
    void aDamagedMappingFileIsReadOrRefused() throws IOException {
        var random = new Random(1);
        for (String sound : List.of(
                "{\"update\": [{\"source\": {\"name\": \"a\", \"context\": [\"air\"]}, \"conversion_factor\": 0.5}]}",
                "name,ef_uuid,factor\n\"a\",b,0.5\n")) {
            for (int i = 0; i < 200; i++) {
                byte[] bytes = sound.getBytes(StandardCharsets.UTF_8);
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
                Path file = Files.write(
                        folder.resolve("map.csv"),
                        Arrays.copyOf(bytes, bytes.length - random.nextInt(2) * random.nextInt(bytes.length)));
                try {
                    assertThat(MappingFiles.read("map.csv", file).orElse(List.of()))
                            .allMatch(row -> Double.isFinite(row.factor()));
                } catch (Unreadable e) {
                    assertThat(e.reason()).isNotBlank();
                }
            }
        }
    }

    @Test
    void ownRowsTakeForeignSpellingsAndTheirCountrysFactor() throws IOException {
        work.file("products.csv", "product,unit", "x,kg")
                .file("mappings.csv", "name,to,reason", "Smoke,none,A trace")
                .file(
                        "emissions.csv",
                        "activity,flow,compartment,amount,unit,location",
                        "x,\"Methane, non-fossil\",air,2,kg,",
                        "x,ammonia,air,1,kg,DE-BY",
                        "x,\"Heat, waste\",air,5,MJ,",
                        "x,Smoke,air,1,g,")
                .run();

        work.expectClimate("x", 2 * 27);
        work.expect("x", "acidification", 4);
        assertThat(work.withStatus("complete")).containsExactly("x");
    }
}
