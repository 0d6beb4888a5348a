package footprint.publish;

import footprint.assess.Profile;
import footprint.ledger.Entry;
import footprint.method.Indicator;
import footprint.method.Method;
import footprint.problem.Remark;
import footprint.problem.Words;
import footprint.rule.Disclosure;
import footprint.solve.Result;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The files with rows for each product. */
public final class ResultFiles {
    static final String SCORES =
            "single_score," + Indicator.ALL.stream().map(Indicator::column).collect(Collectors.joining(","));

    private final Method method;

    private final GrowingFile results;
    private final GrowingFile stages;
    private final GrowingFile findings;
    private final GrowingFile defaultA;
    private final GrowingFile additional;

    public ResultFiles(Growth growth, Method method) throws IOException {
        this.method = method;

        results = growth.file(
                "results.csv", "product,name,rules,amount,unit,status," + SCORES + ",dqr,note,climate_parts\n");
        stages = growth.file("stages.csv", "product,stage," + SCORES + ",note\n");
        findings = growth.file("findings.csv", "product,rule,verdict,message\n");
        defaultA = growth.file("results-default-a.csv", "product," + SCORES + ",note\n");
        additional = growth.file("additional.csv", "subject,information,value,unit,section,note\n");
    }

    public void append(List<? extends Profile> chunk) throws IOException {
        results.append(chunk, this::resultRow);
        stages.append(chunk, this::stageRows);
        findings.append(chunk, this::findingRows);
        defaultA.append(
                chunk.stream().map(Profile::atDefaultA).filter(Objects::nonNull).toList(),
                (Result result) ->
                        Csv.end(Csv.scores(Csv.texts(result.product().id()), result.total(), method), result.note()));
        inform(chunk.stream().flatMap(profile -> profile.additional().stream()).toList());
    }

    public void inform(List<Disclosure.Information> figures) throws IOException {
        additional.append(
                figures,
                (Disclosure.Information figure) -> Csv.end(
                        Csv.texts(
                                figure.subject(),
                                figure.name(),
                                Csv.number(figure.value()),
                                figure.unit(),
                                figure.section()),
                        figure.note()));
    }

    private CharSequence resultRow(Profile profile) {
        Result result = profile.result();
        Entry.Product product = result.product();
        var row = Csv.texts(
                product.id(),
                product.name(),
                Words.label(product.rules()),
                Csv.number(product.referenceAmount()),
                product.measure().unit().symbol(),
                Words.label(result.status()));
        return Csv.end(
                Csv.scores(row, result.total(), method),
                Csv.number(profile.quality().study().overall()),
                result.note(),
                Indicator.climatePartsToReport(result.total()).stream()
                        .map(Indicator::column)
                        .collect(Collectors.joining(" ")));
    }

    private CharSequence stageRows(Profile profile) {
        Result result = profile.result();
        var rows = new StringBuilder();
        result.stages()
                .forEach((stage, scores) -> rows.append(Csv.end(
                        Csv.scores(Csv.texts(result.product().id(), Words.label(stage)), scores, method),
                        result.caveat().illustrative() ? "Illustrative" : "")));
        return rows;
    }

    private CharSequence findingRows(Profile profile) {
        var rows = new StringBuilder();
        profile.findings().stream()
                .filter(finding -> profile.detailed() || finding.verdict() != Remark.Verdict.PASS)
                .forEach(finding -> rows.append(Csv.end(
                        Csv.texts(profile.result().product().id(), finding.rule(), Words.label(finding.verdict())),
                        finding.message())));
        return rows;
    }
}
