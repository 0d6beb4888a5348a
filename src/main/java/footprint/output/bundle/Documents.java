package footprint.output.bundle;

import footprint.basics.problem.Failure;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.input.rows.OrganisationDetails;
import footprint.output.files.Csv;
import footprint.output.page.Pdf;
import footprint.output.query.KeptRun;
import footprint.output.report.Studies;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.io.function.Uncheck;

/** The files of a bundle that are made from its input: the studies, the workbook and the tables of results. */
public final class Documents {
    /** The tables that have rows for each product, which is their first column. */
    private static final List<String> OF_PRODUCTS =
            List.of("results.csv", "stages.csv", "breakdown.csv", "hotspots.csv", "findings.csv");

    private static final List<String> OF_ORGANISATION = List.of("organisation.csv", "reconciliation.csv");

    private Documents() {}

    /** By their paths in the bundle. The ids must have a result and a study report in the run. */
    public static Map<String, byte[]> of(KeptRun run, Path folder, List<String> ids) throws IOException {
        var files = new LinkedHashMap<String, byte[]>();
        List<Result> results =
                ids.stream().map(id -> run.result(id).orElseThrow()).toList();
        for (Result result : results) {
            for (String name :
                    List.of(Studies.nameOf(result.product()), Studies.nameOf(result.product()) + ".confidential")) {
                Path page = folder.resolve(Studies.FOLDER + name + ".html");
                if (!Files.exists(page)) {
                    throw new Failure(
                            "No study report was written for '%s'. In a large portfolio that needs an id with no comma or semicolon."
                                    .formatted(result.product().id()));
                }
                files.put("studies/" + name + ".html", Files.readAllBytes(page));
                files.put("studies/" + name + ".pdf", Pdf.of(Files.readString(page), true));
            }
        }
        files.put(CalculationBook.NAME, CalculationBook.of(results, run::per, run.weighting()));
        Set<String> keys = ids.stream().map(Words::key).collect(Collectors.toSet());
        for (String table : OF_PRODUCTS) {
            files.put("results/" + table, rowsOf(folder.resolve(table), keys));
        }
        for (String table :
                keys.contains(OrganisationDetails.ID) && Files.exists(folder.resolve(OF_ORGANISATION.get(0)))
                        ? OF_ORGANISATION
                        : List.<String>of()) {
            files.put("results/" + table, Files.readAllBytes(folder.resolve(table)));
        }
        return files;
    }

    private static byte[] rowsOf(Path table, Set<String> keys) throws IOException {
        var text = new StringBuilder();
        try (var lines = Files.newBufferedReader(table)) {
            text.append(lines.readLine()).append('\n');
        }
        var printer = new CSVPrinter(
                text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
        Csv.read(table, row -> {
            if (keys.contains(Words.key(Csv.text(row, "product")))) {
                Uncheck.run(() -> printer.printRecord(row));
            }
        });
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
