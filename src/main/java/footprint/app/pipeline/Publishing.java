package footprint.app.pipeline;

import static java.util.Objects.requireNonNull;

import footprint.app.batch.Checkpoint;
import footprint.app.batch.Resumable;
import footprint.app.settings.Settings;
import footprint.app.settings.Version;
import footprint.basics.method.Method;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.impact.organisation.FrozenYear;
import footprint.impact.organisation.Groups;
import footprint.impact.organisation.Organisation;
import footprint.impact.organisation.OrganisationFindings;
import footprint.impact.solve.Calculable;
import footprint.impact.solve.Result;
import footprint.input.rows.RowCounts;
import footprint.interpretation.ProductStatus;
import footprint.interpretation.Profile;
import footprint.inventory.system.ProductSystem;
import footprint.output.files.ChangeFiles;
import footprint.output.files.DatasetFiles;
import footprint.output.files.DatasetIndex;
import footprint.output.files.FrozenYears;
import footprint.output.files.OrganisationChange;
import footprint.output.files.OrganisationFiles;
import footprint.output.files.Receipts;
import footprint.output.files.ResultFiles;
import footprint.output.files.ResumableFiles;
import footprint.output.files.RuleFiles;
import footprint.output.files.RunFiles;
import footprint.output.files.SamplingFiles;
import footprint.output.history.History;
import footprint.output.ilcd.Exporter;
import footprint.output.ilcd.Versions;
import footprint.output.questionnaire.Questionnaires;
import footprint.output.questionnaire.Questions;
import footprint.output.report.Report;
import footprint.output.report.Workbook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** Writes a run's files into its job's draft, and publishes that once it is whole. */
public final class Publishing {
    public static final String CALCULATE = "calculate";
    public static final String EXPORT = "export";

    /** Says which input a draft was begun on, in case the store has lost its last commits. */
    private static final String MARK = ".fingerprint";

    private final Run run;
    private final History history;
    private final Path folder;
    private Map<String, Checkpoint> stopped;
    private String fingerprint = "";
    private @Nullable Calculation calculation;
    private @Nullable DatasetFiles datasets;

    /** The checkpoints are those of the job's last run, if that did not finish. */
    public Publishing(Run run, History history, Map<String, Checkpoint> stopped) throws IOException {
        this.run = run;
        this.history = history;
        this.stopped = stopped;
        folder = history.draft();
        history.checkReplaceable();
    }

    /** Goes on with the draft of a stopped run if all that it rests on is the same, and else starts afresh. */
    public void open() throws IOException {
        fingerprint = DigestUtils.sha256Hex(List.of(
                        Version.BUILD,
                        run.settings.fingerprint(),
                        run.methodHash,
                        run.folder.dataFiles(),
                        run.hashesOfRead,
                        run.lost.keySet(),
                        history.latest().map(History.Kept::finished))
                .toString());
        stopped = new HashMap<>(stopped);
        stopped.values().removeIf(checkpoint -> !checkpoint.fingerprint().equals(fingerprint));
        Path mark = folder.resolve(MARK);
        if (stopped.isEmpty()
                || !Files.exists(mark)
                || !Files.readString(mark).equals(fingerprint)
                || !stopped.values().stream()
                        .allMatch(checkpoint -> ResumableFiles.survives(folder, checkpoint.lengths()))) {
            stopped = Map.of();
            History.delete(folder);
            Files.writeString(Files.createDirectories(folder).resolve(MARK), fingerprint);
        }
    }

    public void plan() throws IOException {
        if (run.outcome.surveys.isEmpty() && run.problems.errors() == 0) {
            throw new Failure(
                    "%s has no population table, so there is nothing to sample.".formatted(run.folder.root()));
        }
        open();
        int reserves = run.settings.settings().sampling().reserves();
        SamplingFiles.writePlan(folder, run.outcome.surveys, reserves);
        new Questionnaires(
                        run.outcome.surveys, new Questions(run.input, run.problems), reserves, run.settings::yearToAsk)
                .write(folder.resolve("questionnaires"));
    }

    /** A step whose files can be cut back to their last commit. */
    private abstract class Step<T> implements Resumable.Work<T> {
        private final String name;
        private @Nullable ResumableFiles resumable;

        Step(String name) {
            this.name = name;
        }

        abstract void open(ResumableFiles files, Checkpoint from) throws IOException;

        @Override
        public int begin() throws IOException {
            Checkpoint from = stopped.getOrDefault(name, Checkpoint.START);
            resumable = new ResumableFiles(folder, from.lengths());
            if (from.done() > 0) {
                run.outcome.resumed.add("%s after %,d".formatted(name, from.done()));
            }
            open(resumable, from);
            return from.done();
        }

        @Override
        public Checkpoint checkpoint(int done) throws IOException {
            return new Checkpoint(fingerprint, done, requireNonNull(resumable).lengths(), run.outcome.counts);
        }
    }

    public Resumable.Work<ProductSystem.StudiedProduct> calculating() {
        return new Step<>(CALCULATE) {

            @Override
            public List<ProductSystem.StudiedProduct> items() {
                return run.products();
            }

            @Override
            void open(ResumableFiles files, Checkpoint from) throws IOException {
                run.outcome.counts.putAll(from.counts());
                calculation = new Calculation(run, history, files);
            }

            @Override
            public void write(List<? extends ProductSystem.StudiedProduct> chunk, int after) throws IOException {
                requireNonNull(calculation).write(chunk, after);
            }
        };
    }

    public Resumable.Work<Calculable> exporting() {
        return new Step<>(EXPORT) {
            private List<Calculable> all = List.of();

            @Override
            public List<Calculable> items() {
                if (all.isEmpty()) {
                    all = Stream.of(
                                    run.products().stream().map(Calculable::of),
                                    run.groups().stream().<Calculable>map(Groups.Group::demand),
                                    Stream.ofNullable(run.outcome.organisation).<Calculable>map(Organisation::demand))
                            .flatMap(Function.identity())
                            .toList();
                }
                return all;
            }

            @Override
            void open(ResumableFiles files, Checkpoint from) throws IOException {
                datasets = new DatasetFiles(
                        files,
                        history.published(),
                        new Exporter(
                                run.assessor(), run.outcome.method(), run.settings.isOn(Settings.Key.DISCLOSE_INPUTS)),
                        versions());
            }

            @Override
            public void write(List<? extends Calculable> chunk, int after) throws IOException {
                requireNonNull(datasets).append(chunk);
            }
        };
    }

    /** The metrics come last, so that they can say how the run went. */
    public void publish(Supplier<String> metrics) throws IOException {
        SamplingFiles.writeResponse(folder, run.outcome.surveys);
        Report report = calculation == null ? null : calculation.report;
        if (calculation != null) {
            finishResults(calculation.results, calculation.changes, report);
        }
        if (datasets != null) {
            datasets.finish();
            run.outcome.datasets.addAll(DatasetIndex.of(folder).rows());
        }
        List<Problem> problems = run.problems.list();
        RunFiles.write(folder, problems, facts());
        Receipts.write(folder, run.folder.dataFiles(), run.hashesOfRead, problems, run.input);
        if (report != null) {
            report.finish(run.outcome.overview(history.job()), run.settings.indicators());
            Workbook.write(folder, run.outcome.method(), Workbook.EXCEL_ROWS);
        }
        Files.writeString(folder.resolve("metrics.prom"), metrics.get());
        run.store.remember(Set.copyOf(run.folder.dataFiles()), run.hashesOfRead, run.input::idsOf);
        run.store.remember(
                history.job(),
                run.outcome.datasets.stream()
                        .collect(Collectors.toMap(DatasetIndex.Row::uuid, DatasetIndex.Row::version)));
        run.parsed.prune();
        run.progress.checkStop();
        Files.delete(folder.resolve(MARK));
        Files.deleteIfExists(folder.resolve(DatasetFiles.SPOOL));
        history.publish(run.settings.whole(Settings.Key.KEEP));
    }

    private void finishResults(ResultFiles files, ChangeFiles changes, @Nullable Report report) throws IOException {
        Method method = run.outcome.method();
        files.inform(run.model().disclosure().additional());

        RunFiles.writeAssessment(folder, run.model(), run.assessment(), method);
        RuleFiles.writeQuality(folder, run.assessor().company().shared());
        var wider = new OrganisationFiles(folder, method);
        wider.writeGroups(run.groups(), run.solutions());
        Organisation organisation = run.outcome.organisation;
        if (organisation != null) {
            FrozenYear now =
                    FrozenYear.of(organisation, method, (method.edition().name() + " " + run.methodHash).strip());
            List<FrozenYear> earlier = new FrozenYears(history.output(), history.job()).upTo(now.year());
            wider.write(organisation, now, earlier);
            Profile profile = run.assessor().profile(organisation.result(), true);
            profile = profile.with(new OrganisationFindings(organisation, now, earlier).with(profile.findings()));
            run.outcome.addFindings(ProductStatus.of(profile), 1);
            files.interpret(profile);
            if (report != null) {
                report.add(profile, organisation);
            }
        }
        changes.finish(run.input.products::containsKey, OrganisationChange.between(history.published(), folder));
        run.outcome.moved.addAll(ChangeFiles.read(folder));
        files.summarise(run.outcome.uncheckedByRule());
    }

    private Map<String, String> facts() {
        var facts = new LinkedHashMap<String, String>();
        facts.put("program", Version.NUMBER);
        facts.put("method", run.outcome.method().edition().name());
        facts.put("method_sha256", run.methodHash);
        facts.put("method_files", String.join("; ", run.folder.methodFiles()));
        run.settings.values().forEach((key, value) -> facts.put(Words.label(key), value));
        Stream.of(RowCounts.Count.values())
                .forEach(count -> facts.put("rows_" + Words.label(count), String.valueOf(run.outcome.rows.get(count))));
        Stream.of(Result.Status.values())
                .forEach(status ->
                        facts.put("products_" + Words.label(status), String.valueOf(run.outcome.count(status))));
        facts.put("errors", String.valueOf(run.problems.errors()));
        return facts;
    }

    /** The latest run's index counts too, in case the store has lost its last commits. */
    private Versions versions() throws IOException {
        var byJob = new HashMap<>(run.store.versions(history.job()).byJob());
        if (Files.exists(history.published().resolve(DatasetFiles.INDEX))) {
            var own = new HashMap<>(byJob.getOrDefault(history.job(), Map.of()));
            DatasetIndex.of(history.published()).rows().forEach(row -> own.put(row.uuid(), row.version()));
            byJob.put(history.job(), own);
        }
        return new Versions(byJob, history.job());
    }
}
