package footprint.input.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Excel shows for each format follows from ECMA-376 part 1, 18.8.31. */
class NumberFormatTest {
    @ParameterizedTest(name = "{0} in {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1234.5  | #,##0                                | NUMBER 1234.5
            12345   | 0.00E+00                             | NUMBER 12345
            12345   | ##0.0E+0                             | NUMBER 12345
            0.5     | # ?/?                                | NUMBER 0.5
            3       | # ?/8                                | NUMBER 3
            1234567 | # ### ##0                            | NUMBER 1234567
            1234567 | ##\\,##\\,##0                        | NUMBER 1234567
            12      | @                                    | NUMBER 12
            0       | _(* #,##0_);_(* \\(#,##0\\);_(* "-"??_);_(@_) | NUMBER 0
            -7      | _(* #,##0_);_(* \\(#,##0\\);_(* "-"??_);_(@_) | NUMBER -7
            -7      | #,##0.00\\ "€";\\-#,##0.00\\ "€"     | NUMBER -7
            -7      | [$CHF-807] #,##0.00;[$CHF-807] -#,##0.00 | NUMBER -7
            -7      | "R$" #,##0.00                        | NUMBER -7
            7       | #,##0 "Ft"                           | NUMBER 7
            7       | "Fr." #,##0.-                        | NUMBER 7
            7       | "EUR"0                               | NUMBER 7
            -7      | 0.00;[Red]0.00                       | NUMBER -7
            -7      | 0.00;0.00-                           | NUMBER -7
            -7      | 0.00;0.00" CR"                       | NUMBER -7
            7       | +0;-0;0                              | NUMBER 7
            0       | 0;-0;;@                              | NUMBER 0
            3       | "ca. "0                              | NUMBER 3
            3       | 0" p.a."                             | NUMBER 3
            0.4     | 0.0%                                 | PERCENTAGE 0.4
            40      | 0"%"                                 | PERCENTAGE 0.4
            0.4     | 0.0\\ \\%                            | PERCENTAGE 0.004
            500     | 0\\ \\g                              | NUMBER 500 g
            3       | General" kWh"                        | NUMBER 3 kWh
            3       | "kg "0                               | NUMBER 3 kg
            3       | 0 [$kg]                              | NUMBER 3 kg
            3       | 0" m³"                               | NUMBER 3 m³
            3       | 0" (t)"                              | NUMBER 3 t
            3       | 0" kg CO2 eq"                        | NUMBER 3 kg
            0       | 0" kg";-0" kg";"-"                   | NUMBER 0 kg
            1500    | [>=1000]0.0," t";0" kg"              | NUMBER 1500 kg
            150     | [>=1000]0.0," t";0" kg"              | NUMBER 150 kg
            2500    | 0.0," MWh"                           | NUMBER 2500 kWh
            2500000 | 0.0,,"M"                             | NUMBER 2500000
            2500000 | 0.0,,"m"                             | NUMBER 2500000
            2500    | 0.0," k€"                            | NUMBER 2500
            2500    | 0,                                   | DISGUISED 2500
            2500    | #,##0,.0                             | DISGUISED 2500
            2500000 | 0.0,,"k"                             | DISGUISED 2500000
            2.5     | 0.0"k"                               | DISGUISED 2.5
            2.5     | 0.0" Mio. t"                         | DISGUISED 2.5
            2.5     | 0.0" TEUR"                           | DISGUISED 2.5
            2.5     | 0.0" x 1000"                         | DISGUISED 2.5
            2.5     | 0.0" kg/100 pcs"                     | DISGUISED 2.5
            4       | 0"‰"                                 | DISGUISED 4
            5       | ;;;                                  | DISGUISED 5
            0       | ;;;                                  | DISGUISED 0
            -5      | 0;                                   | DISGUISED -5
            5       | "none"                               | DISGUISED 5
            0       | 0;-0;"n/a"                           | DISGUISED 0
            5       | -0;0                                 | DISGUISED 5
            -5      | -0;0                                 | DISGUISED -5
            5       | \\(0\\)                              | DISGUISED 5
            -5      | 0;+0                                 | DISGUISED -5
            123     | 00000                                | NUMBER 00123
            123456  | 000                                  | NUMBER 123456
            1.5     | 000                                  | NUMBER 1.5
            1234    | 000\\-000                            | CODE 001-234
            1234567 | 00\\.000                             | CODE 1234.567
            12      | "P-"0000                             | CODE P-0012
            12      | 0000"-A"                             | CODE 0012-A
            5       | 0"000"                               | DISGUISED 5
            46023   | d mmm yy                             | DATE 2026-01-01
            46023.5 | [$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy | DATE 2026-01-01
            46023.5 | yyyy-mm-dd hh:mm:ss.000;@            | DATE 2026-01-01
            """)
    void aNumberReadsAsItIsShown(double stored, String format, String expected) {
        Value value = NumberFormat.of(format).read(stored, 0);

        assertThat((value.kind() + " " + value.text() + " " + value.look().unit()).strip())
                .isEqualTo(expected);
    }

    @Test
    void aCodeIsItsStoredFigureUnlessItReadsAsAnother() {
        assertThat(NumberFormat.of("000-000").read(1234, 0).asFigure()).isEqualTo(new Value(Value.Kind.NUMBER, "1234"));
        assertThat(NumberFormat.of("0\\.0").read(125, 0).asFigure().isInDoubt()).isTrue();
    }

    @Test
    void aFormatCanAddToATextOrHideIt() {
        assertThat(NumberFormat.of("@\" kg\"").read(Value.ofText("12")).text()).isEqualTo("12 kg");
        assertThat(NumberFormat.of("0;-0;0;_(@_)").read(Value.ofText("steel"))).isEqualTo(Value.ofText("steel"));
        assertThat(NumberFormat.of(";;;").read(Value.ofText("steel")).isInDoubt())
                .isTrue();
    }

    @ParameterizedTest(name = "{0}{2}")
    @CsvSource(textBlock = """
            m,           RAISED,  2,   TEXT m2
            12 Nm,       RAISED,  3,   TEXT 12 Nm3
            kg/m,        RAISED,  3,   TEXT kg/m3
            kg ha,       RAISED,  -1,  TEXT kg ha-1
            Cr,          RAISED,  6+,  TEXT Cr6+
            2,           RAISED,  nd,  TEXT 2nd
            Nylon,       RAISED,  ®,   TEXT Nylon®
            NO,          LOWERED, x,   TEXT NOx
            PM,          LOWERED, 2.5, TEXT PM2.5
            12,          LOWERED, 1,   RAISED 12
            kg,          RAISED,  2,   RAISED kg
            aluminium,   RAISED,  3,   RAISED aluminium
            P1,          RAISED,  a,   RAISED P1
            2.5 x 10,    RAISED,  -3,  RAISED 2.5 x 10^-3
            """)
    void aMarkIsInDoubtUnlessItIsPartOfItsWord(String word, Lettering.Height height, String mark, String expected) {
        Value value = RichText.of(word).add(mark, new Lettering(false, height)).read(Lettering.PLAIN);

        assertThat(value.kind() + " " + value.text()).isEqualTo(expected);
    }
}
