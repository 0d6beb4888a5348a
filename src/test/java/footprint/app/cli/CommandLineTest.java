package footprint.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.Workspace;
import footprint.WorkspaceCase;
import footprint.app.store.OutputLock;
import footprint.basics.method.Indicator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CommandLineTest extends WorkspaceCase {
    private Workspace made(String... options) throws IOException {
        Path made = folder.resolve("made");
        assertThat(work.execute(Stream.concat(Stream.of("init", made.toString()), Stream.of(options))
                        .toArray(String[]::new)))
                .isZero();
        return new Workspace(made);
    }

    @Test
    void theSampleFillsEveryCategoryAndSaysThatItIsIllustrative() throws IOException {
        var sample = made("--sample");

        assertThat(sample.run(folder.resolve("made/jobs/portfolio.yaml").toString()))
                .isZero();

        assertThat(sample.err).isEmpty();
        assertThat(sample.out).contains("Illustrative");
        assertThat(sample.rows("results.csv")).hasSize(9).allSatisfy(row -> {
            assertThat(row.get("note")).startsWith("Illustrative");
            Indicator.CATEGORIES.forEach(category -> assertThat(Double.parseDouble(row.get(category.column())))
                    .as(row.get("product") + " " + category)
                    .isPositive());
        });
        assertThat(sample.output.resolve("portfolio/metrics.prom"))
                .content()
                .contains("footprint_products_total{status=\"complete\"} 9");
        assertThat(sample.command("find", "road", "FREIGHT")).isZero();
        assertThat(sample.out).contains("2 datasets", "per tkm");
    }

    @Test
    void emptyTemplatesCheckCleanButPublishNothing() throws IOException {
        var empty = made();

        assertThat(empty.command("check")).isZero();
        assertThat(empty.err).isEmpty();
        assertThat(empty.output).isEmptyDirectory();
        assertThat(empty.run()).isEqualTo(3);
        assertThat(empty.output.resolve("portfolio")).doesNotExist();
        assertThat(work.execute("init", folder.resolve("made").toString())).isEqualTo(2);
    }

    @Test
    void wrongSettingsAreWrongUsage() throws IOException {
        Path job = Files.writeString(folder.resolve("night.yaml"), "report: false\nyaer: 2024\n");

        assertThat(work.run(job.toString())).isEqualTo(2);
        assertThat(work.err).contains("Did you mean 'year'?");
        assertThat(work.run("--set", "datasets=perhaps")).isEqualTo(2);
        assertThat(work.run("portfolo")).isEqualTo(2);
    }

    @Test
    void aFailedRunLeavesTheLastOneInPlace() throws IOException {
        var sample = made("--sample");
        assertThat(sample.run()).isZero();

        sample.file("method/package.zip", "cut short");

        assertThat(sample.run()).isEqualTo(3);
        assertThat(sample.err).contains("package.zip is damaged");
        assertThat(sample.withStatus("complete")).hasSize(9);
    }

    @Test
    void aSecondRunOnOneOutputIsRefused() throws Exception {
        var held = OutputLock.take(work.output).orElseThrow();
        try (held) {
            assertThat(work.run()).isEqualTo(3);
            assertThat(work.err).contains("Another Footprint process");
        }
    }

    @Test
    void anotherReleaseOfTheMethodIsOnlyData() throws IOException {
        work.file(
                        "method/flows.csv",
                        "FLOW_uuid,FLOW_name,FLOW_class0,FLOW_class1,FLOW_class2,FLOW_propertyUnit",
                        "f1,gas,Emissions,Emissions to air,\"Emissions to air, unspecified\",kg")
                .file(
                        "method/factors.csv",
                        "method_uuid,method_name,flow_uuid,location,direction,factor",
                        "m0,Water use,f1,ES,Output,80",
                        Indicator.CATEGORIES.stream()
                                .map(c -> "%s,%s,f1,,Output,40".formatted(c == Indicator.WATER_USE ? "m0" : c, c))
                                .collect(Collectors.joining("\n")))
                .file("products.csv", "product,unit", "x,kg")
                .file(
                        "emissions.csv",
                        "activity,flow,compartment,amount,unit,location",
                        "x,gas,air,1,kg,ES",
                        "x,gas,air,1,kg,GLO");
        assertThat(work.run()).isEqualTo(3);

        work.file(
                "method/normalisation-weighting.csv",
                "method_name,normalisation,weight",
                Indicator.CATEGORIES.stream().map(c -> c + ",10,0.0625").collect(Collectors.joining("\n")));
        for (int parsedThenKept = 0; parsedThenKept < 2; parsedThenKept++) {
            assertThat(work.run()).isZero();
            work.expect("x", "water_use", 80 + 40);
            work.expect("x", "single_score", (15 * 80 + 120) / 10.0 / 16);
        }
        assertThat(work.output.resolve("portfolio/run.csv")).content().containsPattern("method_sha256,[0-9a-f]{64}");
    }

    @Test
    void eachMetricOfARunIsAGaugeWithHelp() throws IOException {
        work.climate("co2,kg,1")
                .file("products.csv", "product,unit", "chair,kg")
                .file("inputs.csv", "activity,item,amount,unit", "chair,co2,1,kg")
                .run();

        List<String> lines = Files.readAllLines(work.output.resolve("portfolio/metrics.prom"));
        List<String> names = lines.stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("[{ ]")[0])
                .distinct()
                .toList();
        assertThat(names)
                .containsExactlyInAnyOrder(Stream.of(
                                "cache_hits_total",
                                "files_total",
                                "iterations_relinked",
                                "last_success_timestamp_seconds",
                                "problems_total",
                                "products_total",
                                "products_unchanged_total",
                                "products_leaves_total",
                                "products_of_workers_total",
                                "rows_total",
                                "step_seconds_count",
                                "step_seconds_sum",
                                "step_seconds_max")
                        .map(name -> "footprint_" + name)
                        .toArray(String[]::new));
        assertThat(names)
                .allMatch(name -> lines.contains("# TYPE " + name + " gauge")
                        && lines.stream().anyMatch(line -> line.matches("# HELP " + name + " \\w.+")));
    }
}
