package footprint.output.files;

import static java.util.Objects.requireNonNull;

import footprint.interpretation.uncertainty.Intervals;
import footprint.inventory.system.Survey;
import footprint.standards.sampling.Design;
import footprint.standards.sampling.Estimate;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files on sampled items. */
public final class SamplingFiles {
    private SamplingFiles() {}

    private record Place(String item, Survey.Part part) {
        String[] row(String... rest) {
            return Stream.concat(Stream.of(item, part.stratum().name()), Stream.of(rest))
                    .toArray(String[]::new);
        }
    }

    private static Stream<Place> strata(List<Survey> surveys) {
        return surveys.stream()
                .flatMap(survey -> survey.parts().stream()
                        .map(part -> new Place(survey.item().id(), part)));
    }

    public static void writeResponse(Path folder, List<Survey> surveys) throws IOException {
        Csv.write(
                folder.resolve("strata.csv"),
                "item,stratum,sites,required,responded,coverage,weight",
                strata(surveys)
                        .map(at -> at.row(
                                String.valueOf(at.part.stratum().sites().size()),
                                String.valueOf(at.part.stratum().required()),
                                String.valueOf(at.part.respondents().size()),
                                Csv.number(at.part.coverage()),
                                Csv.number(at.part.stratum().weight()))));
        Csv.write(
                folder.resolve("unanswered.csv"),
                "item,stratum,activity,reason",
                strata(surveys)
                        .flatMap(at -> at.part.awaited().stream()
                                .map(site -> at.row(
                                        site, requireNonNull(at.part.silent().get(site))))));
    }

    public static void writePlan(Path folder, List<Survey> surveys, int reserves) throws IOException {
        Csv.write(
                folder.resolve("sample.csv"),
                "item,stratum,activity",
                strata(surveys)
                        .flatMap(at -> at.part.stratum().sample().stream()
                                .map(site -> at.row(site.row().activity()))));
        Csv.write(
                folder.resolve("reserves.csv"),
                "item,stratum,activity,order",
                strata(surveys).flatMap(at -> {
                    List<Design.Site> next = at.part.stratum().reserves(reserves);
                    return IntStream.range(0, next.size())
                            .mapToObj(i -> at.row(next.get(i).row().activity(), String.valueOf(i + 1)));
                }));
    }

    public static void writeIntervals(Path folder, List<Intervals.Interval> intervals) throws IOException {
        Csv.write(
                folder.resolve("intervals.csv"),
                "item,unit,category,estimate,low,high,note",
                intervals.stream().map(interval -> {
                    Estimate estimate = interval.estimate();
                    return new String[] {
                        interval.item().id(),
                        interval.item().measure().unit().symbol(),
                        interval.category(),
                        Csv.number(estimate.value()),
                        Csv.number(estimate.value() - estimate.margin()),
                        Csv.number(estimate.value() + estimate.margin()),
                        interval.note()
                    };
                }));
    }
}
