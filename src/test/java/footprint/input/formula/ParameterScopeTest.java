package footprint.input.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterScopeTest {
    private static ParameterScope scope(String... definitions) {
        return ParameterScope.of(DecimalSign.POINT)
                .with(Arrays.stream(definitions)
                        .map(text -> text.split("=", 2))
                        .map(parts -> new ParameterScope.Definition(parts[0], parts[1]))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "1+2*3^2#19",
                "10-4-3#3",
                "12/3/2#2",
                "2^-2#0.25",
                "-(2^2)#-4",
                "(-2)^2#4",
                "1-2^2#-3",
                "9^0.5#3",
                "2*-X#-8",
                ".5E+1+1.#6",
                "1e-300*1e300#1",
                "IFF(x>3,1,1/0)#1",
                "iff(x=4 and x<>4;1;2)#2",
                "(x>=4)*7#7",
                "sqr(3)+sqrt(x)#11",
                "log(1000)+ln(exp(2))#5",
                "min(3,x,5)+max(1,2)#5",
                "7 div 2+7 mod 2#4",
                "round(2.5)+round(1.26,1)#4.3",
                "trunc(-2.7)#-2",
                "cos(pi)#-1",
                "average(1,2,6)#3"
            })
    void calculates(String formula, double expected) throws FormulaFault {
        assertThat(scope("x=4").valueOf(formula)).isCloseTo(expected, within(1e-12));
    }

    @Test
    void hasThePrecisionOfDoubles() throws FormulaFault {
        assertThat(scope().valueOf("0.1+0.2-1/3")).isEqualTo(0.1 + 0.2 - 1.0 / 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "``#empty",
                "1/0#divides by zero",
                "sqrt(-1)#no number",
                "9^(9^9)#no number",
                "1e999999999#cannot be read",
                "2x#cannot be read",
                "2(3)#cannot be read",
                "1,5#cannot be read",
                "max(1 000,2)#cannot be read",
                "max((1,5),2)#cannot be read",
                "max(1,5;2)#both commas",
                "0x10#cannot be read",
                "\"1\"#cannot be read",
                "random()#undefined function",
                "abs(1,2)#number of arguments",
                "1+#missing",
                "(1#bracket",
                "NaN#named 'nan'",
                "e#named 'e'",
                "-2^2#brackets",
                "-abs(2)^2#brackets",
                "2^3^2#brackets",
                "a#depends on itself",
                "self#depends on itself",
                "twice#defined twice",
                "far+1#parameter 'near' has no value, since it divides"
            })
    void failsWithItsReason(String formula, String reason) {
        ParameterScope scope = scope("a=b+1", "b=2*A", "self=self", "twice=1", "TWICE=2", "far=near", "near=1/0");

        assertThatThrownBy(() -> scope.valueOf(formula))
                .isInstanceOf(FormulaFault.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aDecimalCommaLeavesNoRoomForThousands() throws FormulaFault {
        ParameterScope scope = ParameterScope.of(DecimalSign.COMMA);

        assertThat(scope.valueOf("max(1,5;0.125)")).isEqualTo(1.5);
        assertThatThrownBy(() -> scope.valueOf("1.500")).hasMessageContaining("thousands");
    }

    @Test
    void limitsAFormulaButNotAChainOfParameters() throws FormulaFault {
        assertThatThrownBy(() -> scope().valueOf("1+".repeat(2000) + "1")).hasMessageContaining("4,000 characters");
        assertThatThrownBy(() -> scope().valueOf("(".repeat(51) + "1" + ")".repeat(51)))
                .hasMessageContaining("50 levels");
        assertThatThrownBy(() -> scope().valueOf("-".repeat(3000) + "1")).hasMessageContaining("steps");
        String[] chain = IntStream.rangeClosed(0, 20_000)
                .mapToObj(i -> i == 0 ? "p0=0" : "p%d=p%d+1".formatted(i, i - 1))
                .toArray(String[]::new);

        assertThat(scope(chain).valueOf("p20000")).isEqualTo(20_000);
    }

    @Test
    void anyTextGivesAFiniteNumberOrAFault() {
        List<String> pieces = List.of(
                "1", "0", "x", "1e308", "e", ".", "-", "+", "*", "/", "^", "(", ")", ")", ",", "iff(", "round(", "max(",
                "<", " mod ", "\"", "٣", "[", " ");
        ParameterScope scope = scope("x=4");
        var random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            String text = random.ints(1 + random.nextInt(8), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            try {
                assertThat(scope.valueOf(text)).as(text).isFinite();
            } catch (FormulaFault fault) {
                assertThat(fault.reason()).as(text).isNotBlank();
            }
        }
    }
}
