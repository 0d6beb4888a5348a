package footprint.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.WorkspaceCase;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each example gives the titles after the amount, and each row from its amount on. */
class SplitFiguresTest extends WorkspaceCase {
    private void bill(String titles, String rows) throws IOException {
        work.climate("steel,kg,1")
                .file("products.csv", "product,unit", "chair,piece")
                .file(
                        "inputs.csv",
                        "activity,item,unit,amount," + titles,
                        ("chair,steel,kg," + rows).replace(" ", "\nchair,steel,kg,"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            comment        | 1,5
            comment        | 1,500 0.5,weighed
            comment        | 1,234.5 2,
            comment        | 1,5 2,5 3,5 4,5 5,5
            comment,source | 1,5,invoice
            ,comment       | 1,5
            buyer          | 1,5 2,Ann
            year           | 1,5
            ter            | 1,2
            price          | 1,5 2
            price          | 0,5
            price          | 1,5, 2,3.5
            """)
    void aFigureThatItsCommaMayHaveCutIsNamed(String titles, String rows) throws IOException {
        bill(titles, rows);

        assertThat(work.run()).isOne();

        assertThat(work.problems("error")).contains("split-number inputs.csv D2");
        assertThat(work.withStatus("withheld")).containsExactly("chair");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            year          | 1,2024          | 1
            year          | 1,2024 0,2024   | 1
            price         | 1,5             | 1
            price         | 1,5 2,          | 3
            period        | 1,1 2,2         | 3
            ter,ger,tir,p | 1,2,2,2,2       | 1
            shelf         | 1,5 0.5,        | 1.5
            shelf         | 1,5 2,7 3,9 4,5 | 10
            comment       | 1,4711 2,4712   | 3
            comment       | 1.0,5 2,7       | 3
            """)
    void digitsThatTheFileExplainsAreNoFault(String titles, String rows, double kilograms) throws IOException {
        bill(titles, rows);

        assertThat(work.run()).as(work.err).isZero();

        work.expectClimate("chair", kilograms);
    }
}
