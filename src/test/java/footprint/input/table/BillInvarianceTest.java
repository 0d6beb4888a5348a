package footprint.input.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.Containers;
import footprint.MemoryInput;
import footprint.basics.method.Indicator;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One random bill of several levels gives one result, in every shape and every kind of file. */
class BillInvarianceTest {
    private static final List<String> MATERIALS = List.of("steel", "rubber", "oak", "glass");
    private static final double[] PER_KILOGRAM = {3, 4, 0.5, 1.25};
    private static final List<String> PRODUCTS = List.of("cart", "bike", "trike");

    /** Wheels and frames are counted, and their parts are counted parts of a material or further assemblies. */
    private final Map<String, List<Part>> bill = new LinkedHashMap<>();

    /** The material is -1 for an assembly. */
    private record Part(String name, double count, int material, double kilograms) {
        String item() {
            return material < 0 ? name : MATERIALS.get(material);
        }

        double amount() {
            return material < 0 ? count : count * kilograms;
        }

        String unit() {
            return material < 0 ? "EA" : "kg";
        }
    }

    /** A part where an exploded bill shows it, with how many of its parent the product takes. */
    private record Place(String product, String parent, Part part, List<Integer> outline, double times) {
        double level() {
            return outline.size();
        }
    }

    private void draw(Random random) {
        List<String> parents = Stream.concat(
                        PRODUCTS.stream(), IntStream.range(0, 5).mapToObj(i -> "assembly " + i))
                .toList();
        var taken = new HashSet<>(PRODUCTS);
        for (int i = 0; i < parents.size(); i++) {
            var parts = new ArrayList<Part>();
            for (int j = Math.max(i + 1, PRODUCTS.size()); j < parents.size(); j++) {
                if (random.nextInt(3) == 0 || j == PRODUCTS.size() || j == i + 1 && j < PRODUCTS.size() + 3) {
                    parts.add(new Part(parents.get(j), 1 + random.nextInt(4), -1, 0));
                }
            }
            for (int material = 0; material < MATERIALS.size(); material++) {
                if (random.nextBoolean() || material == i % MATERIALS.size()) {
                    parts.add(new Part(
                            "part %d-%d".formatted(i, material),
                            1 + random.nextInt(6),
                            material,
                            (1 + random.nextInt(40)) / 4.0));
                }
            }
            Collections.shuffle(parts, random);
            if (taken.contains(parents.get(i))) {
                bill.put(parents.get(i), parts);
                parts.forEach(part -> taken.add(part.name));
            }
        }
    }

    private double byHand(String parent) {
        return bill.get(parent).stream()
                .mapToDouble(
                        part -> part.amount() * (part.material < 0 ? byHand(part.name) : PER_KILOGRAM[part.material]))
                .sum();
    }

    private List<Place> exploded() {
        return PRODUCTS.stream()
                .flatMap(product -> below(product, product, List.of(), 1))
                .toList();
    }

    private Stream<Place> below(String product, String parent, List<Integer> outline, double times) {
        List<Part> parts = bill.getOrDefault(parent, List.of());
        return IntStream.range(0, parts.size()).boxed().flatMap(i -> {
            var place = new Place(
                    product,
                    parent,
                    parts.get(i),
                    Stream.concat(outline.stream(), Stream.of(i + 1)).toList(),
                    times);
            return Stream.concat(
                    Stream.of(place), below(product, place.part.name, place.outline, times * place.part.count));
        });
    }

    private List<List<Object>> flat(String titles, BiFunction<String, Part, List<Object>> row) {
        return Stream.concat(
                        Stream.of(titlesOf(titles)),
                        bill.entrySet().stream()
                                .flatMap(parent ->
                                        parent.getValue().stream().map(part -> row.apply(parent.getKey(), part))))
                .toList();
    }

    private List<List<Object>> exploded(String titles, Function<Place, List<Object>> row) {
        return Stream.concat(Stream.of(titlesOf(titles)), exploded().stream().map(row))
                .toList();
    }

    private static List<Object> titlesOf(String titles) {
        return List.<Object>copyOf(List.of(titles.split(",")));
    }

    private String once(String parent, Part part, String text) {
        return bill.get(parent).get(0) == part ? text : "";
    }

    private Map<String, List<List<Object>>> shapes() {
        var shapes = new LinkedHashMap<String, List<List<Object>>>();
        shapes.put(
                "parent and child",
                flat(
                        "Parent,Child,Qty,UoM",
                        (parent, part) -> List.of(parent, part.item(), part.amount(), part.unit())));
        shapes.put(
                "parent once",
                flat(
                        "Baugruppe,Komponente,Menge,Einheit",
                        (parent, part) ->
                                List.of(once(parent, part, parent), part.item(), part.amount(), part.unit())));
        shapes.put(
                "base quantity",
                flat(
                        "Material,Base quantity,BUn,Component,Quantity,Un",
                        (parent, part) -> List.of(parent, 100.0, "PC", part.item(), 100 * part.amount(), part.unit())));
        shapes.put(
                "base in the title",
                flat(
                        "Product,Component,Qty per 10 pieces,UoM",
                        (parent, part) -> List.of(parent, part.item(), 10 * part.amount(), part.unit())));
        shapes.put(
                "scrap",
                flat(
                        "Product,Component,Qty,UoM,Scrap (%)",
                        (parent, part) -> List.of(parent, part.item(), part.amount() / 1.25, part.unit(), 25.0)));
        shapes.put(
                "part mass",
                flat(
                        "Assembly,Part,Material,Count,Unit mass (g)",
                        (parent, part) -> List.of(
                                parent,
                                part.name,
                                part.material < 0 ? "" : part.item(),
                                part.count,
                                part.material < 0 ? "" : (Object) (1000 * part.kilograms))));
        shapes.put(
                "Odoo",
                flat(
                        "Product,Quantity,BoM Lines/Component,BoM Lines/Quantity,BoM Lines/Product Unit of Measure",
                        (parent, part) -> List.of(
                                once(parent, part, parent),
                                once(parent, part, "2"),
                                part.item(),
                                2 * part.amount(),
                                part.unit())));
        shapes.put(
                "parent above",
                bill.entrySet().stream()
                        .flatMap(parent -> Stream.concat(
                                Stream.of(
                                        List.<Object>of("Product:", parent.getKey()),
                                        titlesOf("Onderdeel,Hoeveelheid,Eenheid")),
                                parent.getValue().stream()
                                        .map(part -> List.<Object>of(part.item(), part.amount(), part.unit()))))
                        .toList());
        shapes.put("percent", recipes());
        shapes.putAll(explodedShapes());
        return shapes;
    }

    private Map<String, List<List<Object>>> explodedShapes() {
        var shapes = new LinkedHashMap<String, List<List<Object>>>();
        shapes.put(
                "levels",
                exploded(
                        "Product,Level,Component,Qty per parent,UoM",
                        at -> List.of(at.product, at.level(), at.part.item(), at.part.amount(), at.part.unit())));
        shapes.put(
                "dotted levels, multiplied out",
                exploded(
                        "Produit,Niveau,Composant,Quantité totale,Unité",
                        at -> List.of(
                                at.outline.equals(List.of(1)) ? at.product : "",
                                ".".repeat(at.outline.size()) + at.outline.size(),
                                at.part.item(),
                                at.times * at.part.amount(),
                                at.part.unit())));
        shapes.put(
                "outline",
                exploded(
                        "Prodotto,Livello,Componente,Quantità per padre,UM",
                        at -> List.of(
                                at.product,
                                at.outline.stream().map(String::valueOf).collect(Collectors.joining(".")),
                                at.part.item(),
                                at.part.amount(),
                                at.part.unit())));
        shapes.put(
                "exploded",
                exploded(
                        "Finished good,Parent,Component,Qty per,UoM",
                        at -> List.of(at.product, at.parent, at.part.item(), at.part.amount(), at.part.unit())));
        shapes.put(
                "exploded, multiplied out",
                exploded(
                        "Producto terminado,Padre,Componente,Cantidad total,Unidad",
                        at -> List.of(
                                at.product, at.parent, at.part.item(), at.times * at.part.amount(), at.part.unit())));
        return shapes;
    }

    /** Each parent takes its assemblies, and so many kg of a blend whose recipe is in percent. */
    private List<List<Object>> recipes() {
        var rows = new ArrayList<>(List.of(titlesOf("Product,Ingredient,Qty,UoM")));
        bill.forEach((parent, parts) -> {
            double mass = parts.stream()
                    .filter(part -> part.material >= 0)
                    .mapToDouble(Part::amount)
                    .sum();
            parts.stream()
                    .filter(part -> part.material < 0)
                    .forEach(part -> rows.add(List.of(parent, part.name, part.count, "EA")));
            rows.add(List.of(parent, "blend for " + parent, mass, "kg"));
            parts.stream()
                    .filter(part -> part.material >= 0)
                    .forEach(part ->
                            rows.add(List.of("blend for " + parent, part.item(), 100 * part.amount() / mass, "%")));
        });
        return rows;
    }

    private static byte[] text(List<List<Object>> rows, String separator, char mark, Charset charset) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell instanceof Double figure
                                ? BigDecimal.valueOf(figure)
                                        .stripTrailingZeros()
                                        .toPlainString()
                                        .replace('.', mark)
                                : cell.toString())
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining("\r\n"))
                .getBytes(charset);
    }

    private static Map<String, byte[]> files(List<List<Object>> rows) throws Exception {
        var files = new LinkedHashMap<String, byte[]>();
        files.put("commas.csv", text(rows, ",", '.', StandardCharsets.UTF_8));
        files.put("semicolons.csv", text(rows, ";", ',', Charset.forName("windows-1252")));
        files.put("tabs.txt", text(rows, "\t", '.', StandardCharsets.UTF_16));
        files.put("text.xls", text(rows, "\t", ',', StandardCharsets.UTF_8));
        for (Containers container : Containers.values()) {
            files.put(container + "." + container.ending().replace(".", ""), container.write("Sheet1", rows));
        }
        return files;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void everyShapeInEveryFileGivesTheResultByHand(long seed) throws Exception {
        draw(new Random(seed));
        assertThat(exploded()).anyMatch(place -> place.level() > 3);

        for (var shape : shapes().entrySet()) {
            for (var file : files(shape.getValue()).entrySet()) {
                var run = new MemoryInput()
                        .climate("steel,kg,3", "rubber,kg,4", "oak,kg,0.5", "glass,kg,1.25")
                        .file("products.csv", "product,unit", "cart,piece", "bike,piece", "trike,piece")
                        .file(file.getKey(), file.getValue())
                        .calculate();
                for (String product : PRODUCTS) {
                    assertThat(run.result(product).total().get(Indicator.CLIMATE_CHANGE))
                            .as(
                                    "%s as %s in %s: %s",
                                    product,
                                    shape.getKey(),
                                    file.getKey(),
                                    run.diagnostics().problems())
                            .isCloseTo(byHand(product), within(1e-11 * byHand(product)));
                }
            }
        }
    }
}
