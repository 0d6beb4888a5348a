package footprint.basics.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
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
        "μg,mg,0.001",
        "Nm³,l,1000",
        "TO,KGM,1000",
        "ST,Nos,1",
        "Stk.,H87,1",
        "Dozen(s),Unit(s),12",
        "PAA,pièces,2",
        "STD,Minuten,60",
        "Liter(s),MLT,1000",
        "Square Meter,dm2,100",
        "gal (US),fl oz (US),128",
        "gal (US),in³,231",
        "yd,in,36",
        "tonnellate,ｋｇ,1000"
    })
    void usualSpellingsConvert(String from, String to, double factor) {
        assertThat(new Measure(Units.of(to), null).per(Units.of(from)).orElseThrow())
                .isCloseTo(factor, withinPercentage(1e-10));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ton",
                "MT",
                "Mt",
                "Mg",
                "ML",
                "gal",
                "kg/m3",
                "-",
                "Mg.",
                "M g",
                "Ｍｇ",
                "M\u200Bg",
                "ML.",
                "Ton(s)",
                "fl. oz.",
                "Sm³",
                "Mm³",
                "kg*m",
                "km*t",
                "%",
                "KAR"
            })
    void doubtfulSpellingsAreNotGuessed(String text) {
        assertThat(Units.parse(text)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"box", "Boxes", "Rolle", "PAL", "Set(s)"})
    void aPackAsksForWhatItHolds(String text) {
        assertThat(Units.refusal(text)).contains("no fixed size", "100 piece");
    }

    @Test
    void eachListedSpellingGivesItsOwnUnit() {
        for (var row : BuiltInData.read("units.csv")) {
            for (String spelling : String.join("|", row.get("symbol"), row.get("spellings"), row.get("codes"))
                    .split("\\|+")) {
                assertThat(Units.parse(spelling).map(Unit::symbol)).as(spelling).contains(row.get("symbol"));
            }
        }
    }
}
