package footprint.inventory.flows;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.basics.method.BuiltInMethod;
import footprint.basics.method.Flow;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.FlowType;
import footprint.input.rows.InputDataBuilder;
import footprint.input.rows.Mappings;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Factors are those of EF 3.1, as built in. */
class FlowMapperTest {
    private static final FlowMapper MAPPER =
            new FlowMapper(BuiltInMethod.EF_3_1, new Mappings(new InputDataBuilder().build()));

    private static DatasetFlow flow(String name, String compartment, String unit) {
        return new DatasetFlow(name, name, FlowType.ELEMENTARY, unit, compartment, "", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   Carbon dioxide, fossil | air/urban air close to ground | t | carbon dioxide (fossil) | 1000 | ''
   Methane, non-fossil | Emissions to air | g | methane (biogenic) | 0.001 | ''
   Carbon dioxide, land transformation | air | kg | Carbon dioxide (land use change) | 1 | ''
   Ethane, 1,1,1,2-tetrafluoro-, HFC-134a | air/unspecified | kg | HFC-134a | 1 | ''
   Particulates, < 10 um | air | kg | particles (PM10) | 1 | ''
   Particulates, > 10 um | air | kg | particles (> PM10) | 1 | ''
   Particulate matter, ≤ 2.5μm | Elementary flows/emission/air | kg | particles (PM2.5) | 1 | ''
   Sulphur dioxide, DE | air | kg | sulfur dioxide | 1 | DE
   Chromium, VI | water | kg | chromium (vi) | 1 | ''
   Water, river, NL | Resources/in water | kg | river water | 0.001 | NL
   Water, well, Europe without Switzerland | Resources/in water | l | ground water | 0.001 | ''
   Water/m3 | Emissions to water/river | m3 | Water | 1 | ''
   Coal, 26.4 MJ per kg | Resources/in ground | t | hard coal | 26400 | ''
   Uranium, in ground | resource/in ground | g | uranium | 560 | ''
   Gas, natural | natural resource/in ground | Sm3 | natural gas | 36 | ''
   Copper, 0.99% in sulfide, Cu 0.36% in crude ore | resource/in ground | kg | copper | 1 | ''
   Occupation, annual crop | natural resource/land | ha*a | arable | 10000 | ''
   Land use | resource/ground/human-dominated/industrial | m2*a | industrial area | 1 | ''
   Crude oil | ground/subterranean | MJ | crude oil | 1 | ''
            Zinc | human-dominated/agricultural | kg | zinc | 1 | ''
            Carbon dioxide | troposphere/rural | kg | carbon dioxide (fossil) | 1 | ''
            Carbon-14 | air | Bq | carbon-14 | 0.001 | ''
   """)
    void aForeignSpellingFindsItsFlow(
            String name, String compartment, String unit, String ef, double factor, String location) {
        FlowMatch match = MAPPER.of(flow(name, compartment, unit));

        assertThat(match.flow()).extracting(Flow::name).isEqualTo(ef);
        assertThat(match.factor() / factor).isBetween(1 - 1e-12, 1 + 1e-12);
        assertThat(match.location()).isEqualTo(location);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   Water | resource/water/saline water body/ocean | kg | NO_FACTOR
   Water | air | m3 | NO_FACTOR
   Water | water/ocean | m3 | NO_FACTOR
   Water, river | resource | '' | UNIT_UNKNOWN
   Uranium ore | resource | kg | UNIT_UNKNOWN
   Gas, natural, 35 MJ per m3 | resource | kg | UNIT_UNKNOWN
   Zinc II | water/ground-, long-term | kg | UNMAPPED
   Carbon dioxide, fossil | '' | kg | UNMAPPED
   Amonia | air | kg | UNMAPPED
   """)
    void nothingIsGuessed(String name, String compartment, String unit, FlowMatch.Basis basis) {
        assertThat(MAPPER.of(flow(name, compartment, unit)).basis()).isEqualTo(basis);
    }

    @Test
    void aCasNumberServesForEmissionsAlone() {
        double[] factors = new double[Indicator.COUNT];
        var mapper = new FlowMapper(
                new Method(
                        BuiltInMethod.EF_3_1.edition(),
                        List.of(
                                new Flow(
                                        "a",
                                        "gold",
                                        "Emissions",
                                        "Emissions to fresh water",
                                        "kg",
                                        "7440-57-5",
                                        false,
                                        Map.of("", factors),
                                        Set.of()),
                                new Flow(
                                        "b",
                                        "gold",
                                        "Resources",
                                        "Non-renewable element resources from ground",
                                        "kg",
                                        "7440-57-5",
                                        true,
                                        Map.of("", factors),
                                        Set.of()))),
                new Mappings(new InputDataBuilder().build()));

        assertThat(mapper.of(new DatasetFlow("x", "Aurum", FlowType.ELEMENTARY, "kg", "water/river", "", "007440-57-5"))
                        .basis())
                .isEqualTo(FlowMatch.Basis.CAS);
        assertThat(mapper.of(new DatasetFlow(
                                "y", "Gold ore", FlowType.ELEMENTARY, "kg", "resource/in ground", "", "7440-57-5"))
                        .basis())
                .isEqualTo(FlowMatch.Basis.UNMAPPED);
    }
}
