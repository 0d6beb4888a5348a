package footprint.output.report;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Indicator;
import footprint.basics.problem.FileNames;
import footprint.basics.problem.Words;
import footprint.input.rows.OrganisationDetails;
import footprint.interpretation.montecarlo.Interval;
import footprint.interpretation.uncertainty.Influence;
import footprint.output.page.Pages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds the scenarios, the intervals and the influences to a report whose products have been written. */
record WhatIfPages(Path run, WhatIfOutcome outcome, boolean disclosesProcesses) {
    /** Where a study report and its annex take what is known only once all products are calculated. */
    static final String MARK = "<!-- robustness -->";

    private static final int MOST_LISTED = 5;

    /** The shards hold the keys of their products. Each gets a data file, so that the product page never asks for one that is missing. */
    void write(List<List<String>> shards) throws IOException {
        Map<String, WhatIfData.Product> all = outcome.products().products();
        if (all.isEmpty()) {
            return;
        }
        Path folder = Files.createDirectories(run.resolve("report/whatif"));
        for (int number = 0; number < shards.size(); number++) {
            writeData(folder.resolve(number + ".js"), shards.get(number));
        }
        writeData(folder.resolve(OrganisationDetails.ID + ".js"), List.of(OrganisationDetails.ID));
        for (WhatIfData.Product product : all.values()) {
            fillStudy(FileNames.of(product.id), product);
            if (product.id.equals(OrganisationDetails.ID)) {
                fillStudy(Studies.OF_ORGANISATION, product);
            }
        }
    }

    private void writeData(Path file, List<String> keys) throws IOException {
        Map<String, WhatIfData.Product> all = outcome.products().products();
        Files.writeString(
                file,
                "footprint.showWhatIf(%s);\n"
                        .formatted(Json.of(keys.stream()
                                .map(key -> all.containsKey(key) ? dataOf(all.get(key)) : Map.of())
                                .toList())));
    }

    private static Map<String, Object> dataOf(WhatIfData.Product product) {
        return Map.of(
                "baseline",
                product.baseline,
                "scenarios",
                product.scenarios.entrySet().stream()
                        .map(scenario -> Map.of(
                                "name",
                                scenario.getKey(),
                                "scores",
                                scenario.getValue().scores(),
                                "chances",
                                product.chancesLower.getOrDefault(
                                        scenario.getKey(), new double[] {Double.NaN, Double.NaN}),
                                "causes",
                                scenario.getValue().causes().stream()
                                        .map(cause -> List.of(cause.text(), cause.scores()))
                                        .toList()))
                        .toList(),
                "intervals",
                product.intervals.stream()
                        .map(interval -> List.of(
                                interval.low(),
                                interval.median(),
                                interval.high(),
                                interval.covered(),
                                interval.iterations(),
                                interval.hadEnough()))
                        .toList(),
                "notes",
                product.intervals.isEmpty()
                        ? List.of()
                        : List.of(
                                product.intervals.get(WhatIfData.CLIMATE).note(),
                                product.intervals.get(Indicator.COUNT).note()),
                "influences",
                List.of(barsOf(product.ofClimate, WhatIfData.CLIMATE), barsOf(product.ofSingleScore, Indicator.COUNT)));
    }

    private static List<List<Object>> barsOf(List<Influence> influences, int score) {
        return influences.stream()
                .map(each -> List.<Object>of(
                        each.name(),
                        each.cell().toString(),
                        each.isVariable(),
                        each.elasticities()[score],
                        each.varianceShares()[score]))
                .toList();
    }

    private void fillStudy(String name, WhatIfData.Product product) throws IOException {
        Path study = run.resolve(Studies.FOLDER + name + ".html");
        if (Files.exists(study)) {
            fill(study, modelOf(product, false));
            fill(study.resolveSibling(name + ".confidential.html"), modelOf(product, true));
        }
    }

    private static void fill(Path page, Map<String, Object> model) throws IOException {
        Files.writeString(page, Files.readString(page).replace(MARK, Pages.fill("robustness", model)));
    }

    /** What a scenario or a variable does to a result tells the share of what it changes, so the public report has only the intervals unless it discloses its processes. */
    private Map<String, Object> modelOf(WhatIfData.Product product, boolean confidential) {
        int score = product.ofSingleScore.isEmpty() ? WhatIfData.CLIMATE : Indicator.COUNT;
        List<Influence> influences = score == Indicator.COUNT ? product.ofSingleScore : product.ofClimate;
        Optional<Interval> main = Stream.of(Indicator.COUNT, WhatIfData.CLIMATE)
                .filter(each -> !product.intervals.isEmpty())
                .map(product.intervals::get)
                .filter(Interval::isKnown)
                .findFirst();
        return Map.of(
                "confidential",
                confidential,
                "discloses",
                confidential || disclosesProcesses,
                "score",
                score == Indicator.COUNT ? "the single score" : "climate change",
                "simulation",
                main.map(interval -> "A Monte Carlo simulation of %s gives these 95%% intervals. %s"
                                .formatted(
                                        Words.count(interval.iterations(), "iteration"),
                                        interval.note().replace("; see problems.csv", "")))
                        .orElse(""),
                "intervals",
                Grid.of(
                        "Indicator|#Result|#Low|#Median|#High|#With a stated spread|Enough iterations",
                        IntStream.range(0, product.intervals.size())
                                .mapToObj(each -> rowOf(
                                        each, product.intervals.get(each), product.id.equals(OrganisationDetails.ID)))),
                "scenarios",
                Grid.of(
                        "Scenario|#Climate change|#Single score"
                                + (product.chancesLower.isEmpty() ? "" : "|#Chance of a lower climate change"),
                        product.scenarios.keySet().stream().map(name -> rowOf(name, product))),
                "influences",
                confidential
                        ? Grid.of(
                                "Variable or row|Cell|#Effect of 10% more, if linear|#Share of the variance",
                                influences.stream()
                                        .map(each -> List.of(
                                                each.name(),
                                                each.cell().toString(),
                                                effectOf(each, score),
                                                percent(each.varianceShares()[score]))))
                        : Grid.of(
                                "Variable|#Effect of 10% more, if linear|#Share of the variance",
                                influences.stream()
                                        .filter(Influence::isVariable)
                                        .limit(MOST_LISTED)
                                        .map(each -> List.of(
                                                each.name(),
                                                effectOf(each, score),
                                                percent(each.varianceShares()[score])))));
    }

    private static List<String> rowOf(int score, Interval interval, boolean isOrganisation) {
        double scale = score == Indicator.COUNT && !isOrganisation ? 1e6 : 1;
        String points = isOrganisation ? "Pt" : "µPt";
        return List.of(
                score == Indicator.COUNT
                        ? "Single score, " + points
                        : Indicator.ALL.get(score).title(),
                Grid.figure(scale * interval.stated()),
                Grid.figure(scale * interval.low()),
                Grid.figure(scale * interval.median()),
                Grid.figure(scale * interval.high()),
                percent(interval.covered()),
                interval.hadEnough() ? "yes" : "no");
    }

    private static List<String> rowOf(String scenario, WhatIfData.Product product) {
        double[] scores = requireNonNull(product.scenarios.get(scenario)).scores();
        return Stream.of(
                        Stream.of(scenario),
                        IntStream.range(0, scores.length)
                                .mapToObj(
                                        i -> change((scores[i] - product.baseline[i]) / Math.abs(product.baseline[i]))),
                        product.chancesLower.isEmpty()
                                ? Stream.<String>empty()
                                : Stream.of(percent(
                                        product.chancesLower.getOrDefault(scenario, new double[] {Double.NaN})[0])))
                .flatMap(Function.identity())
                .toList();
    }

    private static String effectOf(Influence influence, int score) {
        return change(influence.elasticities()[score] / 10);
    }

    static String change(double share) {
        return Double.isFinite(share) ? Words.signedPercent(share).replace('-', '−') : "–";
    }

    static String percent(double share) {
        return Double.isFinite(share) ? Words.percent(share).replace('-', '−') : "–";
    }
}
