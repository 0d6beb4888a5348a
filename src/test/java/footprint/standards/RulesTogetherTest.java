package footprint.standards;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.RulesCase;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Rules in combination with years, co-products, suppliers and each other. Only the truck, the lorry and the glass have a burden. */
class RulesTogetherTest extends RulesCase {
    @BeforeEach
    void aJar() throws IOException {
        bind(
                List.of("truck,tkm,1", "lorry,tkm,1", "train,tkm,0", "barge,tkm,0", "ship,tkm,0", "residual-mix,kWh,1"),
                "glass,kg,10",
                "sand,kg,0",
                "dump,kg,1");
        work.file("products.csv", "product,unit,group", "jar,kg,jars")
                .file("inputs.csv", "activity,item,amount,unit,year", "jar,glass,1,kg,2024");
    }

    @Test
    void aLaterYearInAnotherTableDisplacesNothing() throws IOException {
        work.file("additional.csv", "activity,kind,amount,unit,year", "jar,offset,1,t,2025")
                .file("electricity.csv", "activity,amount,unit,year", "jar,7,kWh,2024", "jar,2,kWh,2025");
        runClean();
        work.expectClimate("jar", 12);
    }

    @Test
    void eachYearsLegCarriesThatYearsInput() throws IOException {
        work.file("activities.csv", "activity,years", "works,2")
                .file("outputs.csv", "activity,item,amount,unit,year", "works,jar,1,t,2024", "works,jar,1,t,2025")
                .file("inputs.csv", "activity,item,amount,unit,year", "works,sand,1,t,2024", "works,sand,3,t,2025")
                .file(
                        "transport.csv",
                        "activity,mode,km,item,year",
                        "works,truck,100,sand,2024",
                        "works,truck,300,sand,2025");
        runClean();
        work.expectClimate("jar", (100 + 900) / 2000.0);
    }

    @Test
    void anOwnRowReplacesTheGroupsUnderAnyNameOfTheItem() throws IOException {
        work.file("products.csv", "product,unit,group,name", "jar,kg,jars,", "lid,kg,,Glass lid")
                .file("inputs.csv", "activity,item,amount,unit", "jar,lid,1,kg", "lid,glass,1,kg")
                .file("reuse.csv", "activity,item,uses", "jars,Glass lid,10", "jar,lid,20");
        runClean();
        work.expectClimate("jar", 0.5);
    }

    @Test
    void onlyTheShareThatNoMakerDeliversTakesTheDefault() throws IOException {
        work.file("outputs.csv", "activity,item,amount,unit", "near,grit,1,t", "far,grit,1,t")
                .file("supply.csv", "item,from,share", "grit,near,10%", "grit,far,90%")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit,stage",
                        "jar,grit,1,kg,",
                        "near,d-truck,50,tkm,distribution",
                        "far,sand,1,t,")
                .file("inbound.csv", "activity", "jar")
                .file("transport.csv", "activity,mode,km,item,stage", "jar,truck,20,grit,end-of-life");
        runClean();
        work.expectStages("jar", 0.1 * 0.05 + 0.9, 0, 0, 0, 0.02);
    }

    @Test
    void emptiesOfAMakerAreNotLeftBehind() throws IOException {
        work.file("products.csv", "product,unit,packaging_kg", "jar,kg,0.5")
                .file("outputs.csv", "activity,item,amount,unit", "works,jar,1,t")
                .file("inputs.csv", "activity,item,amount,unit,fate", "works,sand,500,kg,packaging")
                .file("reuse.csv", "activity,item,uses", "works,sand,10")
                .file("delivery.csv", "product,direct,local", "jar,1,1");
        expectError("missing-value delivery.csv A2");
        work.file("delivery.csv", "product,direct,local,returned_kg,return_utilisation", "jar,1,1,0.5,0.32");
        runClean();
        work.expectClimate("jar", 1.5 * 1.2 + 0.5 * 1.2 * 2);
    }

    @Test
    void aMaterialAsATreatmentBringsItsEndOfLife() throws IOException {
        work.file("materials.csv", "material,virgin,disposal", "cullet,glass,dump")
                .file("roles.csv", "role,dataset", "product-recycling,cullet")
                .file("losses.csv", "product,distribution,consumer,kind", "jar,50%,0,other");
        runClean();
        work.expectStages("jar", 20, 0, 1, 0, 0);
    }

    @Test
    void theStarReachesNoServiceAndAnUnusedParameterIsNamed() throws IOException {
        work.file("products.csv", "product,unit,kind", "jar,kg,", "advice,h,service")
                .file("inputs.csv", "activity,item,amount,unit", "jar,sand,1,kg", "advice,dump,1,kg")
                .file("delivery.csv", "product,direct,local", "*,1,1")
                .file("parameters.csv", "parameter,value,activity", "delivery.local.truck,100,*", "car.volume,100,jar")
                .run();
        work.expectClimate("jar", 0.1);
        work.expectClimate("advice", 1);
        assertThat(work.problems("warning")).containsExactly("counts-nowhere parameters.csv A3");
    }

    @Test
    void aHalfFullVanIsAFifthOfALorry() throws IOException {
        work.file("transport.csv", "activity,mode,km,utilisation", "jar,van,1000,0.5");
        runClean();
        work.expectClimate("jar", 11);
    }
}
