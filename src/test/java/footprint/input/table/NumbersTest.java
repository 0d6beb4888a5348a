package footprint.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.input.sheet.Value;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    private static double read(String text) {
        Value value = Value.ofText(text);
        return Numbers.of(Stream.of(value), Numbers.Mark.AUTO, false).parseIfAny(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,5-          | -1.5
            1.234,5 -     | -1234.5
            (1.5)         | -1.5
            (25%)         | -0.25
            \u20131.5     | -1.5
            1,5\u2212     | -1.5
            1\u2009234,5  | 1234.5
            １２．５      | 12.5
            ５０％        | 0.5
            \u200E1\u200B2\u00AD3\u202C | 123
            12,34,567.5   | 1234567.5
            """)
    void figuresAreReadAsPeopleReadThem(String text, double expected) {
        assertThat(read(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12¹", "10²", "½", "12,-", "-5-", "(-5)", "1-2", "(5", "()", "–", "1\n500", "12 (1)", "1,500-",
                "\u00AD5"
            })
    void doubtfulTextIsNoNumber(String text) {
        assertThat(read(text)).isNaN();
    }
}
