package footprint.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.IlcdZip;
import footprint.WorkspaceCase;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrightwayTest extends WorkspaceCase {
    private static final String CO2 = "carbon dioxide (fossil),%s,kilogram,,air,biosphere";

    private static String activity(String name, String location, String... exchanges) {
        return "Activity,%s\nlocation,%s\nunit,kilogram\nExchanges\nname,amount,unit,location,categories,type,formula,allocation,database\n%s"
                .formatted(name, location, String.join("\n", exchanges));
    }

    @ParameterizedTest
    @CsvSource({
        "tip,NL,-2,technosphere,2",
        "tip,NL,1,technosphere,0.5",
        "tip,NL,-1,substitution,0.5",
        "negative,'',-2,technosphere,2",
        "positive,'',-2,technosphere,2",
        "positive,'',2,technosphere,2",
        "positive,'',1,substitution,0.5"
    })
    void aTreatmentInAnotherFileKeepsBrightwaysSigns(
            String name, String location, double amount, String type, double expected) throws IOException {
        new IlcdZip()
                .flow("slag", "Waste")
                .process(
                        "negative",
                        IlcdZip.exchange("slag", "Output", -1),
                        IlcdZip.exchange(IlcdZip.CO2, "Output", 0.5))
                .process("positive", IlcdZip.exchange("slag", "Input", 1), IlcdZip.exchange(IlcdZip.CO2, "Output", 0.5))
                .write(work.place("background/db.zip"));
        work.file("background/tips.csv", activity("tip", "NL", "tip,-1,kilogram,NL,,production", CO2.formatted(0.5)))
                .file(
                        "mill.csv",
                        activity(
                                "mill",
                                "NL",
                                CO2.formatted(1),
                                "%s,%s,kilogram,%s,,%s".formatted(name, amount, location, type)));
        assertThat(work.run()).as(work.err).isZero();
        work.expectClimate("mill | NL", expected);
    }

    @Test
    void aMappingThatTurnsTheSignIsNotTurnedAgain() throws IOException {
        work.file("background/tips.csv", activity("tip", "NL", "tip,-1,kilogram,NL,,production", CO2.formatted(0.5)))
                .file("mill.csv", activity("mill", "NL", "waste,-2,kilogram,,,technosphere"))
                .file("mappings.csv", "name,to,unit,factor", "waste,tip | NL,kg,-1");
        assertThat(work.run()).as(work.err).isZero();
        work.expectClimate("mill | NL", 1);
    }

    @Test
    void formulasUseTheNearestParameter() throws IOException {
        work.file(
                "lci.csv",
                "Project parameters",
                "name,amount,formula",
                "a,2",
                "b,100",
                "Database,demo",
                activity("kiln", "DE", "kiln,1,kilogram,DE,,production,a", CO2.formatted(0) + ",b * c + log(exp(1))")
                        .replace("Exchanges", "Parameters\nname,amount,formula\nb,3\nExchanges"),
                "Database parameters",
                "name,amount,formula",
                "c,0,a**3");
        assertThat(work.run()).as(work.err).isZero();
        work.expectClimate("kiln | DE", (3 * 8 + 1) / 2.0);
    }

    @Test
    void aFormulaThatFailsLeavesTheStoredAmountUnlessThatIsZero() throws IOException {
        work.file(
                "lci.csv",
                activity("a", "DE", CO2.formatted(4) + ",lost"),
                activity("b", "DE", CO2.formatted(0) + ",lost"));
        assertThat(work.run()).isOne();
        work.expectClimate("a | DE", 4);
        assertThat(work.withStatus("withheld")).containsExactly("b | DE");
        assertThat(work.problems("warning")).anyMatch(problem -> problem.startsWith("faulty-formula lci.csv"));
    }

    @Test
    void emissionsHaveTheirActivitysLocation() throws IOException {
        String water = "river water,1,cubic meter,%s,natural resource::in water,biosphere";
        work.file(
                "lci.csv",
                activity("a", "NL", water.formatted("")),
                activity("b", "DE", water.formatted("NL")),
                activity("c", "Europe without Switzerland", water.formatted("")));
        assertThat(work.run()).as(work.err).isZero();
        work.expect("a | NL", "water_use", 1.17);
        work.expect("b | DE", "water_use", 1.17);
        work.expect("c | Europe without Switzerland", "water_use", 42.95);
    }

    @Test
    void furtherProductionRowsAreAddedAllocatedOrDisplace() throws IOException {
        work.file(
                "lci.csv",
                activity(
                        "oil",
                        "DE",
                        "meal,3,kilogram,DE,,production,,60",
                        "oil,2,kilogram,DE,,production,,40",
                        CO2.formatted(10)),
                activity(
                        "feed",
                        "DE",
                        "feed,1,kilogram,DE,,production",
                        "feed,1,kilogram,DE,,production",
                        "meal,4,kilogram,DE,,technosphere"),
                activity(
                        "press",
                        "DE",
                        "press,1,kilogram,DE,,production",
                        "feed,0.5,kilogram,DE,,production",
                        CO2.formatted(10)));
        assertThat(work.run()).as(work.err).isZero();
        work.expectClimate("oil | DE", 0.4 * 10 / 2);
        work.expectClimate("feed | DE", 4 * (0.6 * 10 / 3) / 2);
        work.expectClimate("press | DE", 10 - 0.5 * 4);
    }

    @Test
    void whatWouldChangeAnAmountUnseenIsNamed() throws IOException {
        work.file(
                "lci.csv",
                "Database,mine",
                activity("twin", "DE", CO2.formatted(1)),
                activity("twin", "DE", CO2.formatted(2)),
                activity(
                        "oil",
                        "DE",
                        "oil,2,kilogram,DE,,production",
                        "meal,3,kilogram,DE,,production",
                        CO2.formatted(10)),
                activity("lone", "DE", "lone,1,kilogram,DE,,production,,40", CO2.formatted(1)),
                activity("empty", "DE", "empty,1,kilogram,DE,,production"),
                activity("user", "DE", "lone,1,kilogram,DE,,technosphere,,,ecoinvent"));
        assertThat(work.run()).isOne();
        assertThat(work.withStatus("complete")).containsExactlyInAnyOrder("lone | DE", "user | DE");
        assertThat(work.rows("problems.csv"))
                .extracting(row -> row.get("code") + " " + row.get("file"))
                .contains(
                        "defined-twice lci.csv",
                        "no-allocation lci.csv",
                        "allocation-not-used lci.csv",
                        "other-database lci.csv");
    }
}
