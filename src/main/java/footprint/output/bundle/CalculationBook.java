package footprint.output.bundle;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Figures;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.impact.solve.StageImpact;
import footprint.input.rows.Stage;
import footprint.interpretation.contribution.Draw;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** calculation.xlsx, in which live formulas add each result up from its amounts and its factors. */
public final class CalculationBook {
    public static final String NAME = "calculation.xlsx";

    /** Excel takes minutes to open more. */
    private static final int MOST_LINES = 100_000;

    /** The columns, from 0, at which the indicators start on the sheets of impacts and of factors. */
    private static final int FIRST_IMPACT = 5;

    private static final int FIRST_FACTOR = 3;

    private static final MathContext EXCEL = new MathContext(15);

    private static final List<Stage> STAGES = List.of(
            Stage.RAW_MATERIALS,
            Stage.MANUFACTURING,
            Stage.DISTRIBUTION,
            Stage.USE,
            Stage.END_OF_LIFE,
            Stage.CORPORATE);

    private final Method method;
    private final FormulaSheet results;
    private final FormulaSheet amounts;
    private final FormulaSheet impacts;
    private final FormulaSheet factors;
    private final Map<StageImpact, Integer> factorRows = new HashMap<>();

    /** Some rows of a sheet; none if the first is past the last. */
    private record Rows(int first, int last) {}

    private CalculationBook(XSSFWorkbook book, Method method) {
        this.method = method;
        var styles = new HashMap<String, CellStyle>();
        List<String> indicators = Indicator.ALL.stream()
                .map(indicator -> "%s (%s)".formatted(indicator.title(), indicator.unit()))
                .toList();
        results = new FormulaSheet(
                book,
                styles,
                "results",
                Stream.of(
                                List.of(
                                        "Product",
                                        "Per",
                                        "Indicator",
                                        "Unit",
                                        "Added up here",
                                        "Published by Footprint",
                                        "Do they agree?"),
                                STAGES.stream().map(Words::label).toList(),
                                List.of("Normalisation factor", "Weight", "Weighted (Pt)"))
                        .flatMap(List::stream)
                        .toList(),
                List.of(20, 18, 34, 17));
        amounts = new FormulaSheet(
                book,
                styles,
                "amounts",
                List.of(
                        "Product",
                        "Stage",
                        "Activity or item",
                        "Its number",
                        "Units of it needed",
                        "Takes or emits",
                        "Amount for one unit",
                        "Unit",
                        "Conversion to the supplier's unit",
                        "Amount needed",
                        "Supplier's unit",
                        "Supplier's number, or row of its factors",
                        "Cell",
                        "Rule"),
                List.of(20, 15, 30, 9, 13, 44, 13, 9, 13, 13, 10, 15, 46, 60));
        impacts = new FormulaSheet(
                book,
                styles,
                "impacts",
                Stream.concat(Stream.of("Product", "Stage", "Dataset or flow", "Amount", "Unit"), indicators.stream())
                        .toList(),
                List.of(20, 15, 50, 13, 9));
        factors = new FormulaSheet(
                book,
                styles,
                "factors",
                Stream.concat(Stream.of("Dataset or flow", "Per", "Source"), indicators.stream())
                        .toList(),
                List.of(50, 9, 46));
    }

    /** The function says what a result is for. */
    public static byte[] of(List<Result> all, Function<Result, String> per, Method method) throws IOException {
        List<Calculation> calculations = all.stream().map(Calculation::of).toList();
        if (calculations.stream()
                        .mapToLong(calculation -> calculation.lines().size())
                        .sum()
                > MOST_LINES) {
            throw new Failure(
                    "These results have over %,d lines, which is too many for one workbook. Bundle fewer products at a time."
                            .formatted(MOST_LINES));
        }
        var out = new ByteArrayOutputStream();
        try (var book = new XSSFWorkbook()) {
            book.getProperties().getCoreProperties().setCreator("Footprint");
            book.setCellFormulaValidation(false);
            var writer = new CalculationBook(book, method);
            calculations.forEach(calculation -> writer.add(calculation, per.apply(calculation.result())));
            book.setForceFormulaRecalculation(true);
            book.write(out);
        }
        return out.toByteArray();
    }

    private void add(Calculation calculation, String per) {
        var rows = new EnumMap<Stage, Rows>(Stage.class);
        var sums = new EnumMap<Stage, Impacts>(Stage.class);
        String product = calculation.result().product().id();
        for (Stage stage : STAGES) {
            List<Calculation.Line> lines = calculation.lines().stream()
                    .filter(line -> line.stage() == stage)
                    .toList();
            Rows listed = addAmounts(product, lines);
            int first = impacts.last() + 1;
            sums.put(stage, addImpacts(product, stage, lines, listed));
            rows.put(stage, new Rows(first, impacts.last()));
        }
        addResults(calculation.result(), per, rows, sums);
    }

    private Rows addAmounts(String product, List<Calculation.Line> lines) {
        int first = amounts.last() + 1;
        StageImpact last = null;
        for (Calculation.Line line : lines) {
            int row = amounts.row();
            Exchange exchange = line.link().exchange();
            var draw = new Draw(
                    line.from().node(),
                    exchange,
                    exchange.amount(),
                    List.of(line.link().supplier()));
            amounts.text(
                            product,
                            Words.label(line.stage()),
                            Draw.nameOf(line.from().node()))
                    .figure(line.consumer());
            if (line.from() == last) {
                amounts.formula(line.level(), "E%d", row - 1);
            } else if (line.consumer() == 0 || line.above() == 0) {
                amounts.figure(line.level());
            } else {
                amounts.formula(
                        line.level(),
                        "SUMIF(L%1$d:L%2$d,D%3$d,J%1$d:J%2$d)%4$s",
                        first,
                        row - 1,
                        row,
                        line.isSolved()
                                ? "*"
                                        + BigDecimal.valueOf(line.level() / line.above())
                                                .round(EXCEL)
                                                .toPlainString()
                                : "");
            }
            amounts.text(Draw.nameOf(exchange.target()))
                    .figure(exchange.shown(exchange.amount()))
                    .text(exchange.shownUnit())
                    .figure(1 / exchange.shown(1))
                    .formula(line.amount(), "E%1$d*G%1$d*I%1$d", row)
                    .text(exchange.target().measure().unit());
            if (line.isLeaf()) {
                amounts.text(labelOf(line.link().supplier()));
            } else {
                amounts.figure(line.supplier());
            }
            amounts.text(
                    draw.cell(),
                    (draw.rule()
                                    + (line.isSolved()
                                            ? " It is part of a loop. The factor in its units needed is Footprint's solution, and does not follow a change within the loop."
                                            : ""))
                            .strip());
            last = line.from();
        }
        return new Rows(first, amounts.last());
    }

    private String labelOf(StageImpact leaf) {
        return "factors " + factorRowOf(leaf);
    }

    private int factorRowOf(StageImpact leaf) {
        return factorRows.computeIfAbsent(leaf, added -> {
            Node node = leaf.node();
            int row = factors.row();
            factors.text(
                    node.name(),
                    node.measure().unit(),
                    node.kind() == Node.Kind.FLOW ? method.edition().name() : node.source());
            leaf.scores().stream().forEach(factors::figure);
            return row;
        });
    }

    /** Returns their sum. */
    private Impacts addImpacts(String product, Stage stage, List<Calculation.Line> lines, Rows listed) {
        var needed = new LinkedHashMap<StageImpact, Double>();
        lines.stream()
                .filter(Calculation.Line::isLeaf)
                .forEach(line -> needed.merge(line.link().supplier(), line.amount(), Double::sum));
        var sum = new Impacts.Sum();
        needed.forEach((leaf, amount) -> {
            int row = impacts.row();
            impacts.text(product, Words.label(stage), leaf.node().name())
                    .formula(
                            amount,
                            "SUMIF(amounts!L%1$d:L%2$d,\"%3$s\",amounts!J%1$d:J%2$d)",
                            listed.first,
                            listed.last,
                            labelOf(leaf))
                    .text(leaf.node().measure().unit());
            Indicator.ALL.forEach(indicator -> impacts.formula(
                    amount * leaf.scores().get(indicator),
                    "$D%d*factors!%s$%d",
                    row,
                    FormulaSheet.column(FIRST_FACTOR + indicator.ordinal()),
                    factorRowOf(leaf)));
            sum.add(amount, leaf.scores());
        });
        return sum.total();
    }

    private void addResults(Result result, String per, Map<Stage, Rows> rows, Map<Stage, Impacts> sums) {
        Impacts total = sums.values().stream().reduce(Impacts.ZERO, Impacts::plus);
        int first = results.last() + 1;
        for (Indicator indicator : Indicator.ALL) {
            int row = results.row();
            results.text(result.product().id(), per, indicator.title(), indicator.unit())
                    .formula(total.get(indicator), "SUM(H%1$d:M%1$d)", row);
            compare(total.get(indicator), result.total().get(indicator), row);
            String column = FormulaSheet.column(FIRST_IMPACT + indicator.ordinal());
            rows.forEach((stage, range) -> {
                if (range.first > range.last) {
                    results.text("");
                } else {
                    results.formula(
                            requireNonNull(sums.get(stage)).get(indicator),
                            "SUM(impacts!%1$s%2$d:%1$s%3$d)",
                            column,
                            range.first,
                            range.last);
                }
            });
            if (Indicator.CATEGORIES.contains(indicator)) {
                double perPerson = method.edition().perPerson()[indicator.ordinal()];
                results.figure(perPerson)
                        .figure(perPerson * method.edition().points()[indicator.ordinal()])
                        .formula(method.weighted(total, indicator), "E%1$d/N%1$d*O%1$d", row);
            }
        }
        int row = results.row();
        results.text(result.product().id(), per, "Single score", "Pt")
                .formula(method.singleScore(total), "SUM(P%d:P%d)", first, row - 1);
        compare(method.singleScore(total), method.singleScore(result.total()), row);
    }

    private void compare(double added, double published, int row) {
        results.figure(published);
        if (Double.isFinite(added) && Double.isFinite(published)) {
            results.check(Figures.agree(added, published), "ABS(E%1$d-F%1$d)<=0.000000001*ABS(F%1$d)", row);
        } else {
            results.text("");
        }
    }
}
