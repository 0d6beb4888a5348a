package footprint.standards.food;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.api.Modelling;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the food rules need to know of one output.
 *
 * @param part what it is to a table of defaults, or a category of animal by-product
 * @param prices of one unit of its outputs row, the latest first
 */
public record CoproductRow(
        RowContext context,
        String output,
        String part,
        @Nullable Double dryMatter,
        @Nullable Double sucrose,
        @Nullable Double uptake,
        List<Double> prices,
        int priceYear,
        String reference)
        implements FoodRow {
    static final List<String> PRICES = List.of("price_1", "price_2", "price_3");
    static final List<String> CEREALS = List.of("wheat", "rye", "barley");
    static final List<String> COFFEES = List.of("arabica", "robusta");
    private static final List<String> PARTS = Stream.of(
                    CEREALS,
                    COFFEES,
                    List.of(
                            "straw",
                            "main",
                            "category-1",
                            "category-2",
                            "category-3",
                            "wine",
                            "pomace",
                            "stems",
                            "lees",
                            "meat",
                            "skin",
                            "feet",
                            "head",
                            "liver",
                            "heart",
                            "gizzard",
                            "bones",
                            "gut",
                            "feathers",
                            "blood",
                            "avocado",
                            "banana",
                            "green-bean",
                            "citrus",
                            "durian",
                            "maize",
                            "mango",
                            "papaya",
                            "pepper",
                            "plantain",
                            "other"))
            .flatMap(List::stream)
            .toList();
    public static final RuleTable TABLE = RuleTable.of(
            "co-products",
            "activity* output* part dry_matter sucrose uptake price_1 price_2 price_3 price_year reference",
            row -> new CoproductRow(
                    RowContext.of(row),
                    row.text("output"),
                    row.oneOf("part", PARTS),
                    row.share("dry_matter"),
                    row.share("sucrose"),
                    row.notNegative("uptake"),
                    PRICES.stream().map(row::notNegative).map(Fields::given).toList(),
                    row.yearIn("price_year"),
                    row.text("reference")));

    @Override
    public String section() {
        return "Food PCR 4.6.1";
    }

    @Override
    public String topic() {
        return Words.key(output);
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        List<String> made = out.activity().outputNames();
        if (!made.isEmpty()
                && !id().equals("*")
                && made.stream().map(Words::key).noneMatch(topic()::equals)
                && !out.activity().isFaulty()) {
            throw refusal(
                    "unknown-output",
                    "output",
                    output,
                    "This is no output of '%s'. Accepted: %s.".formatted(id(), Words.some(made)));
        }
        out.exchanges().serveOthers();
    }
}
