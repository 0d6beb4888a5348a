package footprint.inventory.shares;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Ratings;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.Herd;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.PopulationSite;
import footprint.input.rows.RowCounts.Count;
import footprint.input.rows.SampledSites;
import footprint.inventory.activity.UnitProcess;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.LinkContext;
import footprint.inventory.index.LinkSettings;
import footprint.inventory.index.Years;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageRouting;
import footprint.inventory.system.Survey;
import footprint.standards.sampling.Design;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The sampled items (PEF method, 4.4.6): which sites supply each, and which have answered. A respondent's share of its
 * item is its stratum's weight times its part of the output reported in that stratum.
 */
public final class Populations {

    private final LinkContext context;
    private final InputData input;
    private final LinkSettings settings;

    /** The problems of populations and answers, kept apart since a sampling plan shows only these. */
    private final Problems problems = new Problems();

    private final Map<String, List<PopulationSite>> members = new TreeMap<>();
    private final Map<String, PopulationSite> sites = new HashMap<>();
    private final Map<String, Survey.Silence> silent = new HashMap<>();

    private Populations(LinkContext context, LinkSettings settings) {
        this.context = context;
        input = context.input();
        this.settings = settings;
    }

    public static Populations read(LinkContext context, LinkSettings settings) {
        var populations = new Populations(context, settings);
        populations.listSites();
        SampledSites.forEachLoss(context.faults(), populations::isSiteOf, context.diagnostics()::fault);
        return populations;
    }

    public List<Problem> problems() {
        return problems.list();
    }

    private void listSites() {
        input.population().forEach((item, rows) -> {
            var years = Years.latest(
                    rows.stream().mapToInt(PopulationSite::year),
                    1,
                    settings.rules().lastYear());
            List<PopulationSite> current =
                    rows.stream().filter(row -> years.include(row.year())).toList();
            context.diagnostics().count(Count.SKIPPED, rows.size() - current.size());
            if (!current.isEmpty()) {
                members.put(item, current);
                new PopulationCheck(problems).check(rows, current, settings.sampling());
            }
            current.forEach(row -> sites.merge(
                    Words.key(row.activity()),
                    row,
                    (one, other) -> one.allocation().isEmpty() ? other : one));
        });
    }

    public boolean has(String item) {
        return members.containsKey(item);
    }

    /** By their keys. */
    public boolean isSiteOf(String site, String item) {
        return members.getOrDefault(item, List.of()).stream()
                .anyMatch(row -> Words.key(row.activity()).equals(site));
    }

    public Optional<PopulationSite> site(String key) {
        return Optional.ofNullable(sites.get(key));
    }

    /** Sets aside the rows of sites that have not answered in full. For anyone else, a blank amount is an error. */
    public void setAsideUnfinished(Map<String, ActivityRows> rowsByActivity) {
        input.unanswered().forEach((key, all) -> {
            ActivityRows activityRows = rowsByActivity.get(key);
            int earliest = activityRows == null
                    ? 0
                    : activityRows.years().chosen().stream()
                            .min(Integer::compare)
                            .orElse(0);
            List<InputRow.Unanswered> open = all.stream()
                    .filter(row -> row.year() == 0
                            || row.year() >= earliest
                                    && row.year() <= settings.rules().lastYear())
                    .toList();
            context.diagnostics().count(Count.SKIPPED, all.size() - open.size());
            context.diagnostics().count(sites.containsKey(key) ? Count.SKIPPED : Count.REFUSED, open.size());
            if (sites.containsKey(key) && !open.isEmpty()) {
                silent.put(
                        key,
                        new Survey.Silence(
                                Survey.State.UNFINISHED,
                                "Not answered: "
                                        + Words.some(open.stream()
                                                .map(row ->
                                                        row.cell(row.column()).toString())
                                                .toList()),
                                open.get(0).cell(open.get(0).column())));
                problems.warn(
                        "not-answered",
                        open.get(0).cell(open.get(0).column()),
                        "",
                        "'%s' left %s open, so it does not count as a respondent. %s"
                                .formatted(
                                        open.get(0).id(),
                                        Words.count(open.size(), "question"),
                                        open.get(0).advice()));
                return;
            }
            for (InputRow.Unanswered row : open) {
                context.problems()
                        .add(Problem.error("missing-value", row.cell(row.column()), "", row.advice())
                                .withForSender(row.advice()));
                row.touches().forEach(id -> context.diagnostics().fault(Words.key(id), row.cell(row.column())));
            }
        });
        for (String key : sites.keySet()) {
            ActivityRows activityRows = rowsByActivity.get(key);
            if (activityRows != null
                    && (silent.containsKey(key)
                            || activityRows.outputs().isEmpty()
                            || activityRows.amounts().isEmpty())) {
                silent.putIfAbsent(
                        key,
                        new Survey.Silence(
                                Survey.State.UNFINISHED,
                                activityRows.outputs().isEmpty()
                                        ? "It has given no outputs"
                                        : "It has given no inputs or emissions",
                                Stream.concat(activityRows.outputs().stream(), activityRows.exchangeRows().stream())
                                        .map(InputRow::idCell)
                                        .findFirst()
                                        .orElse(null)));
                activityRows.exchangeRows().stream()
                        .filter(ExchangeRow::isRefused)
                        .findFirst()
                        .ifPresent(row -> context.diagnostics().fault(key, row.idCell()));
                context.diagnostics()
                        .count(
                                Count.SKIPPED,
                                activityRows.outputs().size()
                                        + activityRows.exchangeRows().size());
                rowsByActivity.remove(key);
            }
        }
    }

    /** For each population, the row that gives its item's unit. */
    public Map<String, PopulationSite> leads() {
        var leads = new HashMap<String, PopulationSite>();
        members.forEach((key, rows) -> leads.put(
                key,
                rows.stream()
                        .min(Comparator.comparing(
                                        (PopulationSite row) -> row.unit().symbol())
                                .thenComparing(InputRow.BY_PLACE))
                        .orElseThrow()));
        return leads;
    }

    public Survey survey(
            String key,
            Node item,
            List<UnitProcess> makers,
            Map<String, UnitProcess> processes,
            Function<UnitProcess, StageRouting> routing) {
        List<Design.Site> listed = sitesOf(key, item);
        var reported = new TreeMap<String, UnitProcess>();
        makers.stream()
                .filter(process -> process.output(key).amount > 0)
                .forEach(process -> reported.put(process.activityRows.key(), process));
        List<Survey.Part> parts = new Responses(context, settings, problems, item, reported, processes, silent)
                .of(settings.sampling().stratify(listed), routing);
        Set<String> named = requireNonNull(members.get(key)).stream()
                .map(row -> Words.key(row.activity()))
                .collect(Collectors.toSet());
        reported.forEach((id, process) -> {
            if (!named.contains(id)) {
                problems.warn(
                        "not-in-population",
                        process.totals.source(),
                        process.totals.id(),
                        "This site reports '%s' but is not in its population, so its answers were left out.%s"
                                .formatted(item.id(), Spelling.hint(id, named)));
            }
        });
        if (input.supply().containsKey(key)) {
            InputRow row = requireNonNull(input.supply().get(key)).get(0);

            context.system()
                    .flag(
                            item,
                            DataFlags.report(
                                    new Refusal(
                                            "defined-twice",
                                            row.idCell(),
                                            row.id(),
                                            "This item has a population, which already gives its sources. To mix it with others, supply another item from it."),
                                    problems));
        }
        var survey = new Survey(item, parts);
        context.system().flag(item, DataFlags.of(survey.finding()));
        return survey;
    }

    private List<Design.Site> sitesOf(String key, Node item) {
        var listed = new ArrayList<Design.Site>();
        var seen = new HashMap<String, PopulationSite>();
        for (PopulationSite row : requireNonNull(members.get(key))) {
            try {
                PopulationSite twin = seen.putIfAbsent(Words.key(row.activity()), row);
                if (twin != null) {
                    throw new Refusal(
                            "listed-twice",
                            row.cell("activity"),
                            row.activity(),
                            "This site is already listed for '%s' in %s. A site is in exactly one stratum."
                                    .formatted(row.id(), twin.cell("activity")));
                }
                listed.add(new Design.Site(
                        row,
                        row.production()
                                * item.measure()
                                        .per(row.unit())
                                        .orElseThrow(() -> new Refusal(
                                                "production-unit",
                                                row.cell("unit"),
                                                row.unit().symbol(),
                                                item.measure().refusal(row.unit(), row.id())))));
                context.diagnostics().count(Count.USED, 1);
            } catch (Refusal refusal) {
                context.system().flag(item, DataFlags.report(refusal, problems));
                context.diagnostics().count(Count.REFUSED, 1);
            }
        }

        return listed;
    }

    /**
     * The row that says how a process is allocated: its own in the activities table, or else one made from its
     * population's row.
     */
    public InputRow.Activity declaration(UnitProcess process) {
        InputRow.Activity own = input.activities().get(process.activityRows.key());
        Optional<PopulationSite> member =
                site(process.activityRows.key()).filter(row -> !row.allocation().isEmpty());
        if (own != null && (!own.allocation().isEmpty() || member.isEmpty())) {
            return own;
        }
        InputRow place = member.isPresent()
                ? member.get()
                : requireNonNull(input.outputs().get(process.activityRows.key()))
                        .get(0);
        return new InputRow.Activity(
                place.header(),
                place.row(),
                process.totals.id(),
                "",
                null,
                "",
                1,
                member.map(PopulationSite::allocation).orElse(""),
                own == null ? "" : own.justification(),
                own == null ? Herd.UNKNOWN : own.herd(),
                Ratings.UNKNOWN);
    }
}
