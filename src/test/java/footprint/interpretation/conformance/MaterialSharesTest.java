package footprint.interpretation.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.RulesCase;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaterialSharesTest extends RulesCase {
    /** Ten boxes are made, of 2 kg of film each, however many are lost, stocked, taken from stock or put into crates. */
    @ParameterizedTest
    @CsvSource({"final,0,5,5,0", "final,20%,5,5,0", "final,0,12,-2,0", "intermediate,0,4,0,6"})
    void anOrganisationsMaterialsAreThoseOfAllThatIsMade(String kind, String loss, int sold, int stocked, int inCrates)
            throws IOException {
        bind(List.of("product-recycling,kg,1"), "resin,kg,2", "dump,kg,1");
        work.file("products.csv", "product,unit,mass_kg,kind", "box,piece,2," + kind, "crate,piece,1,final")
                .file(
                        "materials.csv",
                        "material,virgin,r1,recycled,r2,recycling,disposal",
                        "film,resin,0.2,dump,0.5,dump,dump")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "box,film,2,kg",
                        "crate,resin,1,kg",
                        inCrates == 0 ? "" : "crate,box,%d,piece".formatted(inCrates))
                .file(
                        "losses.csv",
                        "product,distribution,consumer,kind",
                        loss.equals("0") ? "" : "box,%s,0,other".formatted(loss))
                .file(
                        "sales.csv",
                        "product,produced,sold,stock_change",
                        "box,10,%d,%d".formatted(sold, stocked),
                        "crate,1,1,0")
                .file("organisation.csv", "field,value", "name,Boxes", "year,2025");
        assertThat(work.run("organisation")).as(work.err).isZero();
        assertThat(work.output.resolve("organisation/findings.csv"))
                .content()
                .containsPattern("(?m)^organisation,.*100.0% of the mass \\(film, 20[.0]* kg\\)");
    }
}
