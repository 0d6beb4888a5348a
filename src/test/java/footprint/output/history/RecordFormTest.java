package footprint.output.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import footprint.basics.method.Ratings;
import footprint.input.table.BillTerms;
import footprint.input.table.Table;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordFormTest {
    record Holder(Object value) {}

    @Test
    void aConstantComesBackAsTheVerySame() {
        Holder back = RecordForm.read(
                Holder.class,
                RecordForm.write(new Holder(List.of(Ratings.UNKNOWN, BillTerms.NONE, Table.INPUTS))),
                List.of());
        assertThat((List<?>) back.value())
                .satisfiesExactly(
                        one -> assertThat(one).isSameAs(Ratings.UNKNOWN),
                        one -> assertThat(one).isSameAs(BillTerms.NONE),
                        one -> assertThat(one).isSameAs(Table.INPUTS));
    }

    /** Other machines write these bytes, so they must not be able to make an object of any class. */
    @ParameterizedTest
    @ValueSource(strings = {"java.lang.ProcessBuilder", "footprint.app.store.Store", "jdk.net.UnixDomainPrincipal"})
    void onlyOurOwnRecordsAreMade(String type) {
        byte[] bytes = new Bytes()
                .whole(RecordForm.Tag.RECORD.ordinal())
                .whole(0)
                .text(type)
                .toArray();
        assertThatThrownBy(() -> RecordForm.read(Holder.class, bytes, List.of()))
                .hasMessage(type + " is none of our records");
    }
}
