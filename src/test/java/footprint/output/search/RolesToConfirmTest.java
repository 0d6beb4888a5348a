package footprint.output.search;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.RulesCase;
import footprint.basics.problem.Cell;
import footprint.basics.search.NameSearch;
import footprint.basics.unit.BuiltInData;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Units;
import footprint.inventory.rules.UnboundRole;
import footprint.standards.api.Role;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RolesToConfirmTest extends RulesCase {
    private static final String FILE = "roles-to-confirm.csv";

    @BeforeEach
    void aLoafThatNeedsATruckAndPower() throws IOException {
        work.file("products.csv", "product,unit", "loaf,t")
                .file("inputs.csv", "activity,item,amount,unit", "loaf,flour,1,t")
                .file("transport.csv", "activity,mode,km", "loaf,truck,100")
                .file("electricity.csv", "activity,amount,unit,location", "loaf,10,kWh,DE")
                .climate(
                        "flour,kg,0",
                        "Road freight,tkm,0.1",
                        "\"Electricity, low voltage {DE}| market for\",kWh,0.5",
                        "\"Electricity, low voltage {FR}| market for\",kWh,0.05");
    }

    /** Fills the column dataset with the first suggestion, in the rows of these roles. */
    private void confirm(String savedAs, String... roles) throws IOException {
        List<CSVRecord> rows = work.rows(FILE);
        try (var out = CSVFormat.DEFAULT.print(work.place(savedAs), StandardCharsets.UTF_8)) {
            out.printRecord(rows.get(0).toMap().keySet());
            for (CSVRecord row : rows) {
                Map<String, String> cells = row.toMap();
                if (List.of(roles).contains(row.get("role"))) {
                    cells.put("dataset", row.get("suggestion_1"));
                }
                out.printRecord(cells.values());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {FILE, "roles-to-confirm (1).csv"})
    void theTableIsConfirmedInTwoSittings(String laterCopy) throws IOException {
        assertThat(work.run()).isOne();
        assertThat(work.err).contains(FILE);
        assertThat(work.out).contains("Roles:    2 roles", FILE);
        assertThat(work.rows(FILE))
                .extracting(row -> String.join(
                        ";",
                        row.get("role"),
                        row.get("location"),
                        row.get("unit"),
                        row.get("suggestion_1"),
                        row.get("suggestion_2")))
                .containsExactly(
                        "truck;;tkm;Road freight;", "residual-mix;DE;kWh;Electricity, low voltage {DE}| market for;");

        confirm(FILE, "truck");
        expectError("unbound-role electricity.csv A2");
        confirm(laterCopy, "residual-mix");

        runClean();
        work.expectClimate("loaf", 100 * 0.1 + 10 * 0.5);
        assertThat(work.rows(FILE)).isEmpty();
    }

    @Test
    void rowsThatDisagreeAreRefused() throws IOException {
        work.file(
                "roles.csv",
                "role,dataset,utilisation",
                "residual-mix,none,",
                "truck,Road freight,",
                "truck,Road freight,0.5");

        expectError("defined-twice roles.csv A4");
    }

    @Test
    void aReasonAcceptsAGapAndTheStudyListsIt() throws IOException {
        work.file("roles.csv", "role,dataset,reason", "truck,Road freight,", "residual-mix,none,")
                .run();
        assertThat(work.withStatus("incomplete")).containsExactly("loaf");
        assertThat(work.problems("warning")).contains("data-gap roles.csv B3");

        work.file(
                        "roles.csv",
                        "role,dataset,reason",
                        "truck,Road freight,",
                        "residual-mix,none,Below 1% in the screening")
                .run();

        assertThat(work.withStatus("complete")).containsExactly("loaf");
        work.expectClimate("loaf", 100 * 0.1);
        assertThat(work.problems("warning")).noneMatch(problem -> problem.startsWith("data-gap"));
        try (Stream<Path> files = Files.walk(work.output.resolve("portfolio/report"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".html"))
                            .map(file -> Uncheck.get(() -> Files.readString(file))))
                    .anyMatch(page -> page.contains("These roles and items have no dataset")
                            && page.contains("Below 1% in the screening"));
        }
    }

    @Test
    void theConsoleShowsEachCause() throws IOException {
        work.file(
                "bakery/inputs.csv",
                "activity,item,amount,unit",
                IntStream.range(0, 30)
                        .mapToObj(i -> "loaf,spice %d,1,kg".formatted(i))
                        .collect(Collectors.joining("\n")));
        work.run();

        assertThat(work.err.lines())
                .hasSize(20 + 1)
                .filteredOn(line -> line.contains("needs a dataset"))
                .hasSize(2);
    }

    /** The names follow the patterns of ecoinvent, the Swiss federal database and USLCI. The first of each case is the right one. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "truck;;tkm; market for transport, freight, lorry >32 metric ton, EURO4 | transport, freight, lorry >32 metric ton, EURO4 | RER; Transport, freight, lorry 16-32 metric ton, EURO4",
                "truck;;tkm; Transport, lorry >32t, EURO 4/RER U; Transport, freight, lorry with refrigeration machine, >32t, EURO4, cooling",
                "truck-cooled;;tkm; Transport, freight, lorry with reefer, cooling {GLO}| market for; Transport, freight, lorry >32 metric ton, EURO4",
                "lorry;;tkm; Transport, freight, lorry 3.5-7.5 metric ton, EURO3; Transport, freight, lorry 7.5-16 metric ton, EURO3",
                "van;;tkm; Transport, light commercial truck, diesel powered; Transport, light commercial truck, diesel powered, Alaska",
                "ship;;tkm; Transport, ocean freighter, average fuel mix; Transport, barge, average fuel mix",
                "residual-mix;DE;kWh; Electricity, low voltage {DE}| electricity, low voltage, residual mix; Electricity, low voltage {DE}| market for",
                "consumption-mix;CH;kWh; Electricity, low voltage, at grid/CH U; Electricity, low voltage, at grid/DE U",
                "consumption-mix;US;kWh; Electricity, at Grid, US, 2010; Electricity, at grid, CN, 2018",
                "consumption-mix;DE;kWh; Electricity, medium voltage, at grid {RER}; Electricity, low voltage, at grid {RNA}",
                "gas-heat;;MJ; Natural gas, burned in boiler modulating <100kW; Heat, district or industrial, other than natural gas",
                "wastewater;;m3; Treatment, sewage, to wastewater treatment, class 2; Tap water",
                "tap-water;;kg; Tap water, at user; Wastewater, average",
                "hazardous-waste;;kg; Disposal, hazardous waste, 25% water, to hazardous waste incineration; Non-hazardous waste",
                "composting;;kg; treatment of biowaste, industrial composting | biowaste | CH; treatment of biowaste, industrial composting | compost | CH",
                "sunflower-oil;;kg; Oil, sunflower; Tuna, in sunflower oil"
            })
    void theUsualNamesAreKnown(String role, @Nullable String location, String unit, String right, String wrong) {
        List<Candidate> candidates = Stream.of(wrong, right)
                .map(name -> new Candidate(name, List.of(name), new Measure(Units.of(unit), null), null))
                .toList();
        var unbound = new UnboundRole(
                Role.of(role), Objects.requireNonNullElse(location, ""), Cell.wholeFile("transport.csv"));

        assertThat(new RoleSuggestions(new NameSearch<>(candidates, Candidate::names), unbound)
                        .offer()
                        .text(1))
                .isEqualTo(right);
    }

    @Test
    void everyRoleHasItsUsualNames() {
        assertThat(BuiltInData.read("role-names.csv"))
                .extracting(row -> row.get("role"))
                .containsExactlyInAnyOrderElementsOf(Role.names());
    }
}
