package footprint.basics.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource({
        "Tonnes,kg,1000",
        "l,m³,0.001",
        "kWh,MJ,3.6",
        "ha,m^2,10000",
        "ha·a,m2*a,10000",
        "km,m,1000",
        "t*km,kg km,1000",
        "day,h,24",
        "Bq,kBq,0.001",
        "dozen,Item(s),12",
        "μg,mg,0.001"
    })
    void usualSpellingsConvert(String from, String to, double factor) {
        assertThat(new Measure(Units.of(to), null).per(Units.of(from)).orElseThrow())
                .isCloseTo(factor, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ton", "MT", "Mt", "Mg", "ML", "gal", "kg/m3", "-"})
    void doubtfulSpellingsAreNotGuessed(String text) {
        assertThat(Units.parse(text)).isEmpty();
    }
}
