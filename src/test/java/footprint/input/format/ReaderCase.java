package footprint.input.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.Workspace;
import footprint.WorkspaceCase;
import footprint.app.settings.BuiltInFormats;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.process.ProcessDataset;
import footprint.input.sheet.Unreadable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** For tests of readers that go by what `footprint inventory` prints, or by the datasets themselves. */
public abstract class ReaderCase extends WorkspaceCase {
    protected final Problems problems = new Problems();

    /** Amounts by "flow unit", with inputs negative. */
    protected Map<String, Double> inventory(String name) throws IOException {
        work.command("inventory", name);
        assertThat(work.out).as(work.err).startsWith("flow,");
        return Workspace.read(Files.writeString(folder.resolve("inventory.csv"), work.out)).stream()
                .collect(Collectors.toMap(
                        row -> row.get("flow") + " " + row.get("unit"),
                        row -> (row.get("direction").equals("input") ? -1 : 1) * Double.parseDouble(row.get("amount")),
                        Double::sum));
    }

    protected void expectCarbonDioxide(String name, double kg) throws IOException {
        assertThat(inventory(name).get("CO2 kg")).as(name + work.err).isCloseTo(kg, within(1e-9));
    }

    /** Reads texts as the files of one folder. */
    protected List<ProcessDataset> read(String... files) throws IOException, Unreadable {
        return readWithEnding("", files);
    }

    /** The files are named part0, part1 and so on, with an ending such as ".json". */
    protected List<ProcessDataset> readWithEnding(String ending, String... files) throws IOException, Unreadable {
        Path parts = Files.createDirectories(folder.resolve("parts"));
        var names = new ArrayList<String>();
        for (String file : files) {
            names.add("part" + names.size() + ending);
            Files.writeString(parts.resolve(names.get(names.size() - 1)), file);
        }
        return BuiltInFormats.ALL
                .read(Container.ofFolder("background/dairy/", parts, names), problems)
                .orElse(List.of());
    }

    protected List<ProcessDataset> readFile(String name, String text) throws IOException, Unreadable {
        return BuiltInFormats.ALL
                .read(Container.ofFile(name, Files.writeString(folder.resolve(name), text)), problems)
                .orElseThrow();
    }

    protected static List<String> codes(List<Problem> found) {
        return found.stream().map(Problem::code).toList();
    }

    /** Each as "code file". A place in a folder holds its file as the sheet. */
    public static List<String> codesWithFiles(List<Problem> found) {
        return found.stream()
                .map(problem -> {
                    Cell cell = problem.cell();
                    return problem.code() + " " + cell.file() + (cell.file().endsWith("/") ? cell.sheet() : "");
                })
                .toList();
    }

    /** Damages one file at a time. Anything but datasets, problems and a refusal fails the test. */
    protected void fuzz(String... sound) throws IOException {
        var random = new Random(19);
        List<String> pieces =
                List.of("", "0", "-", "\"", "<", "[", "{", "}", "1e999", "NaN", "null", "2", "4", "é", "\0");
        int usable = 0;
        for (int round = 0; round < 400; round++) {
            String[] files = sound.clone();
            int chosen = random.nextInt(files.length);
            String text = files[chosen];
            int at = random.nextInt(text.length());
            String piece = pieces.get(random.nextInt(pieces.size()));
            int open = text.indexOf('"', at) + 1;
            files[chosen] = switch (round % 4) {
                case 0 -> text.substring(0, at);
                case 1 ->
                    text.substring(0, at) + piece + text.substring(Math.min(text.length(), at + random.nextInt(20)));
                default -> text.substring(0, open) + piece + text.substring(Math.max(open, text.indexOf('"', open)));
            };
            try {
                List<ProcessDataset> datasets = read(files);
                assertThat(datasets)
                        .allSatisfy(dataset -> assertThat(dataset.id()).isNotEmpty());
                usable += datasets.isEmpty() ? 0 : 1;
            } catch (Unreadable e) {
                assertThat(e.reason()).isNotBlank();
            }
        }
        assertThat(usable).isPositive();
    }
}
