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
import footprint.output.files.ResumableFile;
import footprint.output.files.ResumableFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** Writes the HTML report. One page shows any product by loading a small data file, so that a large portfolio opens quickly. */
public final class Report {
    private static final int PRODUCTS_PER_FILE = 100;

    private final Path folder;
    private final Method method;
    private final ProductData data;
    private final Studies studies;
    private final ResumableFile portfolio;
    private final ResumableFile workbook;
    private final Predicate<StudiedProduct> getsStudy;

    private Report(
            Path folder,
            Method method,
            ProductData data,
            Studies studies,
            ResumableFile portfolio,
            ResumableFile workbook,
            Predicate<StudiedProduct> getsStudy) {
        this.folder = folder;
        this.method = method;
        this.data = data;
        this.studies = studies;
        this.portfolio = portfolio;
        this.workbook = workbook;
        this.getsStudy = getsStudy;
    }

    public static Report open(
            ResumableFiles resumable,
            Assessor assessor,
            Assessment assessment,
            Method method,
            Predicate<StudiedProduct> getsStudy)
            throws IOException {
        Path folder = resumable.folder().resolve("report");
        Files.createDirectories(folder.resolve("data"));
        Files.createDirectories(resumable.folder().resolve(Studies.FOLDER));
        var studies = new Studies(resumable.wholeFiles(), assessor, assessment, method);
        return new Report(
                folder,
                method,
                new ProductData(assessor, method, assessment),
                studies,
                resumable.file("report/portfolio.js", ""),
                resumable.file(WorkbookRow.FILE, ""),
                getsStudy);
    }

    /** {@code after} is the number of products before this chunk, and must be a multiple of the products in a data file. */
    public void append(List<Profile> chunk, int after) throws IOException {
        workbook.appendBytes(
                chunk, (Profile profile) -> WorkbookRow.of(profile.result()).toBytes());
        portfolio.append(chunk, profile -> {
            Result result = profile.result();
            InputRow.Product product = result.product();
            return "footprint.rows.push(%s);\n"
                    .formatted(Json.of(List.of(
                            product.id(),
                            product.name(),
                            ProductData.per(product),
                            product.standard().label(),
                            Words.label(result.status()),
                            result.total().get(Indicator.CLIMATE_CHANGE),
                            1e6 * method.singleScore(result.total()),
                            profile.quality().study().overall(),
                            result.isWithheld()
                                    ? Double.NaN
                                    : (double) profile.findings().stream()
                                            .filter(finding -> finding.verdict() == Finding.Verdict.FAIL)
                                            .count())));
        });
        IntStream.range(0, (chunk.size() + PRODUCTS_PER_FILE - 1) / PRODUCTS_PER_FILE)
                .parallel()
                .forEach(part -> Uncheck.run(() -> write(
                        String.valueOf(after / PRODUCTS_PER_FILE + part),
                        chunk.subList(part * PRODUCTS_PER_FILE, Math.min(chunk.size(), (part + 1) * PRODUCTS_PER_FILE)),
                        null)));
    }

    public void add(Profile profile, Organisation organisation) throws IOException {
        write(OrganisationDetails.ID, List.of(profile), organisation);
    }

    private void write(String name, List<Profile> profiles, @Nullable Organisation organisation) throws IOException {
        var findings = new LinkedHashMap<List<String>, Integer>();
        var products = new ArrayList<Map<String, Object>>();
        for (Profile profile : profiles) {
            boolean studied = !profile.result().isWithheld()
                    && profile.detailed()
                    && (organisation != null || getsStudy.test(profile.result().studied()));
            products.add(data.of(profile, studied ? studies.write(profile, organisation) : "", findings));
        }
        studies.files()
                .write(
                        "report/data/" + name + ".js",
                        "footprint.show(%s, %s);\n".formatted(Json.of(products), Json.of(findings.keySet())));
    }

    /** The declared indicators are those of the sector standards' own tables. */
    public void finish(Overview overview, List<Indicator> declared) throws IOException {
        Pages.copyAssets(folder);
        Files.writeString(folder.resolve("index.html"), Pages.fill("index", overview));
        Files.writeString(folder.resolve("product.html"), Pages.fill("product", Map.of()));
        Files.writeString(
                folder.resolve("method.js"),
                "footprint.productsPerFile = %d;\nfootprint.indicators = %s;\n"
                        .formatted(
                                PRODUCTS_PER_FILE,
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
