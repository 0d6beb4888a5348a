package footprint.inventory.sites;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.Sale;
import footprint.input.table.Table;
import footprint.inventory.index.LinkContext;
import footprint.inventory.index.UnitConversion;
import footprint.inventory.index.Years;
import java.util.ArrayList;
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
    private final int year;

    /** The site is a key, or "". */
    public record Quantities(Sale row, String site, double produced, double sold, double stockChange) {}

    public Sales(LinkContext context, int upTo, Function<String, String> siteOf) {
        InputData input = context.input();
        List<Sale> all = input.all(Sale.class);
        var years = Years.latest(all.stream().mapToInt(Sale::year), 1, upTo);
        year = years.chosen().stream().findFirst().orElse(0);
        String prefix = Table.SALES.keyOf("");
        input.spoilt.forEach((key, cell) -> {
            if (key.startsWith(prefix)) {
                faults.put(key.substring(prefix.length()), cell);
            }
        });
        for (Sale row : all) {
            String key = Words.key(row.id());
            try {
                if (years.include(row.year())) {
                    add(row, key, context, row.site().isEmpty() ? siteOf.apply(key) : Words.key(row.site()));
                } else {
                    input.counts.skip();
                }
            } catch (Refusal refusal) {
                context.refuse(row, refusal);
                Stream.concat(
                                Stream.of(key),
                                input.products.containsKey(key)
                                        ? Stream.empty()
                                        : Spelling.probably(key, input.products.keySet()).stream())
                        .forEach(id -> faults.putIfAbsent(id, refusal.problem().cell()));
            }
        }
    }

    private void add(Sale row, String key, LinkContext context, String site) throws Refusal {
        InputData input = context.input();
        if (!input.products.containsKey(key)) {
            throw new Refusal(
                    "unknown-product",
                    row.idCell(),
                    row.id(),
                    "The products table has no such product." + Spelling.hint(key, input.products.keySet()));
        }
        if (!row.site().isEmpty() && !input.sites.isEmpty() && !input.sites.containsKey(site)) {
            throw new Refusal(
                    "unknown-site",
                    row.cell("site"),
                    row.site(),
                    "The sites table has no such site."
                            + Spelling.hint(
                                    site,
                                    input.sites.values().stream()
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
                : UnitConversion.of(
                        requireNonNull(context.catalogue().items.get(key)).measure(),
                        new Measure(unit, null),
                        row,
                        row.id());
        byProduct
                .computeIfAbsent(key, id -> new ArrayList<>(1))
                .add(new Quantities(row, site, row.produced() * size, row.sold() * size, row.stockChange() * size));
        requireNonNull(byProduct.get(key)).sort(Comparator.comparing(Quantities::site));
    }

    /** 0 if no row has one. */
    public int year() {
        return year;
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
        return faults;
    }
}
