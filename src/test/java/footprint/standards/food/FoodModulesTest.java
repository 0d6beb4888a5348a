package footprint.standards.food;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.basics.method.Indicator;
import footprint.standards.SectorCase;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FoodModulesTest extends SectorCase {
    @BeforeEach
    void bread() {
        input.climate(
                "diesel,l,3",
                "electricity,kWh,0.5",
                "lorry,tkm,0.1",
                "film,kg,2",
                "sorting,kg,0.4",
                "burning,kg,2.5",
                "natural gas,m3,2",
                "well,kg,0.001",
                "frying oil,l,4");
        table("products", "product,unit,mass_kg,rules;bread,piece,0.4,food-beverage");
    }

    @Test
    void theManualsExampleHolds() throws Exception {
        table("activities", "activity,own;farm,yes");
        table("outputs", "activity,item,amount,unit;farm,grain,1000,kg");
        table("fertilisers", "activity,type,n_kg;farm,calcium-ammonium-nitrate,20");
        table("materials", "material,virgin,r2,recycling,r3,incineration;bag,film,0.5,sorting,0.5,burning");
        table(
                "inputs",
                "activity,item,amount,unit,stage,fate;farm,electricity,60,kWh,,;bread,grain,0.4,kg,,;bread,electricity,0.24,kWh,,;bread,bag,0.01,kg,,packaging;bread,lorry,0.08,tkm,distribution,");

        expectParts(
                "bread",
                Map.of(
                        "A1", 0.20012, "A3", 0.3, "A4", 0.02, "C3", 0.005, "C4", 0.03125, "total", 0.55637, "D",
                        -0.025));
    }

    @Test
    void anOwnHerdIsA1AndItsDairyA3() throws Exception {
        table("activities", "activity,own;herd,yes");
        table("outputs", "activity,item,amount,unit,role;herd,milk,1000,kg,milk");
        table("emissions", "activity,flow,compartment,amount,unit;herd,methane (biogenic),air,20,kg");
        table("inputs", "activity,item,amount,unit;bread,milk,0.4,kg;bread,electricity,0.4,kWh");

        expectParts("bread", Map.of("A1", 0.02 * 27, "A3", 0.5));
    }

    @Test
    void useIsSplitByWhatIsTakenAndNotByItsUnit() throws Exception {
        table("roles", "role,dataset;tap-water,well");
        table(
                "inputs",
                "activity,item,amount,unit,stage;bread,film,0.4,kg,;bread,natural gas,0.04,m3,use;bread,well,0.8,kg,use;bread,frying oil,0.01,l,use");

        expectParts("bread", Map.of("B6", 0.2, "B7", 0.002, "B1", 0.1));
    }

    @Test
    void burningForEnergyIsRecoveryAndRecyclingCountsWhateverTheRecycledContent() throws Exception {
        table(
                "materials",
                "material,virgin,recycled,r1,r2,recycling,r3,incineration,lhv_mj,x_electricity,electricity;bag,film,film,1,0.5,sorting,0.5,burning,36,0.1,electricity");
        table("inputs", "activity,item,amount,unit,fate;bread,bag,0.4,kg,packaging");

        expectParts("bread", Map.of("C3", 0.5 * 0.4 + 0.5 * 2.5, "D", -0.5 * 0.5));
    }

    @Test
    void measuredRunOffComesBeforeTheDetailedModel() throws Exception {
        table("fertilisers", "activity,type,n_kg,p_kg,p_to_water_kg;bread,npk,0,10,0.4;bread,manure,0,8,");
        table("phosphorus-losses", "activity,area_ha,mineral,slurry,solid_manure;bread,1,80,0,0");

        assertThat(profile("bread").result().total().get(Indicator.EUTROPHICATION_FRESHWATER))
                .isCloseTo((0.4 + 0.05 * 8) / 0.4, within(1e-9));
        assertThat(input.calculate().problems()).containsExactly("warning ignored-value phosphorus-losses.csv A2");
    }
}
