package footprint.inventory.background;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import footprint.WorkspaceCase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

/** Takes a bakery on unedited public databases to a complete, rated result, by doing only what the runs say. */
class BakeryTest extends WorkspaceCase {
    private static final Path DATA = Path.of(System.getProperty("footprint.data", "../shared/data"));
    private static final String MAPPINGS = "mappings-to-confirm.csv";
    private static final String ROLES = "roles-to-confirm.csv";
    private static final int MOST_ROUNDS = 4;

    @Test
    void followingTheMessagesEndsCompleteAndRated() throws IOException {
        assumeTrue(
                Files.isDirectory(DATA),
                "Skipped: the public reference data are not at " + DATA + " (see docs/testing.md)");
        copy(
                "method",
                "ef-3.1/characterisation-factors.csv.gz",
                "ef-3.1/elementary-flows.csv.gz",
                "ef-3.1/normalisation-weighting.csv");
        copy(
                "background",
                "agribalyse/synthese.csv",
                "agribalyse/detail-par-etape.csv",
                "plasticseurope/ecoprofiles-ilcd.zip",
                "jsonld/uslci-2024-schema2.zip");
        describeBakery();

        run();
        assertThat(work.withStatus("withheld")).containsExactlyInAnyOrder("white", "rye");
        assertThat(codes()).contains("unknown-item", "unbound-role", "past-the-gate");

        String polymer = quoted(
                "with the id (\\S+)",
                open(MAPPINGS, "to").stream()
                        .filter(row -> row.get("name").equals("LDPE"))
                        .findFirst()
                        .orElseThrow()
                        .get("comment"));
        work.file("datasets.csv", "dataset,unit", polymer + ",kg");
        takeFoodsAtTheGate();
        confirm(ROLES, "dataset", Map.of());
        confirm(MAPPINGS, "to", Map.of("LDPE", polymer));
        run();
        assertThat(work.problems("error")).isEmpty();
        assertThat(codes()).doesNotContain("past-the-gate");
        assertThat(open(ROLES, "dataset")).isEmpty();
        assertThat(work.withStatus("incomplete")).containsExactlyInAnyOrder("white", "rye");
        assertThat(work.result("white").get("water_use"))
                .as("the polymer's water has no unit yet")
                .isEmpty();

        closeGaps();
        assertThat(work.withStatus("complete")).containsExactlyInAnyOrder("white", "rye");
        assertThat(work.result("white").get("dqr")).isEmpty();
        assertThat(messages("outlying-dataset"))
                .anyMatch(text -> text.contains("LDPE") && text.contains("ionising_radiation"));

        rate();
        work.run("--set", "datasets=false");
        assertThat(work.problems("error")).isEmpty();
        assertThat(work.withStatus("complete")).containsExactlyInAnyOrder("white", "rye");
        for (String bread : List.of("white", "rye")) {
            assertThat(Double.parseDouble(work.result(bread).get("single_score")))
                    .isPositive();
            assertThat(work.result(bread).get("dqr")).as(bread + " dqr").isNotEmpty();
            assertThat(Double.parseDouble(work.result(bread).get("dqr"))).isBetween(1.0, 5.0);
        }
        // Agribalyse gives the flour 0.59 kg CO2 eq per kg, and 0.04 m3 of gas burn to some 0.08 kg. Published loaves
        // stay under 1.5 kg.
        assertThat(Double.parseDouble(work.result("white").get("climate_change")))
                .isBetween(0.55 * 0.59 + 0.08, 1.5);
        assertThat(reportPages())
                .anyMatch(page -> page.contains("These roles and items have no dataset")
                        && page.contains("Accepted gap: Yeast was left out")
                        && page.contains("Accepted gap (unconverted unit)"));
    }

    private void copy(String target, String... files) throws IOException {
        for (String file : files) {
            Files.copy(
                    DATA.resolve(file), work.place(target + "/" + Path.of(file).getFileName()));
        }
    }

    private void describeBakery() throws IOException {
        work.file(
                        "products.csv",
                        "product,unit,kind,mass_kg,volume_l",
                        "white,piece,final,0.8,3",
                        "rye,piece,final,0.75,2")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit,fate,stage",
                        "white,Wheat flour,0.55,kg,,",
                        "white,Tap water,0.33,kg,,",
                        "white,Salt,10,g,,",
                        "white,Yeast,12,g,,",
                        "white,Sunflower oil,15,g,,",
                        "white,bag,8,g,packaging,",
                        "white,Natural gas,0.04,m3,,manufacturing",
                        "rye,Rye flour,0.5,kg,,",
                        "rye,Tap water,0.35,kg,,",
                        "rye,Salt,10,g,,",
                        "rye,Sugar,10,g,,",
                        "rye,bag,7,g,packaging,",
                        "rye,Natural gas,0.05,m3,,manufacturing")
                .file("materials.csv", "material,virgin,disposal", "bag,LDPE,Landfill")
                .file("electricity.csv", "activity,amount,unit,location", "white,0.2,kWh,US", "rye,0.25,kWh,US")
                .file(
                        "inbound.csv",
                        "activity,item,origin,goods",
                        "*,*,Europe,",
                        "*,Tap water,,none",
                        "*,Natural gas,,none")
                .file(
                        "delivery.csv",
                        "product,direct,centre,retail,local,intracontinental,international",
                        "*,0,0,100%,100%,0,0")
                .file("losses.csv", "product,distribution,consumer,kind", "*,2%,5%,food");
    }

    private void run() {
        work.run("--set", "report=false", "--set", "datasets=false");
    }

    private void takeFoodsAtTheGate() throws IOException {
        for (String message : messages("past-the-gate")) {
            for (String table : List.of("inputs.csv", "inbound.csv")) {
                Path file = work.place(table);
                Files.writeString(
                        file,
                        Files.readString(file).replace(quoted("^'(.+?)'", message), quoted("write '(.+?)'", message)));
            }
        }
    }

    /** A dataset that closes one gap may bring others, but no row that was answered may come back. */
    private void closeGaps() throws IOException {
        for (int round = 0; round < MOST_ROUNDS && !open(MAPPINGS, "to").isEmpty(); round++) {
            List<String> answered = openNames();
            confirm(MAPPINGS, "to", Map.of());
            run();
            assertThat(work.problems("error")).isEmpty();
            assertThat(openNames()).doesNotContainAnyElementsOf(answered);
        }
        assertThat(openNames()).isEmpty();
    }

    /** The ratings stand for the analyst's judgement. */
    private void rate() throws IOException {
        Set<String> unrated = work.rows("improvements.csv").stream()
                .filter(row -> row.get("advice").contains("Rate this dataset in the datasets table"))
                .map(row -> row.get("process"))
                .collect(Collectors.toSet());
        assertThat(unrated).isNotEmpty();
        Stream<String> rows = work.rows("hotspots.csv").stream()
                .filter(row -> row.get("level").equals("process") && unrated.contains(row.get("name")))
                .map(row -> row.get("dataset") + ",3,3,3,3")
                .distinct();
        work.file("datasets-rated.csv", "dataset,ter,ger,tir,p", rows.collect(Collectors.joining("\n")))
                .file("study.csv", "product,field,value", "*,published,2026-06-25");
    }

    /** Takes the choice, else the first suggestion, else none with a reason, and saves the file in the input folder. */
    private void confirm(String file, String column, Map<String, String> choices) throws IOException {
        List<CSVRecord> rows = work.rows(file);
        try (var out = new CSVPrinter(Files.newBufferedWriter(work.place(file)), CSVFormat.DEFAULT)) {
            out.printRecord(rows.get(0).toMap().keySet());
            for (CSVRecord row : rows) {
                Map<String, String> cells = row.toMap();
                if (row.get(column).isEmpty()) {
                    String answer = choices.getOrDefault(row.get(0), row.get("suggestion_1"));
                    cells.put(column, answer.isEmpty() ? "none" : answer);
                    cells.put("reason", answer.isEmpty() ? "No dataset or factor is at hand" : "");
                }
                out.printRecord(cells.values());
            }
        }
    }

    private List<CSVRecord> open(String file, String column) throws IOException {
        return work.rows(file).stream().filter(row -> row.get(column).isEmpty()).toList();
    }

    private List<String> openNames() throws IOException {
        return open(MAPPINGS, "to").stream()
                .map(row -> String.join(" | ", row.get("name"), row.get("compartment"), row.get("unit")))
                .toList();
    }

    private List<String> codes() throws IOException {
        return work.rows("problems.csv").stream().map(row -> row.get("code")).toList();
    }

    private List<String> messages(String code) throws IOException {
        return work.rows("problems.csv").stream()
                .filter(row -> row.get("code").equals(code))
                .map(row -> row.get("message"))
                .toList();
    }

    private List<String> reportPages() throws IOException {
        var pages = new ArrayList<String>();
        try (Stream<Path> files = Files.walk(work.output.resolve(work.job).toRealPath())) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".html")).toList()) {
                pages.add(Files.readString(file));
            }
        }
        return pages;
    }

    private static String quoted(String pattern, String message) {
        Matcher matcher = Pattern.compile(pattern).matcher(message);
        assertThat(matcher.find()).as(message).isTrue();
        return matcher.group(1);
    }
}
