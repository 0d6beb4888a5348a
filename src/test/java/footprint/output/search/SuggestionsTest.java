package footprint.output.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import footprint.IlcdZip;
import footprint.WorkspaceCase;
import footprint.basics.method.BuiltInMethod;
import footprint.basics.method.Flow;
import footprint.basics.process.ProcessDataset;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestionsTest extends WorkspaceCase {
    private static final String FILE = "mappings-to-confirm.csv";

    private static List<String> suggested(CSVRecord row) {
        return Stream.of("suggestion_1", "suggestion_2", "suggestion_3")
                .map(row::get)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private Map<String, List<String>> suggestions() throws IOException {
        return work.rows(FILE).stream().collect(Collectors.toMap(row -> row.get("name"), SuggestionsTest::suggested));
    }

    /** Does what the user is told to: copies a suggestion to the column to, and saves the file in the input folder. */
    private List<CSVRecord> confirm(List<CSVRecord> rows, int number) throws IOException {
        try (var out = CSVFormat.DEFAULT.print(work.place(FILE), StandardCharsets.UTF_8)) {
            out.printRecord(rows.get(0).toMap().keySet());
            for (CSVRecord row : rows) {
                Map<String, String> cells = row.toMap();
                cells.put("to", row.get("to").isEmpty() ? row.get("suggestion_" + number) : row.get("to"));
                out.printRecord(cells.values());
            }
        }
        return rows.stream()
                .filter(row -> !row.get("suggestion_" + number).isEmpty())
                .toList();
    }

    private void inputs(String... items) throws IOException {
        work.file("products.csv", "product,unit", "loaf,kg")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        Stream.of(items)
                                .map(item -> "loaf,\"%s\",1,kg".formatted(item))
                                .collect(Collectors.joining("\n")));
    }

    @Test
    void anItemGetsTheSameThingOrNothing() throws IOException {
        work.climate(
                "Celery salt,kg,1",
                "\"Salt, white\",kg,1",
                "Salt cod,kg,1",
                "\"Tofu, nature\",kg,1",
                "\"Oil, sunflower\",kg,1",
                "Rye flour,kg,1",
                "\"Sodium hydroxide, 50%\",kg,1",
                "\"Polyethylene terephthalate, granulate\",kg,1",
                "Butene,kg,1",
                "Waste polyethylene,kg,1",
                "Non-hazardous waste,kg,1",
                "\"Onion, cooked\",kg,1",
                "\"Onion, raw\",kg,1",
                "wheat production | straw | CH,kg,1",
                "Steam,MJ,1",
                "Refrigerant R134a,kg,1");
        inputs(
                "Salt",
                "Natural gas",
                "Olive oil",
                "Organic sunflower oil",
                "Flour",
                "caustic soda",
                "PET",
                "pet food",
                "Butane",
                "Polyethylene",
                "hazardous waste",
                "Onoins",
                "Wheat",
                "Steam, saturated",
                "R-134a",
                "Refrigerant R404A");

        assertThat(work.run()).isOne();

        Map<String, List<String>> found = new HashMap<>(suggestions());
        found.values().removeIf(List::isEmpty);
        assertThat(found)
                .isEqualTo(Map.of(
                        "Salt",
                        List.of("Salt, white"),
                        "Organic sunflower oil",
                        List.of("Oil, sunflower"),
                        "Flour",
                        List.of("Rye flour"),
                        "caustic soda",
                        List.of("Sodium hydroxide, 50%"),
                        "PET",
                        List.of("Polyethylene terephthalate, granulate"),
                        "Onoins",
                        List.of("Onion, raw", "Onion, cooked"),
                        "R-134a",
                        List.of("Refrigerant R134a")));
        assertThat(work.err).doesNotContain("Celery");
        assertThat(work.output.resolve("portfolio/" + FILE)).content().contains("'Steam' is per MJ");
    }

    @Test
    void aCandidateIsUsableEndsAtTheGateAndHasOneMeaning() throws IOException {
        work.file(
                "background/datasets.csv",
                "dataset,name,unit,boundary,climate_change",
                "s1,\"Sugar, white\",kg,consumer,9",
                "s2,\"Sugar, brown\",kg,gate,",
                "s3,\"Sugar, cane\",kg,gate,2",
                "s4,\"Sugar, cane\",t,gate,3000",
                "=s5,\"=Sugar, beet\",kg,gate,1");
        work.file("products.csv", "product,unit", "loaf,kg", "bun,kg")
                .file("inputs.csv", "activity,item,amount,unit", "loaf,Sugar,1.5,kg", "bun,sugar,500,g")
                .run();

        assertThat(suggestions().values()).containsExactly(List.of("s3", "s4"));

        confirm(work.rows(FILE), 2);
        assertThat(work.run()).as(work.err).isZero();
        work.expectClimate("loaf", 1.5 * 3);
    }

    @Test
    void savingALaterCopyOverAnEarlierOneLosesNothing() throws IOException {
        work.climate("\"Salt, white\",kg,1", "\"Sugar, white\",kg,2");
        inputs("Salt");
        work.run();
        confirm(work.rows(FILE), 1);
        inputs("Salt", "Sugar");
        work.run();
        confirm(work.rows(FILE), 1);

        assertThat(work.run()).as(work.err).isZero();
        work.expectClimate("loaf", 1 + 2);
        assertThat(work.rows(FILE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "R134a | HFC-134a",
                "R-22 | HCFC-22",
                "N2O | nitrous oxide",
                "NOx | Nitrogen oxides",
                "Sulphur dioxide | sulfur dioxide",
                "Carbon monoxide (non-fossil) | carbon monoxide (biogenic)",
                "Methane, fossil | methane (fossil)",
                "Ethane, 1,1,1,2-tetrafluoro-, HFC-134a | HFC-134a",
                "Particulates, < 2.5 um | particles (PM2.5)",
                "PM10 | particles (PM10)",
                "Chromium VI | chromium (vi)",
                "amonia | ammonia",
                "Coal, hard | hard coal",
                "R404A |",
                "R134 |",
                "ethane |",
                "nitrite |",
                "hazardous waste |"
            })
    void aFlowGetsTheSameSubstanceOrNothing(String name, @Nullable String expected) {
        assertThat(new FlowSearch(BuiltInMethod.EF_3_1)
                        .named(name).stream().map(Flow::name).distinct())
                .containsExactlyElementsOf(Stream.ofNullable(expected).toList());
    }

    @Test
    void aFlowsRowHasItsCompartmentAndFactor() throws IOException {
        work.file("products.csv", "product,unit", "loaf,kg")
                .file(
                        "emissions.csv",
                        "activity,flow,compartment,amount,unit",
                        "loaf,laughing gas,to the air,2,kg",
                        "loaf,\"Watter, river\",resource,500,kg")
                .run();

        confirm(work.rows(FILE), 1);

        assertThat(work.run()).as(work.err).isZero();
        // EF 3.1 gives 273 kg CO2 eq per kg, and 42.95 m3 per m3.
        work.expectClimate("loaf", 2 * 273);
        work.expect("loaf", "water_use", 0.5 * 42.95);
    }

    @Test
    void everySuggestionFromPublishedFilesWorksAsItIs() throws Exception {
        Path data = Path.of(System.getProperty("footprint.data", "../shared/data"));
        assumeTrue(Files.isDirectory(data), "Skipped: the public reference data are not at " + data);
        for (String file : List.of(
                "agribalyse/synthese.csv", "agribalyse/detail-par-etape.csv", "plasticseurope/ecoprofiles-ilcd.zip")) {
            Files.copy(
                    data.resolve(file), work.place("background/" + Path.of(file).getFileName()));
        }
        List<String> polymers = IlcdZip.read(data.resolve("plasticseurope/ecoprofiles-ilcd.zip")).stream()
                .map(ProcessDataset::id)
                .toList();
        work.file(
                "background/datasets.csv",
                "dataset,unit",
                polymers.stream().map(id -> id + ",kg").collect(Collectors.joining("\n")));
        inputs(Stream.concat(
                        polymers.stream(),
                        Stream.of(
                                "Salt",
                                "Natural gas",
                                "Farine de blé",
                                "Eggs",
                                "Butter",
                                "PET",
                                "HDPE",
                                "PVC",
                                "caustic soda"))
                .toArray(String[]::new));
        String[] quick = {"--set", "report=false", "--set", "datasets=false"};
        work.run(quick);
        List<CSVRecord> rows = work.rows(FILE);
        Map<String, List<String>> found = suggestions();
        assertThat(found.get("Salt").get(0)).startsWith("Salt, white").endsWith("at the factory gate");
        assertThat(found.get("Farine de blé"))
                .isNotEmpty()
                .allMatch(name -> name.startsWith("Wheat flour") && name.endsWith("gate"));
        assertThat(found.get("Natural gas")).isEmpty();

        for (int number = 1; number <= 3; number++) {
            List<String> copied =
                    confirm(rows, number).stream().map(row -> row.get("name")).toList();
            work.run(quick);

            assertThat(work.rows(FILE).stream()
                            .filter(row -> row.get("to").isEmpty())
                            .map(row -> row.get("name")))
                    .doesNotContainAnyElementsOf(copied);
            assertThat(work.rows("problems.csv"))
                    .noneMatch(row ->
                            row.get("file").equals(FILE) || row.get("code").equals("faulty-mapping"));
        }
    }
}
