package footprint.inventory.background;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.WorkspaceCase;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Names in the user's own rows that find no dataset. */
class OwnNamesTest extends WorkspaceCase {
    private void bread(String input) throws IOException {
        work.file("products.csv", "product,unit", "bread,piece")
                .file("inputs.csv", "activity,item,amount,unit", "bread,flour,0.5,kg", "bread," + input);
    }

    @Test
    void anAcceptedIngredientCountsForItsTransportAlone() throws IOException {
        bread("Yeast,100,g");
        work.climate("flour,kg,0.6", "train,tkm,0.1")
                .file("roles.csv", "role,dataset", "train,train")
                .file("transport.csv", "activity,mode,km,item", "bread,train,1000,Yeast")
                .file("mappings.csv", "name,to,reason", "Yeast,none,No dataset");

        work.run();

        assertThat(work.withStatus("complete")).as(work.err).containsExactly("bread");
        work.expectClimate("bread", 0.5 * 0.6 + 0.0001 * 1000 * 0.1);
        assertThat(work.rows("findings.csv"))
                .anyMatch(row -> row.get("message").equals("Accepted gap: Yeast was left out. Reason: No dataset"));
    }

    @Test
    void acceptingAFlowDoesNotAcceptAnItemOfItsName() throws IOException {
        bread("Ash,1,g");
        work.climate("flour,kg,0.6")
                .file("mappings.csv", "name,kind,to,reason", "Ash,flow,none,Inert")
                .run();

        assertThat(work.withStatus("withheld")).containsExactly("bread");
    }

    @Test
    void energyFromAnotherSourceIsNotSuggested() throws IOException {
        bread("\"Electricity, solar\",1,kWh");
        work.climate("flour,kg,0.6", "\"Electricity, biomass\",kWh,0.05", "\"Electricity, solar, roof\",kWh,0.04")
                .run();

        var row = work.rows("mappings-to-confirm.csv").get(0);
        assertThat(List.of(row.get("suggestion_1"), row.get("suggestion_2")))
                .containsExactly("Electricity, solar, roof", "");
    }
}
