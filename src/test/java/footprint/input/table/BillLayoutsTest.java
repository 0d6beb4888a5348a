package footprint.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BillLayoutsTest extends BillCase {
    private static final String REPORT = """
        - table: inputs
          columns: {activity: Order, item: Used, amount: Used kg}
          values: {unit: kg}
        - table: outputs
          columns: {activity: Order, item: Made, amount: Made kg}
          values: {unit: kg}
        """;

    /** A cart is 4 kg of steel: 12. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        columns: {activity: A, level: B, item: C, amount: D, unit: E} ~ quantities: per-parent     | A,B,C,D,E ~ cart,1,wheel,4,EA ~ ,2,steel,1,kg
        columns: {activity: A, level: B, item: C, amount: D, unit: E} ~ quantities: multiplied-out | A,B,C,D,E ~ cart,1,wheel,4,EA ~ ,2,steel,4,kg
        columns: {activity: A, level: C, item: C, amount: D, unit: E} ~ quantities: per-parent     | A,C,D,E ~ cart,wheel,4,EA ~ cart,   steel,1,kg
        columns: {product: A, activity: B, item: C, amount: D, unit: E} ~ quantities: per-parent   | A,B,C,D,E ~ cart,cart,wheel,4,EA ~ cart,wheel,steel,1,kg
        columns: {item: C, amount: D} ~ above: {activity: B1, base_quantity: B2}                   | For,cart ~ Run,10 ~ C,D ~ steel,40 kg
        columns: {activity: A, item: C, amount: D, unit: E} ~ values: {base_quantity: 100}         | A,C,D,E ~ cart,steel,400,kg
        columns: {activity: A, item: C, amount: D, unit: E, scrap: F} ~ scale: {scrap: 0.01}       | A,C,D,E,F ~ cart,steel,3.2,kg,25
        columns: {activity: A, item: C, amount: D, unit: E, factor: F}                             | A,C,D,E,F ~ cart,steel,1,kg,4
        columns: {activity: A, item: C, amount: D, part_mass: F} ~ values: {mass_unit: g}          | A,C,D,F ~ cart,steel,8,500
        columns: {activity: A, item: C, amount: '%'}                                               | A,C,% ~ cart,steel,50 ~ cart,steel,50 ~ Total,,100
        columns: {activity: A, item: C, amount: column D}                                          | A,C,Qty,Qty ~ ,,pcs,g ~ cart,steel,1,4000 ~ cart,rubber,1,0
        columns: {activity: A, item: C, amount: Qty per 100 pcs, unit: E} ~ scale: {amount: 0.01}  | A,C,Qty per 100 pcs,E ~ cart,steel,400,kg
        columns: {activity: A, item: C, amount: D, unit: E} ~ ignore: [Scrap]                      | A,C,D,E,Scrap ~ cart,steel,4,kg,5
        columns: {item: C} ~ wide: activity                                                        | C,cart (%) ~ steel,70 ~ steel,30 ~ Total,100
        """)
    void aLayoutCanSayAllThatTitlesCan(String layout, String sheet) throws Exception {
        input.layout("table: inputs\nfiles: bill*\n" + layout.replace(" ~ ", "\n"));
        var run = calculate("cart,piece,4", sheet);

        assertThat(errors(run)).as("%s", run.diagnostics().problems()).isEmpty();
        run.expectClimate("cart", 12);
    }

    @Test
    void aLayoutMayNotLeaveOutTheLevelsUnsaid() throws Exception {
        input.layout("table: inputs\ncolumns: {activity: A, item: C, amount: D, unit: E}");

        assertThat(errors(calculate("cart,piece,", "A,Level,C,D,E ~ cart,1,bolt,4,EA ~ cart,2,steel,1,kg")))
                .containsExactly("unread-column bill.csv B1");
    }

    /** 100 kg of cake take 60 kg of flour and 40 kg of sugar: 1.4 a kg. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "A1,cake,100,flour,60 ~ A1,cake,100,sugar,40",
                "A1,cake,100,flour,60 ~ ,,,sugar,40",
                "A1,cake,100,flour,60 ~ A1,cake,100,sugar,40 ~ A1,cake,100,flour,60 ~ A1,cake,100,sugar,40",
                "A1,cake,100,flour,60 ~ A1,cake,100,sugar,40 ~ A1,cake,50,flour,30 ~ A1,cake,50,sugar,20",
                "A1,cake,100,flour,140 ~ A1,cake,100,flour,140"
            })
    void whatABatchMadeCountsOnce(String rows) throws Exception {
        input.layout(REPORT);

        calculate("cake,kg,", "Order,Made,Made kg,Used,Used kg ~ " + rows).expectClimate("cake", 1.4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        repeated-output bill.csv C2 | A1,cake,100,flour,30 ~ A1,cake,100,flour,30 ~ A1,cake,100,sugar,40
        repeated-output bill.csv E2 | A1,cake,100,flour,60 ~ A1,crumbs,5,flour,60
        """)
    void batchesThatCannotBeToldApartAreRefused(String error, String rows) throws Exception {
        input.layout(REPORT);
        var run = calculate("cake,kg,", "Order,Made,Made kg,Used,Used kg ~ " + rows);

        assertThat(errors(run)).contains(error);
        assertThat(run.result("cake").isWithheld()).isTrue();
    }

    /** Each draft, copied as it is, gives the cart of 4 kg of steel. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Product,Level,Component,Qty,UoM ~ cart,1,wheel,4,EA ~ cart,2,steel,1,KG",
                "Product,Tier,Component,Qty,UoM ~ cart,1,wheel,4,EA ~ cart,2,steel,1,KG",
                "Product,Goes into,Component,Qty,UoM ~ cart,cart,wheel,4,EA ~ cart,wheel,steel,1,KG",
                "Product,Component,Qty,UoM ~ cart,wheel,4,EA ~ cart,   steel,1,KG",
                "Product,Component,Qty,UoM,Scrap,Buyer's factor ~ cart,steel,3.2,KG,25,1.0",
                "Product,Component,Qty,UoM,Qty: 'old' #1 ~ cart,steel,4,KG,3",
                "Product,Component,Qty,UoM,Lot size ~ cart,steel,40,KG,10",
                "Product,Material,Qty,Weight (kg) ~ cart,steel,8,0.5",
                "Product,Component,Qty,UoM,Yield,Yield unit ~ cart,steel,40,KG,10,EA",
                "Product,Stuff,Quantity,Unit ~ cart,steel,4,kg",
                "Wyrób,Surowiec,Ilość,Jm ~ cart,steel,4,kg"
            })
    void aDraftWorksAsItIs(String sheet) throws Exception {
        List<LayoutDraft> drafts;
        try {
            assertThat(errors(calculate("cart,piece,", sheet))).isNotEmpty();
            drafts = input.data().drafts();
        } catch (UnknownLayout refusal) {
            drafts = refusal.drafts();
        }
        assertThat(drafts).extracting(LayoutDraft::name).containsExactly("bill-csv.yaml");

        var run = input.layout(drafts.get(0).text()).calculate();
        assertThat(errors(run))
                .as("%s %s", drafts, run.diagnostics().problems())
                .isEmpty();
        run.expectClimate("cart", 12);
    }

    @Test
    void aDraftLeavesOpenWhichRowsCount() throws Exception {
        calculate("cart,piece,", "Product,Component,Qty,UoM,Valid to ~ cart,steel,5,kg,2022-12-31 ~ cart,steel,4,kg,");
        String draft = input.data().drafts().get(0).text();

        assertThat(errors(input.layout(draft).calculate())).containsExactly("unread-column bill.csv E1");
        input.withoutLayouts()
                .layout(draft.replace("# skip:", "skip:"))
                .calculate()
                .expectClimate("cart", 12);
    }

    @Test
    void aDatasetWithPartsWithholdsOnlyTheProductsOfThatBill() throws Exception {
        input.file("inputs-rack.csv", "activity,item,amount,unit", "rack,bolt,10,EA");
        var run = calculate(
                "cart,piece, ~ rack,piece,",
                "Product,Level,Component,Qty per,UoM ~ cart,1,bolt,4,EA ~ cart,2,steel,0.01,kg");

        assertThat(errors(run)).containsExactly("rows-of-dataset bill.csv A3");
        assertThat(run.result("cart").isWithheld()).isTrue();
        run.expectClimate("rack", 1);
    }
}
