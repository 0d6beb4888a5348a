package footprint.output.bundle;

import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.output.page.Pages;
import footprint.output.report.Grid;
import footprint.output.report.Studies;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** A bundle's first page: its results, what each file is, and how to check it. */
public record ReadMe(
        String program, String method, List<Subject> subjects, Grid referred, Grid sources, Grid settings) {
    public static final String NAME = "README.html";

    /** The study is the name that its four files share. */
    public record Subject(String title, String per, String climate, String status, String study) {}

    /** The function says what a result is for. */
    public static String of(Manifest manifest, List<Result> results, Function<Result, String> per, Method method)
            throws IOException {
        return Pages.fill(
                "bundle",
                new ReadMe(
                        String.join("", manifest.of(Manifest.Kind.PROGRAM).keySet()),
                        method.edition().name(),
                        results.stream()
                                .map(result -> new Subject(
                                        result.product().title(),
                                        per.apply(result),
                                        Grid.figure(result.total().get(Indicator.CLIMATE_CHANGE)),
                                        Words.label(result.status()),
                                        Studies.nameOf(result.product())))
                                .toList(),
                        listOf("File|SHA-256", manifest, Manifest.Kind.REFERRED),
                        listOf("File|SHA-256", manifest, Manifest.Kind.SOURCE),
                        listOf("Setting|Value", manifest, Manifest.Kind.SETTING)));
    }

    private static Grid listOf(String titles, Manifest manifest, Manifest.Kind kind) {
        return Grid.of(
                titles,
                manifest.of(kind).entrySet().stream()
                        .filter(entry -> !entry.getValue().isEmpty())
                        .map(entry -> List.of(entry.getKey(), entry.getValue())));
    }
}
