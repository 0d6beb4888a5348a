package footprint.app.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Adds scenarios or spreads to a made-up portfolio with its full life cycle. Their figures mean nothing. */
public record SyntheticWhatIf(Path input) {
    private static final String HEADER = "scenario,change,target,value,activity";
    private static final int ONE_IN = 100;

    /** Each reaches every product: through roles, rules and overheads, or through the loop of components. */
    public void writeTenScenarios() throws IOException {
        Synthetic.write(
                scenarios(),
                HEADER,
                Stream.of(
                        "1,scale,truck,0.9,",
                        "2,replace,train,barge,",
                        "3,replace,consumption-mix,residual-mix,",
                        "4,scale,residual-mix,0.5,",
                        "5,set,materials.r1,0.6,",
                        "6,set,delivery.local.truck,100,",
                        "7,scale,C0,0.5,",
                        "8,replace,C1,D1,",
                        "9,scale,car,0.8,",
                        "10,replace,lorry-cooled,truck-cooled,"));
    }

    /** It halves the first row of every hundredth product. */
    public void writeSmallScenario() throws IOException {
        var firstItems = new TreeMap<String, String>();
        for (Path bill : bills().stream()
                .filter(file -> file.startsWith(input.resolve("bills")))
                .toList()) {
            Files.readAllLines(bill).stream()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .forEach(cells -> firstItems.putIfAbsent(cells[0], cells[1]));
        }
        List<String> products = List.copyOf(firstItems.keySet());
        Synthetic.write(
                scenarios(),
                HEADER,
                IntStream.iterate(0, i -> i < products.size(), i -> i + ONE_IN)
                        .mapToObj(products::get)
                        .map(product -> "small,scale,%s,0.5,%s".formatted(firstItems.get(product), product)));
    }

    /** It gives every row of the inputs table a spread: those of the bills, the packaging, the components and the sites. The scenarios go. */
    public void writeSpreads() throws IOException {
        Files.deleteIfExists(scenarios());
        for (Path bill : bills()) {
            List<String> lines = Files.readAllLines(bill);
            Synthetic.write(
                    bill,
                    lines.get(0) + ",distribution,gsd",
                    lines.stream().skip(1).map(line -> line + ",lognormal,1.1"));
        }
    }

    private Path scenarios() {
        return input.resolve("scenarios.csv");
    }

    private List<Path> bills() throws IOException {
        try (Stream<Path> files = Files.walk(input)) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("inputs-.*\\.csv"))
                    .sorted()
                    .toList();
        }
    }
}
