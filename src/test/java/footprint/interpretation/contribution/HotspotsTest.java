package footprint.interpretation.contribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.RulesCase;
import footprint.basics.problem.Words;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HotspotsTest extends RulesCase {
    @BeforeEach
    void datasetsOfOneKilogram() throws IOException {
        work.climate("A,kg,1", "B,kg,1", "C,kg,1", "C-credit,kg,-1", "D,kg,1", "E,kg,1")
                .file("products.csv", "product,unit", "x,piece");
    }

    private void stages(String... rows) throws IOException {
        work.file(
                        "inputs.csv",
                        "activity,item,amount,stage,unit",
                        Stream.of(rows).map(row -> "x," + row + ",kg").collect(Collectors.joining("\n")))
                .run();
    }

    private List<String> ranked(String level) throws IOException {
        return work.rows("hotspots.csv").stream()
                .filter(row -> row.get("level").equals(level)
                        && (level.equals("category") || row.get("category").equals("climate_change")))
                .map(row -> row.get("name") + " " + Words.percent(Double.parseDouble(row.get("share"))))
                .toList();
    }

    /** Tables 28 to 30. Table 29 prints 88.0 for 84.0. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "21.5 18.6 14.9 14.3 8.3 6.7 6 4 3 2.7 | 6 | 84.3",
                "46.3 21.2 16.5 10.1 5.9 | 3 | 84.0",
                "50 30 20 | 2 | 80",
                "60 20 20 | 3 | 100"
            })
    void theLargestAreTakenUpToEightyPercentWithTheirTies(String values, int taken, double reached) {
        var top = Ranking.PLAIN.signed(
                Stream.of(values.split(" ")).map(Double::valueOf).toList(), value -> value);
        assertThat(top).hasSize(taken);
        assertThat(100 * top.stream().mapToDouble(Ranking.Ranked::share).sum()).isCloseTo(reached, within(1e-9));
    }

    @Test
    void processesAreRankedByAbsoluteValueAsInTable31() throws IOException {
        stages(
                "A,18,raw-materials",
                "A,23,manufacturing",
                "B,13,distribution",
                "C,17,raw-materials",
                "C-credit,9,end-of-life",
                "D,5,raw-materials",
                "D,6,use",
                "E,4,raw-materials",
                "E,4,manufacturing",
                "E,4,distribution",
                "E,4,use",
                "E,4,end-of-life");
        assertThat(ranked("process"))
                .containsExactly("A 20.7%", "A 16.2%", "C 15.3%", "B 11.7%", "C-credit 8.1%", "D 5.4%", "D 4.5%");
        assertThat(ranked("stage")).containsExactly("raw-materials 47.3%", "manufacturing 29.0%", "distribution 18.3%");
    }

    @Test
    void halfInUseSetsProcessesApartAndMoreThanHalfStagesToo() throws IOException {
        stages("A,50,use", "B,35,raw-materials", "C,10,manufacturing", "D,5,distribution");
        assertThat(ranked("stage")).containsExactly("use 50.0%", "raw-materials 35.0%");
        assertThat(ranked("process")).containsExactly("B 70.0%", "C 20.0%", "A 100.0%");
        stages("A,150,use", "B,35,raw-materials", "C,10,manufacturing", "D,5,distribution");
        assertThat(ranked("stage")).containsExactly("use 75.0%", "raw-materials 70.0%", "manufacturing 20.0%");
    }

    @Test
    void processesAndFlowsAreFoundThroughLoopsAndExplainedInALargePortfolio() throws IOException {
        work.file("outputs.csv", "activity,item,amount,unit", "kiln,brick,10,kg")
                .file("inputs.csv", "activity,item,amount,unit", "x,brick,1,kg", "kiln,brick,5,kg", "kiln,A,100,kg")
                .file(
                        "emissions.csv",
                        "activity,flow,compartment,amount,unit",
                        "kiln,carbon dioxide (fossil),air,27,kg",
                        "kiln,nitrous oxide,air,1,kg",
                        "kiln,ammonia,air,1,kg",
                        "kiln,nitrate,water,1,kg")
                .run();
        work.expectClimate("x", 80);
        assertThat(ranked("category")).hasSize(3);
        assertThat(ranked("process")).containsExactly("direct emissions of kiln 75.0%", "A 25.0%");
        assertThat(ranked("flow")).containsExactly("nitrous oxide, air 91.0%");

        work.run("--set", "detail-limit=0");
        assertThat(ranked("process")).isEmpty();
        assertThat(work.rows("findings.csv"))
                .noneMatch(row -> row.get("verdict").equals("pass"));
        assertThat(work.command("explain", "X")).isZero();
        assertThat(work.out)
                .contains(
                        "nitrous oxide, air: 0.1000 kg x 273.0  [emissions.csv D3]",
                        "(a loop; see above)",
                        "75.0%      process direct emissions of kiln",
                        "pass        PEF 3.2.3");
        work.run("--set", "detail-limit=0", "--set", "detail=x");
        assertThat(ranked("process")).hasSize(2);
    }
}
