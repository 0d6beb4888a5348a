package footprint.standards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.MemoryInput;
import footprint.basics.method.BuiltInMethod;
import footprint.basics.method.Indicator;
import footprint.impact.solve.Result;
import footprint.interpretation.Assessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same facts give the same results and verdicts, however they are stated, under every set of rules. */
class OneFactOneResultTest {
    private static final List<String> PRODUCTS = List.of("first", "second");
    private static final List<String> ROLES = List.of(
            "truck,tkm",
            "truck-cooled,tkm",
            "lorry,tkm",
            "lorry-cooled,tkm",
            "train,tkm",
            "barge,tkm",
            "ship,tkm",
            "car,km",
            "residual-mix,kWh",
            "product-recycling,kg");

    private enum Restatement {
        OTHER_UNIT,
        COMPONENT,
        TWO_COMPONENTS,
        SUPPLY,
        SPLIT_ROWS,
        ROW_FOR_EACH_PRODUCT
    }

    /** The rest is the fate, the service life and the stage. */
    private record Row(String item, double amount, String unit, String rest) {}

    private static MemoryInput study(String rules, String kind, long seed, Restatement how) {
        var random = new Random(seed);
        boolean media = rules.equals("growing-media");
        double size = how == Restatement.OTHER_UNIT ? 1000 : 1;
        String unit = List.of("kg", "t", "l", "m3").get((media ? 2 : 0) + (size > 1 ? 1 : 0));
        var input = new MemoryInput()
                .climate(Stream.concat(
                                Stream.of("grain", "resin", "scrap", "recycler", "dump", "wood", "press", "tap water")
                                        .map(id -> id + ",kg," + (1 + random.nextInt(9))),
                                Stream.concat(
                                        Stream.of("power,kWh,0.5"),
                                        ROLES.stream().map(role -> "d-" + role + "," + (1 + random.nextInt(9)))))
                        .toArray(String[]::new));
        input.file(
                "roles.csv",
                lines("role,dataset", ROLES.stream().map(role -> role.replaceFirst("(.*),.*", "$1,d-$1"))));
        input.file(
                "materials.csv",
                "material,virgin,recycled,r1,a,r2,recycling,disposal,recyclable",
                "pet,resin,scrap,0.4,0.2,0.5,recycler,dump,yes",
                "crate,wood,,,,,,dump,");
        // The PEF method fixes no unit, so the reference amount keeps its results per kg.
        input.file(
                "products.csv",
                lines(
                        "product,unit,kind,rules,group,mass_kg,volume_l,reference_amount",
                        PRODUCTS.stream()
                                .map(id -> String.join(
                                        ",",
                                        id,
                                        unit,
                                        kind,
                                        rules,
                                        "range",
                                        media ? String.valueOf(0.3 * size) : "",
                                        String.valueOf(1.6 * size),
                                        rules.equals("pef") ? String.valueOf(1 / size) : ""))));
        var inputs = new ArrayList<>(List.of("activity,item,amount,unit,fate,service_life,stage"));
        var supply = new ArrayList<>(List.of("item,from,share"));
        for (String product : PRODUCTS) {
            for (Row row : rowsOf(random)) {
                state(product, new Row(row.item, row.amount * size, row.unit, row.rest), how, inputs, supply);
            }
        }
        input.file("inputs.csv", inputs.toArray(String[]::new));
        if (supply.size() > 1) {
            input.file("supply.csv", supply.toArray(String[]::new));
        }
        addRules(
                input,
                random,
                kind.equals("final") && !rules.equals("bio-based-fertiliser"),
                how == Restatement.ROW_FOR_EACH_PRODUCT ? PRODUCTS : List.of("range"));
        return input;
    }

    private static List<Row> rowsOf(Random random) {
        return Stream.of(
                        "grain,kg,,,",
                        "pet,kg,,,",
                        "pet,kg,packaging,,",
                        "pet,kg,waste,,",
                        "crate,kg,packaging,,",
                        "press,kg,waste,10,",
                        "tap water,kg,,,manufacturing",
                        "power,kWh,,,")
                .map(row -> row.split(",", 3))
                .map(row -> new Row(row[0], (1 + random.nextInt(40)) / 32.0, row[1], row[2]))
                .toList();
    }

    private static void state(String product, Row row, Restatement how, List<String> inputs, List<String> supply) {
        String between = product + "'s " + row.item + " " + row.rest.replace(',', '-');
        BiFunction<String, Double, String> taking =
                (item, amount) -> String.join(",", product, item, String.valueOf(amount), row.unit, row.rest);
        if (how == Restatement.SPLIT_ROWS) {
            inputs.addAll(List.of(taking.apply(row.item, row.amount / 4), taking.apply(row.item, row.amount * 3 / 4)));
        } else if (how == Restatement.SUPPLY) {
            inputs.add(taking.apply(between, row.amount));
            supply.add(between + "," + row.item + ",1");
        } else if (how == Restatement.COMPONENT || how == Restatement.TWO_COMPONENTS) {
            inputs.add(taking.apply(between, row.amount));
            List<String> chain = how == Restatement.COMPONENT
                    ? List.of(between, row.item)
                    : List.of(between, "inner " + between, row.item);
            for (int i = 1; i < chain.size(); i++) {
                inputs.add(String.join(",", chain.get(i - 1), chain.get(i), "1", row.unit, ",,"));
            }
        } else {
            inputs.add(taking.apply(row.item, row.amount));
        }
    }

    /** Some studies leave purchases without transport, so that failed findings are compared too. */
    private static void addRules(MemoryInput input, Random random, boolean pastGate, List<String> ids) {
        BiConsumer<String, List<String>> table = (name, rows) -> input.file(
                name + ".csv",
                lines(
                        rows.get(0),
                        ids.stream().flatMap(id -> rows.stream().skip(1).map(row -> id + "," + row))));
        table.accept(
                "inbound",
                random.nextInt(3) > 0
                        ? List.of("activity,item,origin", ",Europe", "press,CN")
                        : List.of("activity,item,origin", "press,CN"));
        table.accept(
                "transport", List.of("activity,mode,km,item", "truck,%d,grain".formatted(10 + random.nextInt(500))));
        table.accept(
                "reuse",
                List.of("activity,item,uses,return_utilisation", "crate,%d,0.3".formatted(2 + random.nextInt(30))));
        if (pastGate) {
            table.accept("delivery", List.of("product,direct,retail,local", "0.25,0.75,1"));
            table.accept("storage", List.of("product,place,days", "retail,4"));
            table.accept("losses", List.of("product,distribution,consumer,kind", "0.02,0.01,other"));
        }
    }

    private static String[] lines(String titles, Stream<String> rows) {
        return Stream.concat(Stream.of(titles), rows).toArray(String[]::new);
    }

    private static List<String> verdicts(MemoryInput.Calculation run, String product) {
        return Assessor.of(run.model(), run.solutions(), BuiltInMethod.EF_3_1, List.of(), false)
                .profile(run.product(product), true)
                .findings()
                .stream()
                .map(finding -> finding.citation() + " " + finding.verdict())
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "pef,final,1",
        "pef,final,2",
        "pef,intermediate,3",
        "pef,intermediate,4",
        "growing-media,final,5",
        "growing-media,intermediate,6",
        "food-beverage,final,7",
        "food-beverage,intermediate,8",
        "bio-based-fertiliser,intermediate,9",
        "bio-based-fertiliser,intermediate,10"
    })
    void restatingAFactChangesNothing(String rules, String kind, long seed) throws Exception {
        var plain = study(rules, kind, seed, null).calculate();
        assertThat(plain.result("first").status())
                .as("%s", plain.diagnostics().problems())
                .isEqualTo(Result.Status.COMPLETE);

        for (Restatement how : Restatement.values()) {
            var restated = study(rules, kind, seed, how).calculate();
            for (String product : PRODUCTS) {
                assertThat(restated.result(product).stages())
                        .as("%s: %s", how, restated.diagnostics().problems())
                        .isNotEmpty()
                        .allSatisfy((stage, scores) -> assertThat(scores.get(Indicator.CLIMATE_CHANGE))
                                .as("%s in %s", how, stage)
                                .isCloseTo(
                                        plain.result(product)
                                                .stages()
                                                .get(stage)
                                                .get(Indicator.CLIMATE_CHANGE),
                                        within(1e-7)));
                assertThat(verdicts(restated, product))
                        .as("%s", how)
                        .containsExactlyElementsOf(verdicts(plain, product));
            }
        }
    }

    /** One product that buys the item from overseas through a table, which is given as its name, a colon and its rows. */
    private static MemoryInput.Calculation buying(String rules, String table, String item, long seed) throws Exception {
        var random = new Random(seed);
        int kilograms = 100 + random.nextInt(300);
        boolean media = rules.equals("growing-media");
        var input = new MemoryInput()
                .climate(Stream.concat(
                                Stream.of("resin", "scrap", "recycler", "dump").map(id -> id + ",kg"),
                                ROLES.stream().map(role -> "d-" + role))
                        .map(dataset -> dataset + "," + (1 + random.nextInt(9)))
                        .toArray(String[]::new))
                .file(
                        "roles.csv",
                        lines("role,dataset", ROLES.stream().map(role -> role.replaceFirst("(.*),.*", "$1,d-$1"))))
                .file(
                        "materials.csv",
                        "material,virgin,recycled,r1,a,r2,recycling,disposal,recyclable",
                        "pet,resin,scrap,0.4,0.2,0.5,recycler,dump,yes")
                .file(
                        "products.csv",
                        "product,unit,kind,rules",
                        "x,%s,intermediate,%s".formatted(media ? "m3" : "t", rules),
                        "bystander,kg,intermediate,food-beverage")
                .file("inputs-between.csv", "activity,item,amount,unit", "component,pet,1,kg", "bystander,resin,1,kg")
                .file("supply.csv", "item,from,share", "sourced,pet,1")
                .file("inbound.csv", "activity,origin", "x,CN");
        if (table.startsWith("constituents")) {
            input.file(
                    "mixes.csv",
                    "product,application,density_kg_m3,moisture,distribution_loss",
                    "x,potting,%d,0,0".formatted(kilograms));
        }
        input.file(
                table.split(":")[0] + ".csv",
                table.split(":")[1].formatted(item, kilograms).split(";"));
        return input.calculate();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        pef                  | fertilisers:activity,type,n_kg,item,mass_kg;x,npk,0,%s,%d
        food-beverage        | fertilisers:activity,type,n_kg,item,mass_kg;x,npk,0,%s,%d
        bio-based-fertiliser | feedstocks:activity,name,price,unit,item,amount;x,filler,1,kg,%s,%d
        growing-media        | constituents:product,kind,share,moisture,origin,item,density_kg_m3;x,other,1,0,CN,%s,%d
        """)
    void aPurchaseIsTheSameInEveryTable(String rules, String table) throws Exception {
        for (long seed = 1; seed <= 3; seed++) {
            // A fertiliser is used up, and does not stay in the product.
            String fate = table.startsWith("fertilisers") ? "waste" : "product";
            var plain = buying(rules, "inputs:activity,unit,fate,item,amount;x,kg," + fate + ",%s,%d", "pet", seed);
            double expected = plain.result("x").total().get(Indicator.CLIMATE_CHANGE);
            assertThat(expected).as("%s", plain.diagnostics().problems()).isPositive();

            for (String item : List.of("pet", "component", "sourced")) {
                var restated = buying(rules, table, item, seed);
                assertThat(restated.result("x").total().get(Indicator.CLIMATE_CHANGE))
                        .as("%s: %s", item, restated.diagnostics().problems())
                        .isCloseTo(expected, within(1e-7));
            }
        }
    }
}
