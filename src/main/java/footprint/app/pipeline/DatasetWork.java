package footprint.app.pipeline;

import footprint.app.settings.Version;
import footprint.impact.organisation.Groups;
import footprint.impact.organisation.Organisation;
import footprint.impact.solve.Calculable;
import footprint.output.files.DatasetFiles;
import footprint.output.files.ResumableFiles;
import footprint.output.ilcd.Exporter;
import footprint.output.ilcd.Versions;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Exports an aggregated dataset for each product, each group and the organisation. */
public record DatasetWork(List<Calculable> subjects, DatasetFiles datasets, ResumableFiles files)
        implements ChunkedWork<Calculable, Optional<DatasetFiles.Compressed>> {

    public static DatasetWork open(
            Portfolio portfolio, Totals totals, Versions versions, RunDraft draft, Checkpoint from) throws IOException {
        ResumableFiles files = draft.filesAt(from);
        List<Calculable> subjects = Stream.of(
                        portfolio.products().stream().map(Calculable::of),
                        totals.groups().stream().<Calculable>map(Groups.Group::demand),
                        Stream.ofNullable(totals.organisation()).<Calculable>map(Organisation::demand))
                .flatMap(Function.identity())
                .toList();
        var exporter = Exporter.of(
                portfolio.assessor(),
                portfolio.assessor().method(),
                portfolio.settings().discloseInputs());
        return new DatasetWork(
                subjects, DatasetFiles.open(files, draft.history().last(), exporter, versions, Version.BUILD), files);
    }

    @Override
    public int size() {
        return subjects.size();
    }

    @Override
    public List<Calculable> read(int from, int to) {
        return subjects.subList(from, to);
    }

    @Override
    public Optional<DatasetFiles.Compressed> process(Calculable subject) {
        return datasets.compress(subject);
    }

    @Override
    public ResultCounts write(List<? extends Optional<DatasetFiles.Compressed>> chunk, int after) throws IOException {
        datasets.append(chunk.stream().flatMap(Optional::stream).toList());
        return ResultCounts.NONE;
    }
}
