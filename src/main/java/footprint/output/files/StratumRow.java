package footprint.output.files;

import footprint.inventory.system.Survey;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** One stratum of a sampled item, with which each row of the sampling files starts. */
record StratumRow(String item, Survey.Part part) {
    static Stream<StratumRow> of(List<Survey> surveys) {
        return surveys.stream()
                .flatMap(survey -> survey.parts().stream()
                        .map(part -> new StratumRow(survey.item().id(), part)));
    }

    static <T> Columns<T> columns(Function<T, StratumRow> stratum) {
        return Columns.<T>none()
                .text("item", row -> stratum.apply(row).item)
                .text("stratum", row -> stratum.apply(row).part.stratum().name());
    }
}
