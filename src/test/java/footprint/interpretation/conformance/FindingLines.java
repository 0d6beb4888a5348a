package footprint.interpretation.conformance;

import footprint.MemoryInput;
import footprint.app.pipeline.Pipeline;
import footprint.app.pipeline.Portfolio;
import footprint.basics.finding.Finding;
import footprint.basics.problem.Words;
import footprint.input.sheet.Unreadable;
import footprint.inventory.InventoryModel;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/** Reads the findings of input held in memory. Each is a line such as "pass: The goal is stated.". */
public final class FindingLines {
    private FindingLines() {}

    /** The rule "" stands for all. */
    public static String of(MemoryInput input, String product, String rule) throws IOException, Unreadable {
        Portfolio portfolio = portfolio(input);
        return of(
                portfolio.products().stream()
                        .filter(studied -> studied.product().id().equals(product))
                        .flatMap(studied -> portfolio.profile(studied).findings().stream())
                        .toList(),
                rule);
    }

    public static Portfolio portfolio(MemoryInput input) throws IOException, Unreadable {
        Pipeline pipeline = input.pipeline();
        InventoryModel model = pipeline.model(input.data());
        return pipeline.calculate(model, pipeline.solve(model));
    }

    public static String of(List<Finding> findings, String rule) {
        return findings.stream()
                .filter(finding -> rule.isEmpty() || finding.citation().equals(rule))
                .map(finding -> Words.label(finding.verdict()) + ": " + finding.message())
                .collect(Collectors.joining("\n"));
    }
}
