package footprint.app.pipeline;

import static java.util.Objects.requireNonNull;

import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.Settings;
import footprint.app.store.ParsedFiles;
import footprint.app.store.Store;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.impact.organisation.Groups;
import footprint.impact.organisation.Organisation;
import footprint.impact.solve.Solutions;
import footprint.input.rows.FileIds;
import footprint.input.rows.InputData;
import footprint.input.rows.OrganisationDetails;
import footprint.interpretation.Assessment;
import footprint.interpretation.Assessor;
import footprint.interpretation.ProductStatus;
import footprint.interpretation.Profile;
import footprint.inventory.InventoryModel;
import footprint.inventory.Linker;
import footprint.inventory.background.Background;
import footprint.inventory.system.ProductSystem;
import footprint.output.history.Conditions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The calculation of one run, step by step. Each step leaves what the next one needs. */
public final class Run {
    public final Settings settings;
    public final InputFolder folder;
    public final Store store;
    public final ParsedFiles parsed;
    public final Progress progress;
    public final Outcome outcome = new Outcome();
    public final Problems problems = outcome.problems;
    public final InputData input = new InputData(outcome.rows, problems);
    public final Map<String, String> hashesOfRead = new TreeMap<>();
    public final Map<String, FileIds> lost = new TreeMap<>();

    public String methodHash = "";
    private @Nullable Linker linker;
    private @Nullable InventoryModel model;
    private @Nullable Solutions solutions;
    private @Nullable Assessor assessor;
    private @Nullable Assessment assessment;
    private List<Groups.Group> groups = List.of();
    private Predicate<ProductSystem.StudiedProduct> detailed = product -> true;

    public Run(Settings settings, Path root, Store store, Progress progress) throws IOException {
        this.settings = settings;
        this.folder = InputFolder.scan(root);
        this.store = store;
        this.progress = progress;
        parsed = store.parsedFiles();
    }

    public Outcome outcome() {
        return outcome;
    }

    public Background background() {
        return new Background(input, outcome.method(), new Problems());
    }

    public void loadMethod() throws IOException {
        InputFolder.Chosen chosen = folder.method(store, problems);
        outcome.use(chosen.method());
        methodHash = chosen.hash();
    }

    public void link() {
        lost.forEach((file, ids) -> ids.withhold(file, input));
        // A plan does not wait for the products' rows to be right.
        linker = new Linker(
                input,
                outcome.method(),
                BuiltInStandards.ALL,
                settings.settings()
                        .forReportingYear(new OrganisationDetails(
                                        input, settings.settings().rules().lastYear(), new Problems())
                                .year()),
                settings.isSampling() ? new Problems() : problems,
                problems);
        linker.link();
    }

    public void allocate() {
        requireNonNull(linker).allocate();
    }

    public void stratify() {
        model = requireNonNull(linker).stratify();
        linker = null;
        outcome.surveys.addAll(model.surveys());
        outcome.unmatched = model.unmatched().size();
    }

    public void solve() {
        if (input.products.isEmpty() && problems.errors() == 0) {
            throw new Failure(
                    "%s lists no product, so nothing was published. Fill in the products table; 'footprint init DIR --sample' writes an example."
                            .formatted(folder.root()));
        }
        solutions = Solutions.of(model().system(), problems);
        assessor = new Assessor(model(), solutions, outcome.method(), settings.categories());
        assessment = Assessment.of(model(), solutions, outcome.method(), problems);
        products().stream().limit(Outcome.SHOWN).map(solutions::calculate).forEach(outcome.first::add);
        Set<String> named = settings.list(Settings.Key.DETAIL);
        Set<String> known = named.isEmpty() && settings.categories().isEmpty()
                ? Set.of()
                : products().stream().flatMap(Run::namesOf).collect(Collectors.toSet());
        named.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> problems.warn(
                        "unknown-product",
                        Cell.wholeFile(""),
                        name,
                        "The setting detail names this, which is no product or group." + Spelling.hint(name, known)));
        settings.categories()
                .forEach(category -> category.products().stream()
                        .filter(name -> !known.contains(name) && !name.matches("\\*|organisation"))
                        .forEach(name -> problems.warn(
                                "unknown-product",
                                Cell.wholeFile(""),
                                name,
                                "The category rules '%s' name this, which is no product or group.%s"
                                        .formatted(category.name(), Spelling.hint(name, known)))));
        detailed = products().size() <= settings.whole(Settings.Key.DETAIL_LIMIT) ? product -> true : this::isNamed;
    }

    private static Stream<String> namesOf(ProductSystem.StudiedProduct studied) {
        return Stream.of(studied.product().id(), studied.product().details().group())
                .map(Words::key);
    }

    boolean isNamed(ProductSystem.StudiedProduct product) {
        return !settings.list(Settings.Key.DETAIL).isEmpty()
                && namesOf(product).anyMatch(settings.list(Settings.Key.DETAIL)::contains);
    }

    boolean isDetailed(ProductSystem.StudiedProduct product) {
        return detailed.test(product);
    }

    Profile profile(ProductSystem.StudiedProduct product) {
        return assessor().profile(product, isDetailed(product));
    }

    /** For a run that keeps only the counts. */
    public void calculateAll(int atATime) {
        for (int from = 0; from < products().size(); from += atATime) {
            progress.checkStop();
            outcome.add(
                    products().subList(from, Math.min(from + atATime, products().size())).parallelStream()
                            .map(product -> ProductStatus.of(profile(product))));
        }
    }

    public void assess() {
        groups = Groups.of(model().system(), model().operations().sales(), problems);
        if (settings.isOrganisation()) {
            outcome.organisation =
                    Organisation.of(model(), solutions(), settings.share(Settings.Key.BALANCE_TOLERANCE), problems);
        }
    }

    Conditions conditions() {
        return new Conditions(outcome.method().edition(), methodHash, settings.bearingOnResults(), hashesOfRead);
    }

    List<ProductSystem.StudiedProduct> products() {
        return model().system().products();
    }

    List<Groups.Group> groups() {
        return groups;
    }

    InventoryModel model() {
        return requireNonNull(model);
    }

    Solutions solutions() {
        return requireNonNull(solutions);
    }

    Assessor assessor() {
        return requireNonNull(assessor);
    }

    Assessment assessment() {
        return requireNonNull(assessment);
    }
}
