package footprint.standards.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "tap water",
                "Tap water NL",
                "Tap water {RER}| market group for | Cut-off, U",
                "tap water production, conventional treatment | tap water | CH",
                "Drinking water from groundwater",
                "Water, deionised",
                "treatment of waste plastic, sanitary landfill",
                "Incineration of plastic (illustrative)"
            })
    void noTruckBringsMainsWaterOrTheDisposalOfAWaste(String name) {
        assertThat(Input.isNoGoods(name)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Tap water filter cartridge",
                "drinking water, bottled",
                "rose water",
                "waste disposal bag",
                "landfill liner",
                "bottom ash from incineration"
            })
    void anArticleThatIsNamedAfterThemIsGoods(String name) {
        assertThat(Input.isNoGoods(name)).isFalse();
    }
}
