package footprint.output.files;

import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.input.rows.StandardId;
import footprint.interpretation.ProductStatus;
import footprint.interpretation.Profile;
import footprint.interpretation.contribution.Contributor;
import footprint.interpretation.contribution.Hotspots;
import footprint.interpretation.quality.DataQuality;
import footprint.standards.api.Disclosure;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.function.Uncheck;

/** The files with rows for each product. */
public final class ResultFiles {
    /** The findings that findings.csv leaves out in a large portfolio, for "explain". */
    public static final String UNLISTED = ".findings.gz";

    static final String SCORES =
            "single_score," + Indicator.ALL.stream().map(Indicator::column).collect(Collectors.joining(","));

    private final Method method;
    private final ResumableFile findings;
    private final ResumableFile unlisted;
    private final ResumableFile additional;
    private final List<Table> tables;
    private final List<Indicator> declared;
    private final Function<InputRow.Product, String> labels;

    /** The organisation has rows only in the files that interpret a result. */
    private record Table(ResumableFile file, boolean interprets, Function<Profile, CharSequence> rows) {}

    /** The declared indicators are those of the sector standards' own tables. */
    public ResultFiles(
            ResumableFiles resumable,
            Method method,
            List<Indicator> declared,
            Function<InputRow.Product, String> labels)
            throws IOException {
        this.declared = declared;
        this.labels = labels;
        this.method = method;
        findings = resumable.file("findings.csv", "product,rule,verdict,message\n");
        unlisted = resumable.file(UNLISTED, "");
        additional = resumable.file("additional.csv", "subject,information,value,unit,section,note\n");
        tables = List.of(
                new Table(
                        resumable.file(
                                "results.csv",
                                "product,name,rules,amount,unit,status," + SCORES + ",dqr,note,climate_parts,label\n"),
                        false,
                        this::resultRow),
                new Table(resumable.file("stages.csv", "product,stage," + SCORES + ",note\n"), false, this::stageRows),
                new Table(
                        resumable.file("results-default-a.csv", "product," + SCORES + ",note\n"),
                        false,
                        this::defaultARow),
                new Table(
                        resumable.file("breakdown.csv", "product,rules,kind,name," + SCORES + ",note\n"),
                        false,
                        this::breakdownRows),
                new Table(
                        resumable.file("result-tables.csv", "product,indicator,unit,column,value,label\n"),
                        false,
                        this::tableRows),
                new Table(findings, true, ResultFiles::findingRows),
                new Table(
                        resumable.file("hotspots.csv", "product,level,category,stage,name,share,process,dataset\n"),
                        true,
                        ResultFiles::hotspotRows),
                new Table(
                        resumable.file(
                                "improvements.csv",
                                "product,rank,process,stage,weight,ter,ger,tir,p,dqr,situation,advice\n"),
                        true,
                        ResultFiles::improvementRows),
                new Table(
                        additional,
                        true,
                        profile -> profile.additional().isEmpty()
                                ? ""
                                : profile.additional().stream()
                                        .map(ResultFiles::informationRow)
                                        .collect(Collectors.joining())));
    }

    /** In the order of a product's rendered rows. */
    public List<ResumableFile> files() {
        return tables.stream().map(Table::file).toList();
    }

    public RenderedProduct render(Profile profile) {
        var rows = new ArrayList<byte[]>(tables.size());
        for (Table table : tables) {
            rows.add(table.rows.apply(profile).toString().getBytes(StandardCharsets.UTF_8));
        }
        return new RenderedProduct(profile.result().product().id(), ProductStatus.of(profile), rows);
    }

    public void append(List<RenderedProduct> chunk) throws IOException {
        IntStream.range(0, tables.size())
                .parallel()
                .forEach(i -> Uncheck.run(() -> tables.get(i)
                        .file
                        .append(chunk.stream()
                                .map(product -> product.rows().get(i))
                                .toList())));
        if (!chunk.stream().allMatch(product -> product.status().detailed())) {
            UnlistedFindings.append(unlisted, chunk);
        }
    }

    public void interpret(Profile organisation) throws IOException {
        for (Table table : tables) {
            if (table.interprets) {
                table.file.append(List.of(organisation), table.rows);
            }
        }
    }

    public void inform(List<Disclosure.Information> figures) throws IOException {
        additional.append(figures, ResultFiles::informationRow);
    }

    private static CharSequence informationRow(Disclosure.Information figure) {
        return Csv.end(
                Csv.texts(figure.subject(), figure.name(), Csv.number(figure.value()), figure.unit(), figure.section()),
                figure.note());
    }

    private CharSequence defaultARow(Profile profile) {
        Result result = profile.atDefaultA();
        return result == null
                ? ""
                : Csv.end(Csv.scores(Csv.texts(result.product().id()), result.total(), method), result.note());
    }

    /** One row, with no product, for each rule that went unchecked for products that are not listed in full. */
    public void summarise(Map<String, Long> uncheckedByRule) throws IOException {
        findings.append(
                List.copyOf(uncheckedByRule.entrySet()),
                rule -> Csv.end(
                        Csv.texts("", rule.getKey(), "not-checked"),
                        "Not checked for %s. 'footprint explain PRODUCT' says why."
                                .formatted(Words.count(rule.getValue(), "further product"))));
    }

    private CharSequence resultRow(Profile profile) {
        Result result = profile.result();
        InputRow.Product product = result.product();
        var row = Csv.texts(
                product.id(),
                product.name(),
                product.standard().label(),
                Csv.number(product.referenceAmount()),
                product.measure().unit().symbol(),
                Words.label(result.status()));
        return Csv.end(
                Csv.scores(row, result.total(), method),
                Csv.number(profile.quality().study().overall()),
                result.note(),
                result.total().climatePartsToReport().stream()
                        .map(Indicator::column)
                        .collect(Collectors.joining(" ")),
                product.standard().equals(StandardId.PEF) ? "" : labels.apply(product));
    }

    private CharSequence stageRows(Profile profile) {
        Result result = profile.result();
        var rows = new StringBuilder(2500);
        result.stages()
                .forEach((stage, scores) -> rows.append(Csv.end(
                        Csv.scores(Csv.texts(result.product().id(), Words.label(stage)), scores, method),
                        result.flags().illustrative() ? "Illustrative" : "")));
        return rows;
    }

    private static CharSequence findingRows(Profile profile) {
        var rows = new StringBuilder();
        profile.findings().stream()
                .filter(profile::lists)
                .forEach(finding -> rows.append(Csv.end(
                        Csv.texts(profile.result().product().id(), finding.citation(), Words.label(finding.verdict())),
                        finding.message())));
        return rows;
    }

    private static CharSequence hotspotRows(Profile profile) {
        var rows = new StringBuilder(2500);
        for (Hotspots.Hotspot hotspot : profile.hotspots()) {
            Stage stage = hotspot.stage();
            Contributor process = hotspot.process();
            rows.append(Csv.end(
                    Csv.texts(
                            profile.result().product().id(),
                            Words.label(hotspot.level()),
                            hotspot.category().column(),
                            stage == null ? "" : Words.label(stage),
                            hotspot.name(),
                            Csv.number(hotspot.share())),
                    hotspot.level() == Hotspots.Level.FLOW && process != null ? process.name() : "",
                    process != null && process.isDataset() ? process.node().id() : ""));
        }
        return rows;
    }

    private static CharSequence improvementRows(Profile profile) {
        var rows = new StringBuilder();
        int rank = 0;
        for (DataQuality.Rated rated :
                profile.detailed() ? profile.quality().processes() : List.<DataQuality.Rated>of()) {
            var row = Csv.texts(
                    profile.result().product().id(),
                    String.valueOf(++rank),
                    rated.process().name(),
                    Words.label(rated.process().stage()),
                    Csv.number(rated.weight()));
            Arrays.stream(rated.ratings().all())
                    .forEach(rating -> row.append(',').append(Csv.number(rating)));
            rows.append(Csv.end(
                    row,
                    Csv.number(rated.ratings().overall()),
                    profile.quality().needs().situation(rated.process().node()),
                    rated.advice()));
        }
        return rows;
    }

    private CharSequence breakdownRows(Profile profile) {
        InputRow.Product product = profile.result().product();
        return profile.parts().isEmpty()
                ? ""
                : profile.parts().stream()
                        .map(part -> Csv.end(
                                Csv.scores(
                                        Csv.texts(
                                                product.id(),
                                                product.standard().label(),
                                                Words.label(part.kind()),
                                                part.name()),
                                        part.scores(),
                                        method),
                                part.note()))
                        .collect(Collectors.joining());
    }

    private CharSequence tableRows(Profile profile) {
        InputRow.Product product = profile.result().product();
        return profile.parts().isEmpty()
                ? ""
                : declared.stream()
                        .flatMap(indicator -> profile.parts().stream()
                                .map(part -> Csv.end(
                                        Csv.texts(
                                                product.id(),
                                                indicator.column(),
                                                indicator.unit(),
                                                part.title(),
                                                Csv.number(part.scores().get(indicator))),
                                        labels.apply(product))))
                        .collect(Collectors.joining());
    }
}
