package footprint.interpretation.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.RulesCase;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaterialSharesTest extends RulesCase {
    /** Ten boxes are made, of 2 kg of film each, however many are lost on the way. */
    @ParameterizedTest
    @CsvSource({"0", "20%"})
    void anOrganisationsMaterialsCountWhatIsSoldAndWhatGoesToStock(String loss) throws IOException {
        bind(List.of("product-recycling,kg,1"), "resin,kg,2", "dump,kg,1");
        work.file("products.csv", "product,unit,mass_kg", "box,piece,2")
                .file("materials.csv", "material,virgin,r2,recycling,disposal", "film,resin,0.5,dump,dump")
                .file("inputs.csv", "activity,item,amount,unit", "box,film,2,kg")
                .file("losses.csv", "product,distribution,consumer,kind", "box,%s,0,other".formatted(loss))
                .file("sales.csv", "product,produced,sold,stock_change", "box,10,5,5")
                .file("organisation.csv", "field,value", "name,Boxes", "year,2025");
        assertThat(work.run("organisation")).as(work.err).isZero();
        assertThat(work.output.resolve("organisation/findings.csv"))
                .content()
                .containsPattern("(?m)^organisation,.*100.0% of the mass \\(film, 20[.0]* kg\\)");
    }
}
