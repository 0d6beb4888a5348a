package footprint.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.basics.method.Indicator;
import footprint.impact.solve.Result;
import footprint.input.rows.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A wheel is 1 kg of steel and 0.5 kg of rubber: 5. A cart is 4 wheels and 4 bolts: 20.4. A bike is 2 wheels: 10. */
class BillShapesTest extends BillCase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        activity,item,amount,unit,fate ~ cart,wheel,4,piece ~ cart,bolt,4,piece ~ wheel,steel,1,kg ~ wheel,rubber,500,g
        Parent,Child,Qty,UoM ~ wheel,steel,1,kg ~ wheel,rubber,0.5,kg ~ cart,wheel,4,EA ~ cart,bolt,4,EA
        Parent,Item,Qty,UoM ~ ,cart,1,EA ~ cart,wheel,4,EA ~ cart,bolt,4,EA ~ wheel,steel,1,kg ~ wheel,rubber,0.5,kg
        Product,Level,Component,Qty per parent,UoM ~ cart,1,wheel,4,EA ~ cart,2,steel,1,KG ~ cart,2,rubber,0.5,KG ~ cart,1,bolt,4,EA
        Product,Level,Component,Total quantity,UoM ~ cart,.1,wheel,4,EA ~ ,..2,steel,4,KG ~ ,..2,rubber,2,KG ~ ,.1,bolt,4,EA
        Product,Level,Component,Qty,Ext. qty,UoM ~ cart,0.1,wheel,4,4,EA ~ cart,..2,steel,1,4,KG ~ cart,..2,rubber,0.5,2,KG ~ cart,0.1,bolt,4,4,EA
        Level,Part number,Qty per,UoM ~ 0,cart,, ~ 1,wheel,4,EA ~ 2,steel,1,KG ~ 2,rubber,0.5,KG ~ 1,bolt,4,EA
        Level,Part number,Qty per,UoM ~ 1,cart,1,EA ~ 2,wheel,4,EA ~ 3,steel,1,KG ~ 3,rubber,0.5,KG ~ 2,bolt,4,EA
        Level,Item,Extended quantity,Unit ~ 0,cart,10,EA ~ 1,wheel,40,EA ~ 2,steel,40,KG ~ 2,rubber,20,KG ~ 1,bolt,40,EA
        Product:,cart ~ Pos.,Component,Qty per,UoM ~ 1,wheel,4,EA ~ 1.1,steel,1,KG ~ 1.2,rubber,0.5,KG ~ 2,bolt,4,EA
        Product:,cart ~ Level,Component,Qty per,UoM ~ 1,wheel,4,EA ~ 2,bolt,4,EA ~ 1.1,steel,1,KG ~ 1.2,rubber,0.5,KG
        Level,Parent,Component,Qty per,UoM ~ 1,cart,wheel,4,EA ~ 1,cart,bolt,4,EA ~ 2,wheel,steel,1,KG ~ 2,wheel,rubber,0.5,KG
        Product,Level,Component,Qty,UoM ~ cart,1,frame,1,EA ~ cart,2,steel,4,KG ~ cart,2,rubber,2,KG ~ cart,1,bolt,4,EA
        Product,Level,Component,Qty,UoM ~ cart,1,wheel,4,EA ~ cart,2,steel,1,KG ~ cart,2,rubber,0.5,KG ~ cart,2,bolt,1,EA
        Product,Component,Qty,UoM ~ cart,,, ~ ,steel,4,kg ~ ,rubber,2,kg ~ ,bolt,4,EA ~ cart Total,,10,
        Bill of materials for cart ~ Component,Qty,UoM ~ steel,4,kg ~ rubber,2,kg ~ bolt,4,EA
        cart ~ Component,Qty,UoM ~ steel,4,kg ~ rubber,2,kg ~ bolt,4,EA
        Material,cart ~ Base quantity,100,PC ~ Item,Component,Quantity,Un ~ 0010,steel,400,KG ~ 0020,rubber,200,KG ~ 0030,bolt,400,PC
        Product: cart ~ Part,Qty,Unit ~ wheel,4,pcs ~ bolt,4,pcs ~ ~ Product: wheel ~ Quantity: 10 pcs ~ Part,Qty,Unit ~ steel,10,kg ~ rubber,5,kg
        Product,Component,Qty per 100 pieces,UoM ~ cart,steel,400,kg ~ cart,rubber,200,kg ~ cart,bolt,400,EA
        "Quantities per 1,000 units" ~ Product,Component,Qty,UoM ~ cart,steel,4,t ~ cart,rubber,2,t ~ cart,bolt,4000,EA
        Recipe per 100 carts ~ Product,Component,Qty,UoM ~ cart,steel,400,kg ~ cart,rubber,200,kg ~ cart,bolt,400,EA
        Stand per 31 December ~ Product,Batch size,Component,Qty per batch,UoM ~ cart,2,steel,8,kg ~ cart,2,rubber,4,kg ~ cart,2,bolt,8,EA
        Product,Component,Qty,UoM ~ cart,steel,4,kg ~ ditto,rubber,2,kg ~ 〃,bolt,4,EA ~ *,,10, ~ Printed on 3 May
        Product: cart ~ Level,Component,Qty per,UoM ~ 0,wheel,4,Nos ~ 1,steel,1,Kg ~ 1,rubber,0.5,Kg ~ 0,bolt,4,Nos
        Product: cart ~ Level,Component,Qty,Total qty,UoM ~ 1,wheel,4,400,EA ~ 2,steel,4,400,kg ~ 2,rubber,2,200,kg ~ 1,bolt,4,400,EA
        Product: cart ~ Makes 10 pieces ~ Component,Qty,UoM ~ steel,40,kg ~ rubber,20,kg ~ bolt,40,EA
        Product,Component,Qty,UoM ~ ,,per 100, ~ cart,steel,400,kg ~ cart,rubber,200,kg ~ cart,bolt,400,EA
        Product,Component,Qty per unit,Stock UOM ~ cart,steel,4,kg ~ cart,rubber,2,kg ~ cart,bolt,4,Unité(s)
        Parent,Component,Total quantity,UoM ~ cart,wheel,4,EA ~ cart,bolt,4,EA ~ wheel,steel,4,kg ~ wheel,rubber,2,kg
        Product,Component,Gross quantity,UoM,Scrap % ~ cart,steel,4,kg,25 ~ cart,rubber,2,kg,5 ~ cart,bolt,4,EA,
        activity,item,amount,unit,fate,Depth,Amount EUR,Waste code,Tier,Load factor ~ cart,steel,4,kg,,1,8,170405,1,0.5 ~ cart,rubber,2,kg,,2,9,160103,2,0.5 ~ cart,bolt,4,EA,,2,1,170405,2,0.5
        Product,Component,Qty,UoM,Price ~ ,,-,,$ ~ cart,steel,4,kg,1 ~ cart,rubber,2,kg,1 ~ cart,bolt,4,EA,1
        Prices per 100 pieces ~ Product,Component,Qty,UoM,Price,Per ~ cart,steel,4,kg,7,100 ~ cart,rubber,2,kg,9,100 ~ cart,bolt,4,EA,2,1000
        activity,item,amount,unit,per,fate ~ cart,steel,400,kg,100 pieces ~ cart,rubber,20,kg,10 ~ cart,bolt,4,EA,1
        Material,Base quantity,BUn,Item,Component,Quantity,Un,Component scrap (%) ~ cart,10,PC,10,steel,32,KG,25 ~ cart,10,PC,20,rubber,20,KG,0 ~ cart,10,PC,30,bolt,40,PC,
        Product,Component,Qty,UoM,Yield ~ cart,steel,3.2,kg,80% ~ cart,rubber,2,kg,100% ~ cart,bolt,4,EA,
        Product,Part,Material,Qty,Unit mass (g) ~ cart,rim,steel,4,1000 ~ cart,tyre,rubber,4,500 ~ cart,bolt,,4,
        Product,Component,Material,Qty,UoM,Weight each (kg) ~ cart,rim,steel,4,EA,1 ~ cart,tyre,rubber,4,EA,0.5 ~ cart,bolt,steel,4,EA,0.01
        Product,Material,Count,Part mass,Unit ~ cart,steel,4,1,kg ~ cart,rubber,4,500,g ~ cart,bolt,4,,piece
        Product,Material,Pieces,Total weight (kg) ~ cart,steel,4,4 ~ cart,rubber,4,2 ~ cart,bolt,4,0.04
        Product,Quantity,Unit of Measure,BoM Lines/Component,BoM Lines/Quantity,BoM Lines/Product Unit of Measure ~ cart,2,Units,wheel,8,Units ~ ,,,bolt,8,Units ~ wheel,1,Units,steel,1,kg ~ ,,,rubber,0.5,kg
        ID,Item,Quantity,Item UOM,Item Code (Items),Qty (Items),UOM (Items),Rate (Items),Amount (Items) ~ BOM-1,cart,2,Unit,steel,8,Kg,3,24 ~ ,,,,rubber,4,Kg,5,20 ~ ,,,,bolt,8,Unit,1,8
        Product,Component,Qty,UoM,Unit price,Amount,Buyer,Min. order qty,Stock level ~ cart,steel,4,kg,2,8,Ann,100,1 ~ cart,rubber,2,kg,3,6,Bo,50,2 ~ cart,bolt,4,EA,1,4,Bo,500,3
        Product,Assembly,Component,Qty,UoM ~ cart,front,steel,2,kg ~ cart,back,steel,2,kg ~ cart,back,rubber,2,kg ~ cart,back,bolt,4,EA
        Baugruppe;Komponente;Menge;ME;Basismenge ~ cart;steel;40;kg;10 ~ cart;rubber;20;kg;10 ~ cart;bolt;40;Stück;10
        Produit;Niveau;Composant;Quantité totale;Unité ~ cart;1;wheel;4;pcs ~ cart;2;steel;4;kg ~ cart;2;rubber;2,0;kg ~ cart;1;bolt;4;pcs
        Hoofdartikel;Onderdeel;Aantal;Eenheid;Uitval % ~ cart;steel;3,2;kg;25 ~ cart;rubber;2;kg; ~ cart;bolt;4;pcs;
        Producto;Componente;Cantidad;Unidad ~ cart;steel;4;kg ~ cart;rubber;2;kg ~ cart;bolt;4;pcs
        Prodotto;Materiale;Q.tà;U.M. ~ cart;steel;4;kg ~ cart;rubber;2;kg ~ cart;bolt;4;pcs
        """)
    void aCartIsTheSameInEveryShape(String sheet) throws Exception {
        var run = calculate("cart,piece,", sheet);

        assertThat(errors(run)).as("%s", run.diagnostics().problems()).isEmpty();
        run.expectClimate("cart", 20.4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Finished good,Product,Component,Qty,UoM ~ cart,cart,wheel,4,EA ~ cart,wheel,steel,1,KG ~ bike,bike,wheel,2,EA ~ bike,wheel,steel,1,KG
        Finished good,Parent,Component,Qty,UoM ~ cart,cart,wheel,4,EA ~ cart,wheel,steel,4,KG ~ bike,bike,wheel,2,EA ~ bike,wheel,steel,2,KG
        Product,Parent,Component,Qty,UoM ~ cart,,wheel,4,EA ~ cart,wheel,steel,1,KG ~ bike,,wheel,2,EA ~ bike,wheel,steel,1000,g
        Parent,Component,Qty,UoM ~ cart,wheel,4,EA ~ wheel,steel,1,KG ~ bike,wheel,2,EA ~ wheel,steel,1,KG
        Parent,Component,Qty,UoM ~ cart,wheel,4,EA ~ wheel,steel,4,KG ~ bike,wheel,2,EA ~ wheel,steel,2,KG
        Parent,Component,Qty,UoM ~ wheel,steel,1,KG ~ cart,wheel,4,EA ~ wheel,steel,1,KG ~ bike,wheel,2,EA
        Product,Level,Component,Qty,UoM ~ cart,1,wheel,4,EA ~ cart,2,steel,1,KG ~ bike,1,wheel,2,EA ~ bike,2,steel,1,KG
        Product,Level,Component,Qty,UoM ~ cart,1,wheel,3,EA ~ cart,2,steel,3,KG ~ cart,1,wheel,1,EA ~ cart,2,steel,1,KG ~ bike,1,wheel,2,EA
        """)
    void aSubAssemblyUnderEachProductCountsOnce(String sheet) throws Exception {
        var run = calculate("cart,piece, ~ bike,piece,", sheet);

        assertThat(errors(run)).as("%s", run.diagnostics().problems()).isEmpty();
        run.expectClimate("cart", 4 * 3);
        run.expectClimate("bike", 2 * 3);
    }

    @Test
    void aSubAssemblyInTheFileOfEachProductCountsOnce() throws Exception {
        input.file("bike.csv", "Level,Part,Qty per,UoM", "0,bike,1,EA", "1,wheel,2,EA", "2,steel,1,kg");
        var run = calculate(
                "cart,piece, ~ bike,piece,", "Level,Part,Total qty,UoM ~ 0,cart,1,EA ~ 1,wheel,4,EA ~ 2,steel,4,kg");

        run.expectClimate("cart", 12);
        run.expectClimate("bike", 6);
    }

    /** A kg of cake is 0.6 x 1 + 0.4 x 2 = 1.4. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        cake,kg,     | 1.4  | Recipe,Ingredient,% ~ cake,flour,60 ~ cake,sugar,40 ~ cake,Total,100
        cake,t,      | 1400 | Recipe,Raw material,Share (%) ~ cake,flour,60 ~ cake,sugar,40
        cake,piece,2 | 2.8  | Product,Ingredient,Qty,UoM ~ cake,flour,60,% ~ cake,sugar,40,%
        cake,kg,     | 1.4  | Product,Ingredient,Quantity ~ cake,flour,60% ~ cake,sugar,40%
        cake,kg,     | 1.4  | Product,Ingredient,Share ~ cake,flour,0.6 ~ cake,sugar,0.4
        cake,kg,     | 1.4  | Product,Ingredient,Quantity ~ ,,% ~ cake,flour,60 ~ cake,sugar,40
        cake,kg,     | 1.4  | Product,Ingredient,Qty,UoM,% ~ cake,flour,600,g,60 ~ cake,sugar,0.4,kg,40
        cake,kg,     | 1.4  | Product,Ingredient,Amount (kg/t) ~ cake,flour,600 ~ cake,sugar,400
        cake,kg,     | 1.4  | Product,Ingredient,Qty,Unit ~ cake,flour,600,g/kg ~ cake,sugar,40,kg/100 kg
        cake,kg,     | 1.4  | Recipe:,cake ~ Batch size:,250 kg ~ Ingredient,Weight (kg) ~ flour,150 ~ sugar,100 ~ Total,250
        cake,kg,     | 1.4  | Product,Level,Ingredient,Qty,UoM ~ cake,1,mix,0.8,kg ~ cake,2,flour,0.6,kg ~ cake,2,sugar,0.2,kg ~ cake,1,sugar,0.2,kg
        cake,kg,     | 1.4  | Product,Level,Ingredient,Qty,UoM ~ cake,1,mix,0.8,kg ~ cake,2,flour,0.75,kg ~ cake,2,sugar,0.25,kg ~ cake,1,sugar,0.2,kg
        cake,kg,     | 1.4  | Product,Level,Ingredient,% ~ cake,1,mix,80 ~ cake,2,flour,60 ~ cake,2,sugar,20 ~ cake,1,sugar,20
        cake,kg,     | 1.4  | Product,Level,Ingredient,% ~ cake,1,mix,80 ~ cake,2,flour,75 ~ cake,2,sugar,25 ~ cake,1,sugar,20
        cake,kg,     | 1.4  | Product,Year,Ingredient,Qty,UoM ~ cake,2024,flour,9,kg ~ ,,sugar,9,kg ~ cake,2025,flour,0.6,kg ~ ,,sugar,0.4,kg
        """)
    void aRecipeIsOfItsParentsMass(String product, double expected, String sheet) throws Exception {
        var run = calculate(product, sheet);

        assertThat(errors(run)).as("%s", run.diagnostics().problems()).isEmpty();
        run.expectClimate("cake", expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ambiguous-quantity bill.csv D3 | Product,Level,Component,Qty,UoM ~ cart,1,wheel,4,EA ~ cart,2,steel,1,KG ~ cart,2,rubber,0.5,KG
        ambiguous-quantity bill.csv C3 | Level,Component,Qty,UoM ~ 0,cart,100,EA ~ 1,steel,400,KG
        ambiguous-quantity bill.csv D3 | Product,Parent,Component,Qty,UoM ~ cart,cart,wheel,4,EA ~ cart,wheel,steel,4,KG
        ambiguous-quantity bill.csv D3 | Product,Level,Component,Total qty,UoM,Scrap % ~ cart,1,wheel,4,EA,5 ~ cart,2,steel,4,KG,
        bad-level bill.csv B3          | Product,Level,Component,Qty per,UoM ~ cart,1,bolt,4,EA ~ cart,3,steel,1,KG
        bad-level bill.csv B3          | Product,Level,Component,Qty per,UoM ~ cart,1,bolt,4,EA ~ cart,,steel,1,KG
        unknown-parent bill.csv B4     | Product,Parent,Component,Qty per,UoM ~ cart,cart,wheel,4,EA ~ cart,wheel,steel,1,KG ~ cart,axle,steel,1,KG
        different-parts bill.csv C5    | Product,Level,Component,Qty per,UoM ~ cart,1,wheel,2,EA ~ cart,2,steel,1,KG ~ cart,1,wheel,2,EA ~ cart,2,rubber,1,KG
        different-parts bill.csv B4    | Product,Component,Qty,UoM ~ cart,steel,4,kg ~ ,bolt,4,EA ~ cart,steel,5,kg ~ ,bolt,4,EA
        repeated-bill bill.csv A5      | activity,item,amount,unit,year,fate ~ cart,wheel,2,EA,, ~ wheel,steel,1,KG,, ~ cart,wheel,2,EA,, ~ wheel,steel,1,KG,,
        shares bill.csv C2             | Product,Ingredient,% ~ cart,steel,60 ~ cart,rubber,30
        ambiguous-number bill.csv E2   | Product,Component,Qty,UoM,Scrap % ~ cart,steel,4,kg,0.05
        missing-value bill.csv E3      | Product,Component,Qty,UoM,Base qty ~ cart,steel,400,kg,100 ~ cart,rubber,200,kg,
        missing-value bill.csv A4      | Product,Component,Qty,UoM ~ cart,steel,4,kg ~ cart,rubber,2,kg ~ ,bolt,4,EA
        bad-number bill.csv E2         | Product,Component,Qty,UoM,Base qty ~ cart,steel,400,kg,0
        bad-number bill.csv D2         | Product,Material,Qty,Unit mass ~ cart,bolt,4,0.25
        contradiction bill.csv E2      | Product,Material,Qty,Unit,Unit mass (kg) ~ cart,steel,4,kg,0.25
        unit-mismatch bill.csv C2      | Product,Component,Qty per 100 l,UoM ~ cart,steel,4,kg
        ambiguous-unit bill.csv A3     | Parent,Component,Qty,UoM ~ cart,alloy,500,g ~ alloy,steel,1,kg
        ambiguous-unit bill.csv A4     | Parent,Component,Qty,UoM ~ cart,alloy,1,lb ~ cart,alloy,1,kg ~ alloy,steel,1,kg
        ambiguous-quantity bill.csv C2 | Product,Component,Qty,UoM,Batch size ~ cart,steel,4,kg,500
        ambiguous-quantity bill.csv C3 | Batch size: 500 ~ Product,Component,Qty,UoM ~ cart,steel,4,kg
        ambiguous-quantity bill.csv C3 | Product,Component,Qty,UoM ~ cart,,100,EA ~ ,steel,400,kg
        ambiguous-quantity bill.csv C3 | Parent,Component,Qty,UoM ~ cart,alloy,0.5,kg ~ alloy,steel,60,kg ~ alloy,rubber,40,kg
        ambiguous-quantity bill.csv C3 | Parent,Component,Qty,UoM ~ cart,alloy,0.5,kg ~ alloy,steel,0.3,kg ~ alloy,rubber,0.2,kg
        ambiguous-quantity bill.csv E4 | Product: cart ~ Level,Part,Material,Qty per,Total weight (kg) ~ 1,wheel,,4,8 ~ 2,rim,steel,2,8
        different-parts bill.csv B6    | Parent,Component,Qty per,UoM ~ cart,wheel,4,EA ~ wheel,steel,1,kg ~ cart,wheel,2,EA ~ wheel,steel,1,kg ~ wheel,rubber,1,kg
        stray-row bill.csv A3          | Parent,Component,Qty (kg) ~ cart,steel,2 ~ Parent,Component,Qty (g) ~ cart,rubber,500
        stray-row bill.csv A1          | cart,rubber,2,kg ~ Parent,Component,Qty,UoM ~ cart,steel,2,kg
        contradiction bill.csv E3      | Product,Component,Qty,UoM,service_life ~ ,,kg,,months ~ cart,steel,5,kg,120
        unread-column bill.csv E1      | Product,Component,Qty,UoM,service_life (months) ~ cart,steel,5,kg,120
        unread-caption bill.csv A2     | Product: cart ~ Lot size: 100 ~ Component,Qty,UoM ~ steel,400,kg
        unread-caption bill.csv A3     | Product: cart ~ Base Qty,1 ~ Reqd Qty,100 ~ Component,Qty,UoM ~ steel,400,kg
        unread-caption bill.csv A2     | Product: cart ~ Scrap: 10% ~ Component,Qty,UoM ~ steel,4,kg
        unread-column bill.csv B1      | Material,Alternative BOM,Component,Quantity,Unit ~ cart,1,steel,4,kg ~ cart,2,rubber,2,kg
        unread-column bill.csv E1      | Product,Component,Qty,UoM,Deleted ~ cart,steel,4,kg, ~ cart,rubber,2,kg,X
        unread-column bill.csv E1      | Product,Component,Qty,UoM,Type ~ cart,steel,4,kg,Stock ~ cart,rubber,2,kg,By-product
        unread-column bill.csv E1      | Product,Component,Qty,UoM,Basis ~ cart,steel,400,kg,per 100 pcs
        unread-column bill.csv E1      | Product,Component,Qty,UoM,Overage % ~ cart,steel,4,kg,10
        unread-column bill.csv E1      | Product,Component,Qty,UoM,Factor ~ cart,steel,4,kg,2
        unread-column bill.csv E1      | activity,item,amount,unit,Scrap,fate ~ cart,steel,4,kg,5
        unread-column bill.csv E1      | Product,Component,Qty,UoM,Gross qty ~ cart,steel,4,kg,4.2
        unread-column bill.csv E1      | Product,Component,Qty,UoM,Count ~ cart,steel,1,kg,4
        unread-column bill.csv E1      | Product,Component,Qty,UoM,Lot size ~ cart,steel,400,kg,100
        unread-column bill.csv D1      | Product,Material,Qty,Weight,Unit ~ cart,steel,4,0.25,kg
        unread-column bill.csv B1      | Product,Tier,Component,Qty,UoM ~ cart,1,bolt,4,EA ~ cart,2,steel,1,KG
        unread-column bill.csv B1      | Product,Ref,Component,Qty,UoM ~ cart,1,bolt,4,EA ~ cart,1.1,steel,1,KG
        unread-column bill.csv B1      | Product,Goes into,Component,Qty,UoM ~ cart,cart,bolt,4,EA ~ cart,bolt,steel,1,KG
        unread-column bill.csv B1      | Product,Alternative BOM,Component,Qty,UoM ~ cart,1,steel,4,KG ~ cart,2,steel,5,KG
        unread-column bill.csv B1      | Product,Component,Qty,UoM ~ cart,bolt,4,EA ~ cart,   steel,1,KG
        """)
    void whatCouldMeanTwoThingsWithholdsTheProduct(String error, String sheet) throws Exception {
        var run = calculate("cart,piece,10", sheet);

        assertThat(errors(run)).as("%s", run.diagnostics().problems()).containsExactly(error);
        assertThat(run.result("cart").isWithheld()).isTrue();
    }

    @Test
    void scrapIsThrownAwayWhereItIsBought() throws Exception {
        // Landfilling is 1 a kg. The 4 kg in the cart reach the end of life, and the 1 kg of scrap does not.
        input.climate("steel,kg,3", "dump,kg,1", "power,kWh,0.5")
                .file("materials.csv", "material,virgin,disposal", "sheet,steel,dump");
        Result cart = calculate("cart,piece,", "Product,Component,Qty,UoM,Scrap ~ cart,sheet,4,kg,25%")
                .result("cart");

        assertThat(cart.total().get(Indicator.CLIMATE_CHANGE)).isCloseTo(5 * 3 + 5, within(1e-9));
        assertThat(cart.stages().get(Stage.END_OF_LIFE).get(Indicator.CLIMATE_CHANGE))
                .isCloseTo(4, within(1e-9));
    }

    @Test
    void aSubAssemblyOfOurOwnKeepsItsStages() throws Exception {
        Result cart = calculate(
                        "cart,piece,", "Parent,Child,Qty,UoM ~ cart,wheel,4,EA ~ wheel,steel,1,kg ~ wheel,power,2,kWh")
                .result("cart");

        assertThat(cart.stages().get(Stage.MANUFACTURING).get(Indicator.CLIMATE_CHANGE))
                .isCloseTo(4 * 2 * 0.5, within(1e-9));
    }

    @Test
    void aBaseQuantityIsOfWhatAnActivityMakes() throws Exception {
        input.file("outputs.csv", "activity,item,amount,unit", "mill,meal,50,t")
                .file("inputs-cake.csv", "activity,item,amount,unit", "cake,meal,1,kg");

        calculate("cake,kg,", "activity,item,Amount per 100 kg,unit ~ mill,flour,120,kg")
                .expectClimate("cake", 1.2);
    }

    @Test
    void aParentThatWasOnlyGuessedLeavesNoProductComplete() throws Exception {
        var run = calculate("cart,piece,", "Spring list ~ Component,Qty,UoM ~ steel,4,kg");

        assertThat(errors(run)).containsExactly("unknown-activity bill.csv A3");
        assertThat(run.result("cart").flags().gap()).isNotNull();
    }

    @Test
    void aListOfProductsWithQuantitiesIsNoListOfProducts() throws Exception {
        var run = calculate("cake,kg,", "Product,Stuff,Quantity,Unit ~ cake,flour,0.6,kg");

        assertThat(errors(run)).contains("unread-column bill.csv C1");
        assertThat(run.result("cake").isWithheld()).isTrue();
    }

    @Test
    void aRowOfUnitsServesADatasetsTable() throws Exception {
        input.file(
                "background/datasets-more.csv",
                "dataset,unit,Climate change",
                ",,g CO2 eq",
                "salt,kg,250",
                "yeast,kg,900");

        calculate("cake,kg,", "Product,Ingredient,Quantity ~ ,,[g] ~ cake,salt,100 ~ cake,flour,900")
                .expectClimate("cake", 0.1 * 0.25 + 0.9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Parent,Component,Qty,UoM ~ ,,x1000, ~ cart,steel,2,kg",
                "Parent,Component,Qty,UoM ~ cart,steel,2,kg ~ cart;rubber;1;kg",
                "Parent,Component,Qty,UoM ~ 4.00638E+12,steel,2,kg",
                "Parent,Component,Qty,UoM ~ 04-Mar,steel,2,kg",
                "Parent,Component,Qty,UoM ~ GrÃ¶ÃŸe,steel,2,kg"
            })
    void aRowThatMayBeTheProductsLeavesItNotComplete(String sheet) throws Exception {
        var run = calculate("cart,piece,", sheet);

        assertThat(errors(run)).isNotEmpty();
        assertThat(run.result("cart").status()).isNotEqualTo(Result.Status.COMPLETE);
    }
}
