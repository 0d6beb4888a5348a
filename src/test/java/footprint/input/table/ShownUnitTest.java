package footprint.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.input.sheet.Look;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShownUnitTest {
    @ParameterizedTest(name = "{1} in {0}")
    @CsvSource(textBlock = """
            mass_kg,          kg per piece, kg,   true
            mass_kg,          g,            g,    false
            mass_kg,          stone,        '',   false
            mass_kg,          approx,       '',   true
            km,               mi,           mi,   false
            overseas_km,      kilometres,   kilometres, true
            lhv_mj,           kWh,          kWh,  false
            lhv_mj,           MJ/kg,        MJ,   true
            density_kg_m3,    kg/m3,        kg,   true
            density_kg_m3,    kg/l,         kg,   false
            cu_mg_kg,         mg/kg,        mg,   true
            mg_mg_kg,         g/kg,         g,    false
            co2_t_per_ha,     t/ha,         t,    true
            delivery_per_t,   km,           km,   true
            climate_change,   kg CO2e/kg,   kg,   true
            climate_change,   g CO2e,       g,    false
            climate_change,   kg CO2e/t,    kg,   false
            amount,           t,            t,    false
            amount,           kg CO2e,      kg,   false
            amount,           kg N,         kg,   false
            service_life,     months,       '',   false
            service_life,     yrs,          '',   true
            price,            €/t,          '',   false
            price,            /kg,          '',   true
            """)
    void theUnitShownMustBeTheColumnsOwn(String column, String label, String unit, boolean agrees) {
        assertThat(ShownUnit.conflict(new Look(0, unit, label, ""), column, "kg")
                        .isEmpty())
                .isEqualTo(agrees);
    }
}
