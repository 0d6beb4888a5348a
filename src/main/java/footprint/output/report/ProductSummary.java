package footprint.output.report;

import footprint.basics.finding.Finding;
import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Cell;
import footprint.impact.solve.Result;
import footprint.impact.solve.StageImpact;
import footprint.interpretation.Profile;
import footprint.inventory.system.DataFlags;
import footprint.output.files.PartIndex;
import footprint.output.history.Bytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;

/**
 * What the report's first page must know of one product, once its shard is written.
 *
 * @param climate and the single score: for one of its own units as it is sold
 * @param referenceFlow how many of those its result is for
 * @param cells the errors and gaps in its own nodes
 * @param suppliers the keys of the shared nodes through which it gets others
 */
public record ProductSummary(
        String id,
        Result.Status status,
        double climate,
        double score,
        double referenceFlow,
        List<Cell> cells,
        List<Long> suppliers,
        List<Failed> failed) {
    /** Holds a stretch of these for each shard. */
    static final String FILE = ".summaries";

    /** A requirement that is not met. The message is that of the first product of its shard. */
    public record Failed(String title, String citation, String message) {}

    static ProductSummary of(Profile profile, Method method) {
        Result result = profile.result();
        var cells = new LinkedHashSet<Cell>();
        var suppliers = new LinkedHashSet<Long>();
        if (result.status() != Result.Status.COMPLETE) {
            result.solution().stageImpactsOf(result.studied().node()).stream()
                    .filter(impact ->
                            result.studied().node().has(impact.bucket().stage()))
                    .forEach(impact -> follow(impact, cells, suppliers));
            note(result.studied().node().flags(), cells);
        }
        Impacts sold = result.perUnitSold();
        return new ProductSummary(
                result.product().id(),
                result.status(),
                sold.get(Indicator.CLIMATE_CHANGE),
                method.singleScore(sold),
                result.studied().referenceFlow(),
                List.copyOf(cells),
                List.copyOf(suppliers),
                result.isWithheld()
                        ? List.of()
                        : profile.findings().stream()
                                .filter(finding -> finding.verdict() == Finding.Verdict.FAIL)
                                .map(finding -> new Failed(
                                        finding.requirement().title(), finding.citation(), finding.message()))
                                .toList());
    }

    private static void follow(StageImpact impact, Set<Cell> cells, Set<Long> suppliers) {
        if (impact.flags().error() == null && impact.flags().gap() == null) {
            return;
        }
        if (impact.isShared()) {
            suppliers.add(impact.node().key());
        } else {
            note(impact.node().flags(), cells);
            impact.takes().keySet().forEach(supplier -> follow(supplier, cells, suppliers));
        }
    }

    private static void note(DataFlags flags, Set<Cell> cells) {
        Stream.concat(Stream.ofNullable(flags.error()), Stream.ofNullable(flags.gap()))
                .forEach(cells::add);
    }

    /** Products share most suppliers and findings, which are therefore listed once and named by number. */
    static byte[] write(List<ProductSummary> products) {
        var suppliers = new LinkedHashMap<Long, Integer>();
        var numbers = new HashMap<String, Integer>();
        var failed = new ArrayList<Failed>();
        var out = new Bytes();
        out.all(
                products,
                product -> out.text(product.id)
                        .whole(product.status.ordinal())
                        .figure(product.climate)
                        .figure(product.score)
                        .figure(product.referenceFlow)
                        .all(
                                product.cells,
                                cell -> out.text(cell.file())
                                        .text(cell.sheet())
                                        .whole(cell.row())
                                        .whole(cell.column()))
                        .all(
                                product.suppliers,
                                key -> out.whole(suppliers.computeIfAbsent(key, added -> suppliers.size())))
                        .all(
                                product.failed,
                                finding ->
                                        out.whole(numbers.computeIfAbsent(finding.citation + finding.title, added -> {
                                            failed.add(finding);
                                            return failed.size() - 1;
                                        }))));
        var lists = new Bytes();
        lists.all(suppliers.keySet(), lists::large)
                .all(
                        failed,
                        finding ->
                                lists.text(finding.title).text(finding.citation).text(finding.message));
        return lists.raw(out).toArray();
    }

    public static List<ProductSummary> read(PartIndex parts) throws IOException {
        var all = new ArrayList<ProductSummary>();
        for (IOSupplier<byte[]> stretch : parts.stretchesOf(FILE)) {
            var in = Bytes.Reading.of(stretch.get());
            List<Long> suppliers = in.all(in::large);
            List<Failed> failed = in.all(() -> new Failed(in.text(), in.text(), in.text()));
            all.addAll(in.all(() -> new ProductSummary(
                    in.text(),
                    Result.Status.values()[in.whole()],
                    in.figure(),
                    in.figure(),
                    in.figure(),
                    in.all(() -> new Cell(in.text(), in.text(), in.whole(), in.whole())),
                    in.all(() -> suppliers.get(in.whole())),
                    in.all(() -> failed.get(in.whole())))));
        }
        return all;
    }
}
