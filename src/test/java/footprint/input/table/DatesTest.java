package footprint.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-06-25",
                "2026/6/25",
                "25.06.2026",
                "25/06/2026",
                "6/25/2026",
                "25 Jun 2026",
                "June 25, 2026",
                "2026-06-25T10:00:00"
            })
    void aDateIsReadWhereItCanBeOneDayOnly(String text) {
        assertThat(Dates.parse(text)).contains(LocalDate.of(2026, 6, 25));
    }

    @Test
    void oneThatCouldBeTwoDaysGivesOnlyItsYear() {
        assertThat(Dates.parse("06/07/2026")).isEmpty();
        assertThat(Dates.yearOf("06/07/2026")).contains(2026);
        assertThat(Dates.yearOf("31/31/2026")).isEmpty();
    }
}
