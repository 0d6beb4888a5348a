package footprint.app.benchmark;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.input.rows.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A seeded portfolio: products of 30 rows in 100 files, components of which some use each other in one loop, and a background. Its figures mean nothing. */
public final class Synthetic {

    private static final int FILES = 100;
    private static final int ROWS = 30;
    private static final String BILL = "activity,item,amount,unit,stage";

    private final RandomGenerator random;
    private final Path input;
    private final int datasets;

    public enum Background {
        TABLE,
        INVENTORIES,
        UNIT_PROCESSES,
        ECOSPOLD2,
        SIMAPRO
    }

    public Synthetic(long seed, Path input, int datasets) {
        this.datasets = datasets;
        random = new SplittableRandom(seed);
        this.input = input;
    }

    /** The method gives the flows of an EcoSpold or SimaPro database. */
    public void write(Background background, Method method) throws IOException {
        Path folder = Files.createDirectories(input.resolve("background"));
        switch (background) {
            case TABLE -> writeTable();
            case INVENTORIES, UNIT_PROCESSES ->
                new SyntheticIlcd(random)
                        .write(folder.resolve("datasets.zip"), datasets, background == Background.UNIT_PROCESSES);
            case ECOSPOLD2 ->
                SyntheticDatabase.of(random, method, datasets).writeEcoSpold(folder.resolve("ecospold.zip"));
            case SIMAPRO -> SyntheticDatabase.of(random, method, datasets).writeSimaPro(folder.resolve("simapro.csv"));
        }
    }

    private void writeTable() throws IOException {
        write(
                "background/datasets.csv",
                "dataset,unit,illustrative,"
                        + Indicator.CATEGORIES.stream().map(Indicator::column).collect(Collectors.joining(",")),
                IntStream.range(0, datasets)
                        .mapToObj(i -> "D" + i + ",kg,yes"
                                + Indicator.CATEGORIES.stream()
                                        .map(category -> "," + amount(1))
                                        .collect(Collectors.joining())));
    }

    public void write(int products, int components) throws IOException {
        write(
                "outputs.csv",
                "activity,item,amount,unit",
                IntStream.range(0, components).mapToObj(i -> "M" + i + ",C" + i + ",1,kg"));

        write(
                "inputs-components.csv",
                BILL,
                IntStream.range(0, components)
                        .boxed()
                        .flatMap(i -> IntStream.range(0, 15)
                                .mapToObj(k -> row(
                                        "M" + i,
                                        k >= 10 ? dataset() : "C" + supplierOf(i, k, components / 2, random),
                                        0.1,
                                        0))));
        write("products.csv", "product,unit", IntStream.range(0, products).mapToObj(i -> "P" + i + ",piece"));
        int perFile = (products + FILES - 1) / FILES;
        for (int from = 0; from < products; from += perFile) {
            write(
                    String.format(Locale.ROOT, "bills/inputs-%04d.csv", from / perFile),
                    BILL,
                    IntStream.range(from, Math.min(products, from + perFile))
                            .boxed()
                            .flatMap(i -> IntStream.range(0, ROWS)
                                    .mapToObj(k -> row(
                                            "P" + i,
                                            k < 10 ? "C" + random.nextInt(components) : dataset(),
                                            1,
                                            Math.max(0, (k - 15) / 3)))));
        }
    }

    /** Turns the bare bills of that many products into a full PEF model. */
    public void addLifeCycle(int products) throws IOException {
        new SyntheticLifeCycle(random, input, products, datasets).write();
    }

    /**
     * Picks the supplier in one row of a component or process. The first {@code inLoop} of them each draw on the next, which
     * makes one loop; the others draw only on earlier ones.
     */
    static int supplierOf(int consumer, int row, int inLoop, RandomGenerator random) {
        if (consumer >= inLoop) {
            return random.nextInt(consumer);
        }
        return row == 0 ? (consumer + 1) % inLoop : random.nextInt(inLoop);
    }

    private String dataset() {
        return "D" + random.nextInt(datasets);
    }

    private float amount(double most) {
        return (float) (most * random.nextDouble(0.01, 0.99));
    }

    private String row(String activity, String item, double most, int stage) {
        return activity + "," + item + "," + amount(most) + ",kg," + Words.label(Stage.LIFE_CYCLE.get(stage));
    }

    private void write(String name, String header, Stream<String> rows) throws IOException {
        write(input.resolve(name), header, rows);
    }

    static void write(Path file, String header, Stream<String> rows) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.write(file, (Iterable<String>) Stream.concat(Stream.of(header), rows)::iterator);
    }
}
