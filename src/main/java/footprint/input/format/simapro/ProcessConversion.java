package footprint.input.format.simapro;

import footprint.basics.method.DatasetQuality;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.Distribution;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.input.formula.FormulaFault;
import footprint.input.formula.ParameterScope;
import footprint.input.xml.Limit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Turns one process into a dataset for each of its products. */
final class ProcessConversion {
    /** Allows for three shares of 33.3%. */
    private static final double PERCENT_TOLERANCE = 0.11;

    /** A wrong decimal sign spoils every row, and the gap of missing amounts names the rest. */
    private static final int MOST_GAPS = 10;

    private static final int LONGEST_QUOTE = 80;
    private static final Pattern PLACE = Pattern.compile("\\{([^{}]{1,60})}|/([A-Z]{2,5}|RoW)(?:/I)?(?: [US])?$");

    private final ProcessBlock process;
    private final ExportFlows flows;
    private final ParameterScope parameters;
    private final String database;
    private final List<Problem> defects;

    /** The percentage is NaN where it fails. */
    private record Product(Cell cell, DatasetExchange exchange, double percent, List<Problem> defects) {
        Product plus(Product repeated) {
            return new Product(
                    cell,
                    new DatasetExchange(
                            exchange.flow(), exchange.input(), exchange.amount() + repeated.exchange.amount()),
                    percent + repeated.percent,
                    Stream.concat(defects.stream(), repeated.defects.stream())
                            .limit(MOST_GAPS)
                            .toList());
        }
    }

    ProcessConversion(ProcessBlock process, ParameterScope global, ExportFlows flows, String database) {
        this.process = process;
        this.flows = flows;
        this.database = database;
        parameters = global.with(process.parameters());
        defects = new ArrayList<>(process.defects());
    }

    List<ProcessDataset> datasets() {
        boolean allocates =
                process.outputs().stream().anyMatch(output -> !output.percent().isEmpty());
        var byFlow = new LinkedHashMap<DatasetFlow, Product>();
        for (ProcessBlock.Output output : process.outputs()) {
            Product product = productOf(output, allocates);
            byFlow.merge(product.exchange.flow(), product, Product::plus);
        }
        List<Product> products = List.copyOf(byFlow.values());
        Limit.ROWS.check((long) products.size() * (process.lines().size() + products.size()));
        if (allocates) {
            checkSum(products);
        }
        List<DatasetExchange> exchanges =
                process.lines().stream().map(this::exchangeOf).toList();
        var datasets = new ArrayList<ProcessDataset>();
        for (Product product : products) {
            var own = new ArrayList<>(exchanges);
            if (!allocates) {
                products.stream().filter(other -> other != product).forEach(other -> own.add(other.exchange));
            } else if (product.percent != 100) {
                own.replaceAll(whole -> new DatasetExchange(
                        whole.flow(), whole.input(), whole.amount(), product.percent / 100, "", whole.spread()));
            }
            if (!product.exchange.flow().name().isEmpty()) {
                datasets.add(datasetOf(product, own, allocates || products.size() == 1));
            }
        }
        return datasets;
    }

    private Product productOf(ProcessBlock.Output output, boolean allocates) {
        ExportFlows.Use use = flows.of(output.item());
        var faults = new ArrayList<Problem>();
        double amount = valueOf(output.amount(), process.cell(output.row(), 2), "amount", output.item(), faults);
        checkUnit(use, output.item(), output.row(), faults);
        double percent = 100;
        if (allocates) {
            Cell cell = process.cell(output.row(), 3);
            percent = valueOf(output.percent().replaceFirst("\\s?%$", ""), cell, "allocation", output.item(), faults);
            if (percent < -1e-9 || percent > 100 + 1e-9) {
                faults.add(Problem.error(
                        "allocation-percent",
                        cell,
                        Words.figure(percent),
                        "Its allocation must lie between 0 and 100%. Correct it."));
            }
        }
        return new Product(
                process.cell(output.row(), 0),
                new DatasetExchange(use.flow(), use.input(), amount * use.factor()),
                percent,
                faults);
    }

    private void checkSum(List<Product> products) {
        double sum = products.stream().mapToDouble(Product::percent).sum();
        if (!(Math.abs(sum - 100) <= PERCENT_TOLERANCE)) {
            defects.add(new Problem(
                    sum == 0 ? Problem.Severity.ERROR : Problem.Severity.WARNING,
                    "allocation-sum",
                    process.cell(products.get(0).cell.row(), 3),
                    Words.figure(sum),
                    (Double.isNaN(sum)
                                    ? "The allocation of a product of its process is unknown."
                                    : "The allocations of its process add up to %s%%.".formatted(Words.figure(sum)))
                            + " Give its products percentages that add up to 100."));
        }
    }

    private DatasetExchange exchangeOf(ProcessBlock.Line line) {
        ExportFlows.Use use = flows.of(line.item());
        String formula = line.formula();
        Distribution spread = line.spread();
        double amount = line.amount();
        if (formula != null || Double.isNaN(use.factor())) {
            var faults = new ArrayList<Problem>();
            if (formula != null) {
                amount = valueOf(
                        formula,
                        process.cell(line.row(), line.item().section().amountColumn()),
                        "amount",
                        line.item(),
                        faults);
            }
            checkUnit(use, line.item(), line.row(), faults);
            faults.stream()
                    .limit(Math.max(0, MOST_GAPS - defects.size()))
                    .map(Problem::asWarning)
                    .toList()
                    .forEach(defects::add);
        }
        amount *= use.factor();
        return new DatasetExchange(
                use.flow(),
                use.input(),
                Double.isFinite(amount) ? amount : Double.NaN,
                1,
                "",
                spread == null || use.factor() == 1 ? spread : spread.times(use.factor()));
    }

    private double valueOf(String text, Cell cell, String what, ProcessBlock.Item item, List<Problem> faults) {
        try {
            return parameters.valueOf(text);
        } catch (FormulaFault fault) {
            faults.add(Problem.error(
                    "faulty-formula",
                    cell,
                    StringUtils.abbreviate(text, LONGEST_QUOTE),
                    "The %s of '%s' cannot be calculated: %s. Correct it, or export with 'Convert expressions to constants'."
                            .formatted(what, item.name(), fault.reason())));
            return Double.NaN;
        }
    }

    private void checkUnit(ExportFlows.Use use, ProcessBlock.Item item, int row, List<Problem> faults) {
        if (Double.isNaN(use.factor())) {
            faults.add(Problem.error(
                    "faulty-unit",
                    process.cell(row, item.section().amountColumn() - 1),
                    item.unit(),
                    "The block 'Units' gives '%s' no size above 0, or two sizes. Correct it there."
                            .formatted(item.unit())));
        }
    }

    private ProcessDataset datasetOf(Product product, List<DatasetExchange> exchanges, boolean standsAlone) {
        DatasetFlow flow = product.exchange.flow();
        ProcessDataset.Type type = ProcessDataset.Type.UNIT_PROCESS;
        if (process.system() && standsAlone) {
            type = exchanges.stream().allMatch(exchange -> exchange.flow().type() == FlowType.ELEMENTARY)
                    ? ProcessDataset.Type.LCI_RESULT
                    : ProcessDataset.Type.PARTLY_TERMINATED;
        }

        var all = new ArrayList<>(product.defects);
        all.addAll(defects);
        return new ProcessDataset(
                product.cell,
                flow.name(),
                new ProcessDataset.Description(flow.name(), List.of(), placeIn(flow.name()), database, null),
                type,
                product.exchange,
                List.copyOf(exchanges),
                List.of(),
                DatasetQuality.UNKNOWN,
                ProcessDataset.Declarations.NONE,
                List.copyOf(all));
    }

    /** Libraries put the place in the name: "Wheat {FR}| production" or "Wheat, at farm/FR U". */
    private static String placeIn(String name) {
        Matcher place = PLACE.matcher(name);
        if (!place.find()) {
            return "";
        }
        return Objects.requireNonNullElse(place.group(1), place.group(2));
    }
}
