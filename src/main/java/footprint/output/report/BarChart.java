package footprint.output.report;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.interpretation.Profile;
import footprint.interpretation.contribution.Hotspots;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A chart of horizontal bars, for the documents that have no script.
 *
 * @param legend the stages that it shows, or none
 */
public record BarChart(String caption, List<String> legend, List<Row> rows) {
    private static final int MOST_BARS = 12;

    public record Row(String name, String label, List<Part> parts) {}

    /** Its place and its width are percentages of the chart's width. The kind is a stage, credit or "". */
    public record Part(String kind, double from, double width) {}

    private record Piece(String kind, double value) {}

    private record Stack(String name, String label, List<Piece> pieces) {
        double sum(int sign) {
            return pieces.stream()
                    .mapToDouble(piece -> Math.max(0, sign * piece.value))
                    .sum();
        }
    }

    /** The largest shares of a total, credits too. It is empty if the total is unknown. */
    static BarChart ofShares(String caption, Stream<Map.Entry<String, Double>> parts, double total) {
        return of(
                caption,
                List.of(),
                parts.filter(part -> Math.abs(part.getValue() / total) >= 0.0005)
                        .sorted(Comparator.comparingDouble(part -> -Math.abs(part.getValue())))
                        .limit(MOST_BARS)
                        .map(part -> new Stack(
                                part.getKey(),
                                WhatIfPages.percent(part.getValue() / Math.abs(total)),
                                List.of(new Piece(part.getValue() < 0 ? "credit" : "", part.getValue()))))
                        .toList());
    }

    static BarChart ofCategories(Impacts total, Method method) {
        return ofShares(
                "The categories' shares of the single score",
                Indicator.CATEGORIES.stream()
                        .map(category -> Map.entry(category.title(), method.weighted(total, category))),
                method.singleScore(total));
    }

    /** It is empty if climate change is unknown. */
    public static BarChart ofClimateByStage(Result result) {
        double total = Math.abs(result.total().get(Indicator.CLIMATE_CHANGE));
        return of(
                "The stages' shares of climate change",
                List.of(),
                result.stages().entrySet().stream()
                        .filter(stage -> total > 0 && stage.getValue().get(Indicator.CLIMATE_CHANGE) != 0)
                        .map(stage -> {
                            double share = stage.getValue().get(Indicator.CLIMATE_CHANGE) / total;
                            return new Stack(
                                    Words.label(stage.getKey()),
                                    WhatIfPages.percent(share),
                                    List.of(new Piece(Words.label(stage.getKey()), share)));
                        })
                        .toList());
    }

    /** For the most relevant categories, or for climate change where those cannot be named. */
    static BarChart ofStages(Profile profile) {
        Result result = profile.result();
        List<Indicator> relevant = profile.hotspots().stream()
                .map(Hotspots.Hotspot::category)
                .distinct()
                .toList();
        List<Stack> stacks = (relevant.isEmpty() ? List.of(Indicator.CLIMATE_CHANGE) : relevant)
                .stream()
                        .flatMap(category -> {
                            double whole = result.stages().values().stream()
                                    .mapToDouble(scores -> Math.abs(scores.get(category)))
                                    .sum();
                            return Stream.of(new Stack(
                                            category.title(),
                                            "",
                                            result.stages().entrySet().stream()
                                                    .map(stage -> new Piece(
                                                            Words.label(stage.getKey()),
                                                            stage.getValue().get(category) / whole))
                                                    .toList()))
                                    .filter(any -> whole > 0);
                        })
                        .toList();
        return of(
                "The stages' shares of " + (relevant.isEmpty() ? "climate change" : "each most relevant category")
                        + (stacks.stream().anyMatch(stack -> stack.sum(-1) > 0) ? ", with credits to the left" : ""),
                result.stages().entrySet().stream()
                        .filter(stage -> !stage.getValue().isZero())
                        .map(stage -> Words.label(stage.getKey()))
                        .toList(),
                stacks);
    }

    private static BarChart of(String caption, List<String> legend, List<Stack> stacks) {
        double left = stacks.stream().mapToDouble(stack -> stack.sum(-1)).max().orElse(0);
        double scale = 100
                / (left
                        + stacks.stream()
                                .mapToDouble(stack -> stack.sum(1))
                                .max()
                                .orElse(0));
        var rows = new ArrayList<Row>();
        for (Stack stack : Double.isFinite(scale) && scale > 0 ? stacks : List.<Stack>of()) {
            var parts = new ArrayList<Part>();
            double low = left;
            double high = left;
            for (Piece piece :
                    stack.pieces.stream().filter(any -> any.value != 0).toList()) {
                low += Math.min(0, piece.value);
                parts.add(new Part(piece.kind, scale * (piece.value < 0 ? low : high), scale * Math.abs(piece.value)));
                high += Math.max(0, piece.value);
            }
            rows.add(new Row(stack.name, stack.label, parts));
        }
        return new BarChart(caption, legend, rows);
    }
}
