package footprint.interpretation.contribution;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.RulesCase;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class ForegroundDemandTest extends RulesCase {
    /** Each product loses 0.2 kg for each 0.8 kg that arrives: 200 kg of the 1,000 boxes sold, and 60 kg of the 300 crates. */
    @Test
    void productsUnderOneRowOfARuleEachKeepTheirActivityData() throws IOException {
        bind(List.of("product-recycling,kg,1"), "resin,kg,2");
        work.file("products.csv", "product,unit,mass_kg", "box,piece,1", "crate,piece,1")
                .file("inputs.csv", "activity,item,amount,unit", "box,resin,1,kg", "crate,resin,1,kg")
                .file("losses.csv", "product,distribution,consumer,kind", "*,20%,0,other")
                .file("sales.csv", "product,produced,sold", "box,1000,1000", "crate,300,300")
                .file("organisation.csv", "field,value", "name,Boxes", "year,2025");
        assertThat(work.run("organisation")).as(work.err).isZero();
        String annex =
                Files.readString(work.output.resolve("organisation/report/studies/oef.organisation.confidential.html"));
        assertThat(annex.replaceAll("(<[^>]*>)+", " "))
                .contains("box product-recycling 200 kg", "crate product-recycling 60.0 kg");
    }
}
