package footprint.impact.organisation;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.MemoryInput;
import footprint.app.pipeline.Portfolio;
import footprint.basics.problem.Problems;
import footprint.interpretation.Assessor;
import footprint.interpretation.conformance.FindingLines;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** For each finding of the OEF method, input that passes and input that nearly does. */
class OrganisationFindingsTest {
    private static final String INPUTS = "activity,item,amount,unit,stage";
    private static final String EMISSIONS = "activity,flow,amount,unit,compartment";
    private final MemoryInput input = new MemoryInput()
            .climate("a,kg,1", "b,kg,1")
            .file("sites.csv", "site", "north", "south")
            .file("products.csv", "product,unit,site", "x,kg,north", "y,kg,south")
            .file("sales.csv", "product,produced,sold,year", "x,1,1,2025", "y,99,99,2025")
            .file("inputs.csv", INPUTS, "x,a,1,kg,", "y,a,1,kg,", "x,b,1,kg,end-of-life")
            .file("emissions.csv", EMISSIONS, "x,carbon dioxide (fossil),1,kg,air");

    /** Last year's scores are this year's, changed by the operator. */
    private String finding(String section, DoubleUnaryOperator lastYear) throws Exception {
        Portfolio portfolio = FindingLines.portfolio(input);
        Assessor assessor = portfolio.assessor();
        Organisation organisation = Organisation.of(portfolio.model(), assessor.solutions(), 0.001, new Problems());
        FrozenYear now = FrozenYear.of(organisation, assessor.method(), "m");
        var earlier = new FrozenYear(
                2024,
                1,
                true,
                "m",
                now.boundary(),
                "",
                1,
                "",
                Arrays.stream(now.scores()).map(lastYear).toArray());
        return FindingLines.of(
                new OrganisationFindings(organisation, now, List.of(earlier), assessor::endsWholly)
                        .with(assessor.profile(organisation.result(), true).findings()),
                section.isEmpty() ? "" : "OEF " + section);
    }

    private String finding(String section) throws Exception {
        return finding(section, score -> score);
    }

    private void unit(String sector) {
        input.file(
                "organisation.csv",
                "field,value",
                "name,Acme",
                "sector," + sector,
                "nace,22.2",
                "locations,Ghent",
                "year,2025",
                "what,Crates",
                "how-much,100 kg",
                "how-well,Food grade",
                "how-long,Five years");
    }

    @ParameterizedTest
    @CsvSource({"Plastics,pass", "tbd,fail"})
    void theReportingUnitIsStated(String sector, String verdict) throws Exception {
        unit(sector);
        assertThat(finding("3.2.1")).startsWith(verdict);
    }

    @Test
    void everyFinalProductHasADownstreamOrAReason() throws Exception {
        assertThat(finding("3.2.2")).startsWith("fail").contains("99.0% of the mass (y, 99 kg)");
        input.file("organisation.csv", "field,value", "downstream-justification,Its use is not known");
        assertThat(finding("3.2.2")).startsWith("pass");
        input.file("inputs-more.csv", INPUTS, "y,b,0.01,kg,end-of-life");
        assertThat(finding("3.2.2")).contains("(y, 99 kg)");
        input.file("inputs-more.csv", INPUTS, "y,b,1,kg,end-of-life");
        assertThat(finding("3.2.2")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"y,carbon dioxide (fossil),0,kg,air", "south,carbon dioxide (fossil),5,kg,air"})
    void everySiteThatProducesHasDirectBurdens(String row) throws Exception {
        assertThat(finding("4.2")).startsWith("not-checked").contains("1 of the 2 sites that produce: south");
        input.file("emissions-south.csv", EMISSIONS, row);
        assertThat(finding("4.2")).startsWith("pass");
    }

    @Test
    void validityNeedsBothYearsFigures() throws Exception {
        assertThat(finding("8.5.3", score -> score / 1.05)).startsWith("pass");
        assertThat(finding("8.5.3", score -> score / 1.051)).startsWith("fail");
        assertThat(finding("8.5.3", score -> score == 0 ? Double.NaN : score)).startsWith("not-checked");
    }

    @Test
    void nothingPassesOnAWithheldTotal() throws Exception {
        unit("Plastics");
        input.file("inputs-more.csv", INPUTS, "y,nothing,1,kg,");
        assertThat(finding("8.5.3", score -> 1)).startsWith("not-checked");
        assertThat(finding("", score -> 1)).doesNotContain("pass:");
    }
}
