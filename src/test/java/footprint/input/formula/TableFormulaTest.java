package footprint.input.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFormulaTest {
    private static double valueOf(String formula) throws FormulaFault {
        return ParsedFormula.ofTable(formula, DecimalSign.shownBy(formula, true))
                .valueWith(name -> 2);
    }

    /** Each as Excel gives it, with x = 2. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1 + x * 3 | 7
        -x^2 | 4
        1 - x^2 | -3
        x^3^2 | 64
        x^-1 | 0.5
        8 / x / 2 | 2
        x * 5% | 0.1
        100 * (x + 3)% - 1 | 4
        =X * 2 | 4
        (x > 1) + (x <> 2) + (x = 2) + (x <= 1) | 2
        IF(x = 2, 3, 1 / (x - 2)) | 3
        MIN(x, 3, 1) + max(x, 0) | 3
        ABS(-x) * SQRT(x * 8) | 8
        LN(EXP(x)) | 2
        x * 1,5 | 3
        MAX(x; 2,5) | 2.5
        """)
    void followsExcel(String formula, double expected) throws FormulaFault {
        assertThat(valueOf(formula)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 / (x - 2)",
                "SQRT(-x)",
                "LN(x - 2)",
                "x^2000",
                "SIN(x)",
                "SUM(x, 1)",
                "x mod 2",
                "x && 1",
                "2 x",
                "2(x)",
                "x +",
                "IF(x, 1)",
                "SQRT(x, 1)",
                "x.y",
                "x[0]",
                "\"x\" + x",
                "x * 1,500"
            })
    void refusesAllElse(String formula) {
        assertThatThrownBy(() -> valueOf(formula)).isInstanceOf(FormulaFault.class);
    }

    @Test
    void hasLimitsOfLengthAndDepth() {
        assertThatThrownBy(() -> valueOf("x" + " ".repeat(4000) + "+ 1")).hasMessageContaining("4,000 characters");
        assertThatThrownBy(() -> valueOf("(".repeat(51) + "x" + ")".repeat(51))).hasMessageContaining("50 levels");
        assertThatThrownBy(() -> valueOf("x" + "+1".repeat(501))).hasMessageContaining("500 steps");
    }
}
