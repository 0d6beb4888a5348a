package footprint.output.report;

import footprint.basics.finding.Finding;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.organisation.Organisation;
import footprint.impact.solve.Result;
import footprint.input.rows.InputRow;
import footprint.input.rows.OrganisationDetails;
import footprint.interpretation.Assessment;
import footprint.interpretation.Assessor;
import footprint.interpretation.Profile;
import footprint.inventory.system.StudiedProduct;
import footprint.output.files.ShardPart;
import footprint.output.page.Pages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/**
 * Writes the HTML report. One page shows any product by loading the data file of its shard, so that a large portfolio opens quickly.
 *
 * @param getsStudy whether a product with full detail gets a study report
 * @param disclosesProcesses whether that report names its processes, which only its annex does otherwise
 */
public record Report(
        Assessor assessor, Assessment assessment, Predicate<StudiedProduct> getsStudy, boolean disclosesProcesses) {
    private static final String FOLDER = "report/";
    private static final String PORTFOLIO = FOLDER + "portfolio.js";

    /** The files that shards add to, the workbook's too. */
    public static final Map<String, String> HEADERS =
            Map.of(PORTFOLIO, "", Workbook.SHEETS, "", ProductSummary.FILE, "");

    /** Any thread may call it. */
    public void render(List<Profile> profiles, ShardPart part) {
        Workbook.render(profiles, assessor.method(), part);
        part.stretches()
                .put(
                        ProductSummary.FILE,
                        ProductSummary.write(profiles.stream()
                                .map(profile -> ProductSummary.of(profile, assessor.method()))
                                .toList()));
        part.add(PORTFOLIO, profiles.stream().map(this::rowOf).collect(Collectors.joining()));
        addData(ShardPart.NUMBER, profiles, null, part);
    }

    private String rowOf(Profile profile) {
        Result result = profile.result();
        InputRow.Product product = result.product();
        return "footprint.rows.push("
                + Json.of(List.of(
                        product.id(),
                        result.studied().key().equals(product.id())
                                ? ""
                                : result.studied().key(),
                        product.name(),
                        ProductData.per(result),
                        product.standard().label(),
                        Words.label(result.status()),
                        result.total().get(Indicator.CLIMATE_CHANGE),
                        result.perKilogramSold().get(Indicator.CLIMATE_CHANGE),
                        1e6 * assessor.method().singleScore(result.total()),
                        profile.quality().study().overall(),
                        result.isWithheld()
                                ? Double.NaN
                                : (double) profile.findings().stream()
                                        .filter(finding -> finding.verdict() == Finding.Verdict.FAIL)
                                        .count()))
                + ");\n";
    }

    public ShardPart partOf(Profile profile, Organisation organisation) {
        ShardPart part = ShardPart.empty();
        addData(OrganisationDetails.ID, List.of(profile), organisation, part);
        return part;
    }

    private void addData(String name, List<Profile> profiles, @Nullable Organisation organisation, ShardPart part) {
        var studies = new Studies(part::addWhole, assessor, assessment, assessor.method(), disclosesProcesses);
        Map<Profile, String> written = new IdentityHashMap<>();
        List<Profile> studied = profiles.stream()
                .filter(profile -> !profile.result().isWithheld()
                        && profile.detailed()
                        && (organisation != null
                                || getsStudy.test(profile.result().studied())))
                .toList();
        Iterator<String> names = studied.parallelStream()
                .map(profile -> Uncheck.apply(studies::write, profile, organisation))
                .toList()
                .iterator();
        studied.forEach(profile -> written.put(profile, names.next()));
        var data = new ProductData(assessor, assessor.method(), assessment);
        var tree = new TreeData();
        var findings = new LinkedHashMap<List<String>, Integer>();
        String products = profiles.stream()
                .map(profile -> Json.of(data.of(profile, written.getOrDefault(profile, ""), findings, tree)))
                .collect(Collectors.joining(",", "[", "]"));
        part.addWhole(
                FOLDER + "data/" + name + ".js",
                "footprint.show(" + products + ", " + Json.of(findings.keySet()) + ", " + Json.of(tree.toJson())
                        + ");\n");
    }

    /**
     * Writes the pages.
     *
     * @param declared the indicators of the sector standards' own tables
     * @param shards the keys of the products that each has
     */
    public void finish(
            Path run,
            Overview overview,
            PortfolioCharts charts,
            List<Indicator> declared,
            List<List<String>> shards,
            WhatIfOutcome whatIf)
            throws IOException {
        Path folder = run.resolve(FOLDER);
        Method method = assessor.method();
        Files.createDirectories(run.resolve(Studies.FOLDER));
        Pages.copyAssets(folder);
        new WhatIfPages(run, whatIf, disclosesProcesses).write(shards);
        Files.writeString(folder.resolve("totals.js"), charts.script());
        Files.writeString(folder.resolve("index.html"), Pages.fill("index", overview));
        Files.writeString(folder.resolve("product.html"), Pages.fill("product", Map.of()));
        Files.writeString(
                folder.resolve("method.js"),
                "footprint.hasWhatIf = %s;\nfootprint.hasOrganisation = %s;\nfootprint.firstOfFile = %s;\nfootprint.indicators = %s;\n"
                        .formatted(
                                !whatIf.products().products().isEmpty(),
                                !overview.organisation().isEmpty(),
                                Json.of(shards.stream().map(keys -> keys.get(0)).toList()),
                                Json.of(Indicator.ALL.stream()
                                        .map(indicator -> Map.of(
                                                "title",
                                                indicator.title(),
                                                "unit",
                                                indicator.unit(),
                                                "points",
                                                method.edition().points()[indicator.ordinal()],
                                                "perPerson",
                                                method.edition().perPerson()[indicator.ordinal()],
                                                "declared",
                                                declared.contains(indicator)))
                                        .toList())));
    }
}
