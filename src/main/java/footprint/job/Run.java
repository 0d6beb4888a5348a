package footprint.job;

import static java.util.Objects.requireNonNull;

import footprint.assess.Assessment;
import footprint.assess.Assessor;
import footprint.assess.Profile;
import footprint.background.Background;
import footprint.export.Exporter;
import footprint.ledger.Contribution;
import footprint.ledger.Fact;
import footprint.ledger.Ledger;
import footprint.ledger.RuleTable;
import footprint.ledger.Tally;
import footprint.link.Linked;
import footprint.link.Linker;
import footprint.network.Network;
import footprint.pef.Pef;
import footprint.problem.Failure;
import footprint.problem.Problems;
import footprint.problem.Words;
import footprint.publish.DatasetFiles;
import footprint.publish.DatasetIndex;
import footprint.publish.Growth;
import footprint.publish.Publication;
import footprint.publish.ResultFiles;
import footprint.publish.RunFiles;
import footprint.publish.SamplingFiles;
import footprint.questionnaire.Questionnaires;
import footprint.questionnaire.Questions;
import footprint.rule.RuleSet;
import footprint.solve.Solutions;
import footprint.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The work of one run, step by step. Each step leaves what the next one needs. */
public final class Run {
    final Settings settings;
    final InputFolder input;
    final Store store;
    final Progress progress;
    final Outcome outcome = new Outcome();
    final Problems problems = outcome.problems;
    final Ledger ledger = new Ledger(outcome.rows, problems);
    final Map<String, String> hashesOfRead = new TreeMap<>();
    final Map<String, Contribution> lost = new TreeMap<>();
    private String methodHash = "";

    private @Nullable Linker linker;
    private @Nullable Assessment assessment;
    private @Nullable Linked linked;
    private @Nullable Solutions solution;
    private @Nullable Assessor assessor;
    private @Nullable ResultFiles files;
    private @Nullable DatasetFiles datasets;
    final RuleSet rules = new Pef();

    public Run(Settings settings, Path input, Store store, Progress progress) throws IOException {
        this.settings = settings;
        this.input = InputFolder.scan(input);
        this.store = store;
        this.progress = progress;
    }

    List<RuleTable> tables() {
        return Stream.concat(Stream.of(Fact.TABLE), rules.tables().stream()).toList();
    }

    public Outcome outcome() {
        return outcome;
    }

    public Background background() {
        return new Background(ledger, outcome.method(), new Problems());
    }

    void loadMethod() throws IOException {
        InputFolder.Chosen chosen = input.method(store, problems);
        outcome.use(chosen.method());
        methodHash = chosen.hash();
    }

    void link() {
        lost.forEach((file, contribution) -> contribution.withhold(file, ledger));
        // A plan does not wait for the products' rows to be right.
        linker = new Linker(
                ledger,
                outcome.method(),
                rules,
                settings.choices(),
                settings.isSampling() ? new Problems() : problems,
                problems);
        linker.link();
    }

    void allocate() {
        requireNonNull(linker).allocate();
    }

    void stratify() {
        linked = requireNonNull(linker).stratify();
        outcome.surveys.addAll(linked.surveys());
    }

    void assess() {
        assessment = Assessment.of(linked(), requireNonNull(solution), outcome.method(), problems);
    }

    void plan(Path folder) throws IOException {

        if (outcome.surveys.isEmpty() && problems.errors() == 0) {
            throw new Failure("%s has no population table, so there is nothing to sample.".formatted(input.root()));
        }
        int reserves = settings.choices().sampling().reserves();
        SamplingFiles.writePlan(folder, outcome.surveys, reserves);
        new Questionnaires(outcome.surveys, new Questions(ledger, problems), reserves, settings::yearToAsk)
                .write(folder.resolve("questionnaires"));
    }

    void solve() {
        solution = Solutions.of(linked().network(), problems);
        assessor = new Assessor(linked(), solution, rules, outcome.method());
    }

    Linked linked() {
        return requireNonNull(linked);
    }

    void open(Path folder) throws IOException {
        files = new ResultFiles(new Growth(folder, Map.of()), outcome.method());
        files.inform(linked().disclosure().additional());
    }

    void calculate(List<? extends Network.Listed> products) throws IOException {
        List<Profile> profiles = products.parallelStream()
                .map(product -> requireNonNull(assessor)
                        .profile(product, linked().network().products().size() <= 2000))
                .toList();
        profiles.forEach(outcome::add);
        if (files != null) {
            files.append(profiles);
        }
    }

    DatasetFiles datasets(Publication publication) throws IOException {
        if (datasets == null) {
            datasets = new DatasetFiles(
                    new Growth(publication.folder(), Map.of()),
                    publication.last(),
                    new Exporter(
                            requireNonNull(assessor), outcome.method(), settings.isOn(Settings.Key.DISCLOSE_INPUTS)),
                    store.versions(settings.job()));
        }
        return datasets;
    }

    void publish(Publication publication, String metrics) throws IOException {
        if (!settings.isSampling() && ledger.products.isEmpty() && problems.errors() == 0) {
            throw new Failure(
                    "%s lists no product, so nothing was published. Fill in the products table; 'footprint init DIR --sample' writes an example."
                            .formatted(input.root()));
        }
        var facts = new LinkedHashMap<String, String>();
        facts.put("program", Version.NUMBER);
        facts.put("method", outcome.method().edition().name());
        facts.put("method_sha256", methodHash);
        facts.put("method_files", String.join("; ", input.methodFiles()));
        settings.values().forEach((key, value) -> facts.put(Words.label(key), value));
        Stream.of(Tally.Count.values())
                .forEach(count -> facts.put("rows_" + Words.label(count), String.valueOf(outcome.rows.get(count))));
        RunFiles.write(publication.folder(), problems.list(), facts);
        SamplingFiles.writeResponse(publication.folder(), outcome.surveys);
        if (assessment != null) {
            RunFiles.writeAssessment(publication.folder(), linked(), assessment, outcome.method());
        }
        if (datasets != null) {
            datasets.finish();
            Files.delete(publication.folder().resolve(".spool"));
            outcome.datasets.addAll(DatasetIndex.of(publication.folder()).rows());
            store.remember(
                    settings.job(),
                    outcome.datasets.stream()
                            .collect(Collectors.toMap(DatasetIndex.Row::uuid, DatasetIndex.Row::version)));
        }
        Files.writeString(publication.folder().resolve("metrics.prom"), metrics);
        store.remember(Set.copyOf(input.dataFiles()), hashesOfRead, ledger::contributionOf);
        publication.publish();
    }
}
