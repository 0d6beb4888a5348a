package footprint.basics.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class FiguresTest {
    @Test
    void sixDigitsAreThoseOfExactRounding() {
        var random = new Random(1);
        DoubleStream ties =
                DoubleStream.of(0, 1, 0.1234565, 1.000005, 999_999.5, 99_999.95, 2.5e-7, 1e22, Double.MIN_VALUE);
        DoubleStream.concat(
                        ties,
                        random.doubles(50_000).map(share -> (share - 0.5) * Math.pow(10, random.nextInt(40) - 25)))
                .forEach(value -> assertThat(Figures.toSixDigits(value))
                        .isEqualByComparingTo(new BigDecimal(value).round(new MathContext(6))));
    }
}
