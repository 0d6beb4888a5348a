package footprint.publish;

import footprint.ledger.Entry;
import footprint.method.Indicator;
import footprint.method.Method;
import footprint.problem.Words;
import footprint.solve.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Collectors;

/** Writes results.csv and stages.csv chunk by chunk, so that no run holds all its results. */
public final class ResultFiles {
    static final String SCORES =
            "single_score," + Indicator.ALL.stream().map(Indicator::column).collect(Collectors.joining(","));

    private final Path results;
    private final Path stages;

    public ResultFiles(Path folder) throws IOException {
        results = Files.writeString(
                folder.resolve("results.csv"), "product,name,rules,amount,unit,status," + SCORES + ",dqr,note\n");
        stages = Files.writeString(folder.resolve("stages.csv"), "product,stage," + SCORES + ",note\n");
    }

    public void append(List<? extends Result> chunk, Method method) throws IOException {
        Files.writeString(
                results,
                chunk.parallelStream().map(result -> resultRow(result, method)).collect(Collectors.joining()),
                StandardOpenOption.APPEND);
        Files.writeString(
                stages,
                chunk.parallelStream().map(result -> stageRows(result, method)).collect(Collectors.joining()),
                StandardOpenOption.APPEND);
    }

    private static CharSequence resultRow(Result result, Method method) {
        Entry.Product product = result.product();
        var row = Csv.texts(
                product.id(),
                product.name(),
                Words.label(product.rules()),
                Csv.number(product.referenceAmount()),
                product.measure().unit().symbol(),
                Words.label(result.status()));
        return end(scores(row, result.total(), method).append(','), result.note());
    }

    private static CharSequence stageRows(Result result, Method method) {
        var rows = new StringBuilder();
        result.stages()
                .forEach((stage, scores) -> rows.append(end(
                        scores(Csv.texts(result.product().id(), Words.label(stage)), scores, method),
                        result.caveat().illustrative() ? "Illustrative" : "")));
        return rows;
    }

    private static StringBuilder scores(StringBuilder row, double[] scores, Method method) {
        row.append(',').append(Csv.number(method.singleScore(scores)));
        for (double score : scores) {
            row.append(',').append(Csv.number(score));
        }
        return row;
    }

    private static StringBuilder end(StringBuilder row, String note) {
        return row.append(',').append(note.isEmpty() ? "" : Csv.texts(note)).append('\n');
    }
}
