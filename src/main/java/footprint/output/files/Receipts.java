package footprint.output.files;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.FileNames;
import footprint.basics.problem.Problem;
import footprint.input.rows.FormRow;
import footprint.input.rows.InputData;
import footprint.output.questionnaire.FormReceipt;
import footprint.output.questionnaire.Letterhead;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Writes a receipt for each input file, under that file's own path, and files.csv, which lists the verdicts. A questionnaire also gets its receipt as a page. */
public final class Receipts {
    private static final Columns<Receipt> INDEX = Columns.<Receipt>none()
            .text("file", Receipt::file)
            .text("sha256", Receipt::hash)
            .label("verdict", Receipt::verdict);

    private Receipts() {}

    /** The hashes are those of the files that were read, and {@code laidOut} names those that a layout read. */
    public static void write(
            Path run,
            List<String> files,
            Map<String, String> hashes,
            List<Problem> problems,
            Set<String> laidOut,
            InputData input,
            Letterhead from)
            throws IOException {
        Map<String, List<FormRow>> forms = input.all(FormRow.class).stream()
                .collect(Collectors.groupingBy(row -> row.header().file()));
        Map<String, List<Problem>> byFile = problems.stream()
                .collect(Collectors.groupingBy(problem -> problem.cell().file()));
        List<Receipt> receipts = files.stream()
                .sorted()
                .map(file -> Receipt.of(
                        file,
                        hashes.getOrDefault(file, ""),
                        byFile.getOrDefault(file, List.of()),
                        laidOut.contains(file),
                        input))
                .toList();
        var names = new FileNames.Distinct();
        for (Receipt receipt : receipts) {
            Path path = run.resolve("receipts").resolve(names.of(StringUtils.stripEnd(receipt.file(), "/") + ".txt"));
            Files.createDirectories(requireNonNull(path.getParent()));
            List<FormRow> rows = forms.get(receipt.file());
            if (rows == null) {
                Files.writeString(path, receipt.text());
            } else {
                var form = FormReceipt.of(receipt.name(), receipt.hash(), rows, receipt.problems(), from);
                Files.writeString(path, form.text());
                Files.writeString(run.resolve("receipts").resolve(names.of(receipt.file() + ".html")), form.page());
            }
        }
        INDEX.write(run.resolve("files.csv"), receipts.stream());
    }
}
