package footprint.basics.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                " Bolt M-8",
                "bolt\u00A0m\u20118",
                "bolt \r\n m-8",
                "bo\u00ADlt\u200B  m-8\u200F",
                "ＢＯＬＴ\u3000Ｍ－８"
            })
    void whatMakesNoDifferenceToAReaderMakesNoneToAKey(String id) {
        assertThat(Words.key(id)).isEqualTo("bolt m-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"crème", "10²", "½ pipe", "00123", "a_b.c", "сталь", "µm"})
    void otherIdsKeepTheirCharacters(String id) {
        assertThat(Words.key(id)).isEqualTo(id);
    }

    @ParameterizedTest
    @CsvSource({
        "000000000000000123,123",
        "123,00123",
        "123.00,123",
        "P-0007,p7",
        "Tuer,tür",
        "\u0412\u041E\u0425,box",
        "a.b.c.d,ABCD"
    })
    void lookAlikesAreProbableMisspellings(String written, String meant) {
        assertThat(Spelling.probably(written, List.of(meant, "100203", "table")))
                .containsExactly(meant);
    }
}
