package footprint.app.cli;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.output.files.DatasetIndex;
import footprint.output.history.Cause;
import footprint.output.ilcd.Obstacle;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import picocli.CommandLine.Model.CommandSpec;

/** The summary on standard output, and problems on standard error. */
record Terminal(PrintWriter out, PrintWriter err) {
    static final int PROBLEMS_SHOWN = 20;

    /** Products may lack different fields, and datasets.csv has those of each. */
    private static final int WORDINGS_SHOWN = 3;

    static Terminal of(CommandSpec command) {
        return new Terminal(
                command.commandLine().getOut(), command.commandLine().getErr());
    }

    /**
     * A console gets its own encoding, such as code page 850 on Windows. A file or a pipe gets UTF-8, as all our files are.
     *
     * @param stream stdout or stderr. Java 17 names its encoding only where it is a console.
     */
    static Charset charsetOf(String stream, Properties system, Optional<Charset> console) {
        return Optional.ofNullable(system.getProperty("sun." + stream + ".encoding"))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .or(() -> console)
                .filter(charset -> !isAscii(charset.name()))
                .orElse(StandardCharsets.UTF_8);
    }

    static boolean isAscii(String encoding) {
        return Charset.isSupported(encoding) && Charset.forName(encoding).equals(StandardCharsets.US_ASCII);
    }

    void say(String line) {
        out.println(Words.harmless(line));
    }

    void problem(Problem problem) {
        String value = problem.value().isEmpty() ? "" : " '" + StringUtils.abbreviate(problem.value(), 80) + "'";
        err.println(Words.harmless("%s: %s%s: %s"
                .formatted(Words.label(problem.severity()), problem.cell(), value, problem.messageWithRange())));
    }

    void problems(List<Problem> problems, Path listedIn) {
        firstOfEachCause(problems).forEach(this::problem);
        if (problems.size() > PROBLEMS_SHOWN) {
            err.println("... and %d more in %s".formatted(problems.size() - PROBLEMS_SHOWN, listedIn));
        }
    }

    /** The causes take turns, so that a hundred unknown names cannot hide an unbound role. The order is kept. */
    private static List<Problem> firstOfEachCause(List<Problem> problems) {
        var counts = new HashMap<String, Integer>();
        int[] turns = problems.stream()
                .mapToInt(problem -> counts.merge(problem.severity() + problem.code(), 1, Integer::sum))
                .toArray();
        return IntStream.range(0, turns.length)
                .filter(i -> turns[i] <= PROBLEMS_SHOWN)
                .boxed()
                .sorted(Comparator.comparingInt(i -> turns[i]))
                .limit(PROBLEMS_SHOWN)
                .sorted()
                .map(problems::get)
                .toList();
    }

    /** For commands that show no other problems: a file that could not be read may hold what the user looks for. */
    void unreadableFiles(List<Problem> problems) {
        problems.stream()
                .filter(problem -> problem.code().equals("unreadable-file"))
                .forEach(this::problem);
    }

    /** One cause of a change, with its effect on a score. */
    void cause(Cause.Effect effect, int score) {
        say("  %12s  %s"
                .formatted(
                        (effect.scores()[score] > 0 ? "+" : "") + Words.rounded(effect.scores()[score]),
                        effect.cause()));
    }

    /** A refusal, with a line for each reason. */
    void error(String heading, List<String> reasons) {
        Stream.concat(Stream.of("error: " + heading), reasons.stream().map(reason -> "  - " + reason))
                .map(Words::harmless)
                .forEach(err::println);
    }

    void lettersLost(String letters) {
        if (!letters.isEmpty()) {
            warn(
                    "The PDF's font lacks these letters, and shows a question mark for each: %s. Give such names in Latin, Greek or Cyrillic letters."
                            .formatted(StringUtils.abbreviate(letters, 40)));
        }
    }

    void warn(String line) {
        err.println(Words.harmless("warning: " + line));
    }

    void datasets(List<DatasetIndex.Row> written) {
        if (written.isEmpty()) {
            return;
        }
        say("Datasets: %,d written, %,d with no known obstacle to EF compliance"
                .formatted(
                        written.size(),
                        written.stream()
                                .filter(row -> row.obstacles().isEmpty())
                                .count()));
        for (Obstacle obstacle : Obstacle.values()) {
            written.stream()
                    .filter(row -> row.obstacles().contains(obstacle))
                    .collect(Collectors.groupingBy(
                            row -> obstacle.text(row.lacking()),
                            LinkedHashMap::new,
                            Collectors.mapping(DatasetIndex.Row::product, Collectors.toList())))
                    .entrySet()
                    .stream()
                    .sorted(Comparator.comparingInt(
                            hindered -> -hindered.getValue().size()))
                    .limit(WORDINGS_SHOWN)
                    .forEach(hindered -> say("          %s: %s"
                            .formatted(
                                    hindered.getValue().size() == written.size() && written.size() > 1
                                            ? "each"
                                            : Words.some(hindered.getValue()),
                                    hindered.getKey())));
        }
    }
}
