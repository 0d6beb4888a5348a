package footprint.output.files;

import footprint.basics.finding.Requirement;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.input.rows.InputRow;
import footprint.interpretation.ProductStatus;
import footprint.interpretation.Profile;
import footprint.interpretation.quality.CompanyRating;
import footprint.standards.api.Disclosure;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.io.function.Uncheck;

/** Appends each chunk of products to all the files that have rows for each product. */
public final class ResultFiles {
    /** The organisation has rows only in these, since its results have files of their own. */
    private static final List<ProductFile<?>> INTERPRETATION =
            List.of(FindingsFile.FILE, HotspotsFile.FILE, ImprovementsFile.FILE, AdditionalFile.FILE);

    private final List<ProductFile<?>> layouts;
    /** One for each layout, in the same order. */
    private final List<ResumableFile> files;

    private final ResumableFile unlisted;

    /** The products' rows of findings.csv, for "explain". */
    private final ResumableFile keptFindings;

    private ResultFiles(
            List<ProductFile<?>> layouts,
            List<ResumableFile> files,
            ResumableFile unlisted,
            ResumableFile keptFindings) {
        this.keptFindings = keptFindings;
        this.layouts = layouts;
        this.files = files;
        this.unlisted = unlisted;
    }

    /**
     * Starts the files, or cuts them back to the last commit.
     *
     * @param declared the indicators of the sector standards' own tables
     * @param labels gives the sentence that says which standard a product follows
     */
    public static ResultFiles open(
            ResumableFiles resumable,
            Method method,
            List<Indicator> declared,
            Function<InputRow.Product, String> labels)
            throws IOException {
        var layouts = new ArrayList<ProductFile<?>>(List.of(
                ResultsFile.of(method, labels),
                StagesFile.of(method),
                DefaultAFile.of(method),
                BreakdownFiles.byPart(method),
                BreakdownFiles.byFigure(declared, labels),
                DataQualityFile.FILE));
        layouts.addAll(INTERPRETATION);
        var files = new ArrayList<ResumableFile>();
        for (ProductFile<?> layout : layouts) {
            files.add(resumable.file(layout.name(), layout.columns().header()));
        }
        return new ResultFiles(
                List.copyOf(layouts),
                List.copyOf(files),
                resumable.file(UnlistedFindings.NAME, ""),
                resumable.file(
                        KeptCopies.nameOf(FindingsFile.FILE.name()),
                        KeptCopies.pack(
                                List.of(FindingsFile.FILE.columns().header().getBytes(StandardCharsets.UTF_8)))));
    }

    /** In the order of a product's rendered rows. */
    public List<ResumableFile> files() {
        return files;
    }

    /** Any thread may call it. */
    public RenderedProduct render(Profile profile) {
        var rows = new ArrayList<byte[]>(layouts.size());
        var text = new StringBuilder(2500);
        for (ProductFile<?> layout : layouts) {
            text.setLength(0);
            layout.append(profile, text);
            rows.add(text.toString().getBytes(StandardCharsets.UTF_8));
        }
        return new RenderedProduct(profile.result().product().id(), ProductStatus.of(profile), rows);
    }

    public void append(List<RenderedProduct> chunk) throws IOException {
        IntStream.range(0, files.size())
                .parallel()
                .forEach(i -> Uncheck.run(() -> files.get(i)
                        .append(chunk.stream()
                                .map(product -> product.rows().get(i))
                                .toList())));
        int findings = layouts.indexOf(FindingsFile.FILE);
        keptFindings.append(List.of(KeptCopies.pack(
                chunk.stream().map(product -> product.rows().get(findings)).toList())));
        if (!chunk.stream().allMatch(product -> product.status().detailed())) {
            UnlistedFindings.append(unlisted, chunk);
        }
    }

    public void appendOrganisation(Profile organisation) throws IOException {
        for (ProductFile<?> layout : INTERPRETATION) {
            var text = new StringBuilder();
            layout.append(organisation, text);
            fileOf(layout).append(List.of(text.toString().getBytes(StandardCharsets.UTF_8)));
        }
    }

    public void appendInformation(List<Disclosure.Information> figures) throws IOException {
        fileOf(AdditionalFile.FILE).append(figures, AdditionalFile.FILE.columns()::line);
    }

    public void appendSharedRatings(Collection<CompanyRating> ratings) throws IOException {
        fileOf(DataQualityFile.FILE).append(List.copyOf(ratings), DataQualityFile.FILE.columns()::line);
    }

    /** Adds a row to findings.csv for each rule that went unchecked for products that are not listed in full. */
    public void appendUnchecked(Map<Requirement, Long> productsByRule) throws IOException {
        fileOf(FindingsFile.FILE)
                .append(
                        List.copyOf(productsByRule.entrySet()),
                        rule -> FindingsFile.uncheckedLine(rule.getKey(), rule.getValue()));
    }

    private ResumableFile fileOf(ProductFile<?> layout) {
        return files.get(layouts.indexOf(layout));
    }
}
