package footprint.inventory.sites;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowCounts;
import footprint.input.rows.Sale;
import footprint.input.table.Table;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.LinkContext;
import footprint.inventory.index.UnitConversion;
import footprint.inventory.index.Years;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The sales table's latest year, by product and in each product's own unit. */
public final class Sales {
    private final Map<String, List<Quantities>> byProduct = new HashMap<>();
    private final Map<String, Cell> faults = new HashMap<>();
    private final Years years;

    /** The site is a key, or "". */
    public record Quantities(Sale row, String site, double produced, double sold, double stockChange) {}

    private Sales(Years years) {
        this.years = years;
    }

    /** The function gives a product's own site, for rows that name none. */
    public static Sales read(LinkContext context, Catalogue catalogue, int lastYear, Function<String, String> siteOf) {
        List<Sale> all = context.input().all(Sale.class);
        var years = Years.latest(all.stream().mapToInt(Sale::year), 1, lastYear);
        var sales = new Sales(years);
        String prefix = Table.SALES.keyOf("");
        context.faults().forEach((key, cell) -> {
            if (key.startsWith(prefix)) {
                sales.faults.put(key.substring(prefix.length()), cell);
            }
        });
        sales.addAll(all, context, catalogue, siteOf);
        return sales;
    }

    /** Empty sales of the same year, for leaf products to add theirs to. */
    public Sales forLeaves() {
        return new Sales(years);
    }

    public void addAll(List<Sale> all, LinkContext context, Catalogue catalogue, Function<String, String> siteOf) {
        InputData input = context.input();
        for (Sale row : all) {
            String key = Words.key(row.id());
            try {
                if (years.include(row.year())) {
                    add(
                            row,
                            key,
                            context.input(),
                            catalogue,
                            row.site().isEmpty() ? siteOf.apply(key) : Words.key(row.site()));
                } else {
                    context.diagnostics().recount(RowCounts.Count.SKIPPED, 1);
                }
            } catch (Refusal refusal) {
                context.refuse(row, refusal);
                Stream.concat(
                                Stream.of(key),
                                input.products().containsKey(key)
                                        ? Stream.empty()
                                        : Spelling.probably(
                                                key, input.products().keySet())
                                                .stream())
                        .forEach(id -> faults.putIfAbsent(id, refusal.problem().cell()));
            }
        }
    }

    private void add(Sale row, String key, InputData input, Catalogue catalogue, String site) throws Refusal {
        if (!input.products().containsKey(key)) {
            throw new Refusal(
                    "unknown-product",
                    row.idCell(),
                    row.id(),
                    "The products table has no such product."
                            + Spelling.hint(key, input.products().keySet()));
        }
        if (!row.site().isEmpty() && !input.sites().isEmpty() && !input.sites().containsKey(site)) {
            throw new Refusal(
                    "unknown-site",
                    row.cell("site"),
                    row.site(),
                    "The sites table has no such site."
                            + Spelling.hint(
                                    site,
                                    input.sites().values().stream()
                                            .map(InputRow.Site::id)
                                            .toList()));
        }
        for (Quantities other : of(key)) {
            if (other.site.equals(site)) {
                throw new Refusal(
                        "defined-twice",
                        row.idCell(),
                        row.id(),
                        "This product and site already have a row in %s. Keep one a site and year."
                                .formatted(other.row.idCell()));
            }
        }
        Unit unit = row.context().attributes().unit();
        double size = unit.equals(Unit.UNKNOWN)
                ? 1
                : UnitConversion.of(catalogue.item(key).measure(), new Measure(unit, null), row, row.id());
        var added = new Quantities(row, site, row.produced() * size, row.sold() * size, row.stockChange() * size);
        byProduct.put(
                key,
                of(key).isEmpty()
                        ? List.of(added)
                        : Stream.concat(of(key).stream(), Stream.of(added))
                                .sorted(Comparator.comparing(Quantities::site))
                                .toList());
    }

    /** The year of the rows that count, or 0 if no row has one. */
    public int year() {
        return years.chosen().stream().findFirst().orElse(0);
    }

    public boolean isEmpty() {
        return byProduct.isEmpty() && faults.isEmpty();
    }

    public List<Quantities> of(String product) {
        return byProduct.getOrDefault(product, List.of());
    }

    public double sum(String product, ToDoubleFunction<Quantities> quantity) {
        return of(product).stream().mapToDouble(quantity).sum();
    }

    /** The refused rows, by the key of their product. */
    public Map<String, Cell> faults() {
        return Collections.unmodifiableMap(faults);
    }
}
