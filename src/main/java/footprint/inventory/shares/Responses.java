package footprint.inventory.shares;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.value.Lazy;
import footprint.input.rows.Diagnostics;
import footprint.input.rows.FormRow;
import footprint.input.rows.InputRow;
import footprint.input.rows.Mapping;
import footprint.input.rows.PopulationSite;
import footprint.inventory.activity.UnitProcess;
import footprint.inventory.index.LinkContext;
import footprint.inventory.index.LinkSettings;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Confirmation;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Driver;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageRouting;
import footprint.inventory.system.Survey;
import footprint.inventory.system.Survey.Doubt;
import footprint.standards.sampling.Design;
import footprint.standards.sampling.Stratum;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Decides which sites of a sampled item count as respondents, and gives each of those its share of the item. */
final class Responses {
    private final LinkContext context;
    private final LinkSettings settings;
    private final Problems problems;
    private final Node item;
    private final String key;
    private final Map<String, UnitProcess> reported;
    private final Map<String, UnitProcess> processes;
    private final Map<String, Survey.Silence> unfinished;
    private final Supplier<Diagnostics> soFar;

    /** The maps are by the key of a site: those that report some of the item, all that have outputs, and those that left questions open. */
    Responses(
            LinkContext context,
            LinkSettings settings,
            Problems problems,
            Node item,
            Map<String, UnitProcess> reported,
            Map<String, UnitProcess> processes,
            Map<String, Survey.Silence> unfinished) {
        this.context = context;
        this.settings = settings;
        this.problems = problems;
        this.item = item;
        key = Words.key(item.id());
        this.reported = reported;
        this.processes = processes;
        this.unfinished = unfinished;
        soFar = new Lazy<>(context.diagnostics()::build);
    }

    List<Survey.Part> of(List<Stratum> strata, Function<UnitProcess, StageRouting> routing) {
        List<Survey.Part> parts =
                strata.stream().map(stratum -> answersOf(stratum, routing)).toList();
        List<FellowSites> fellows = FellowSites.of(parts);
        var checks = new IdentityHashMap<FellowSites, AnswerCheck>();
        return IntStream.range(0, parts.size())
                .mapToObj(i -> checked(
                        parts.get(i), checks.computeIfAbsent(fellows.get(i), sites -> new AnswerCheck(item, sites))))
                .toList();
    }

    private Survey.Part answersOf(Stratum stratum, Function<UnitProcess, StageRouting> routing) {
        var answered = new LinkedHashMap<Design.Site, UnitProcess>();
        var others = new HashMap<String, Survey.Silence>();
        for (Design.Site site : stratum.sites()) {
            String id = Words.key(site.row().activity());
            context.system()
                    .addDriver(
                            item,
                            new Driver(
                                    "production of " + id,
                                    site.row().cell("production"),
                                    site.row().production() * site.row().unit().size()));
            silenceOf(id, site)
                    .ifPresentOrElse(
                            silence -> others.put(site.row().activity(), silence),
                            () -> answered.put(site, requireNonNull(reported.get(id))));
        }
        double output = answered.values().stream()
                .mapToDouble(process -> process.output(key).amount)
                .sum();
        var respondents = new ArrayList<Survey.Respondent>();
        answered.forEach((site, process) -> {
            UnitProcess.Produced made = process.output(key);
            var exchange = new Exchange(
                    made.node,
                    stratum.weight() * made.amount / output,
                    routing.apply(process),
                    made.rows.get(0),
                    Basis.STRATUM);
            context.system().add(item, exchange);
            warnIfOld(site, made);
            respondents.add(new Survey.Respondent(
                    site,
                    SiteAnswers.of(made),
                    exchange,
                    Stream.concat(
                                    SiteAnswers.of(process, made).stream(),
                                    SiteAnswers.zerosAmong(
                                            context.input()
                                                    .exchangeRows()
                                                    .getOrDefault(
                                                            Words.key(site.row().activity()), List.of()),
                                            made.rows.get(0).year()))
                            .toList()));
        });
        if (answered.isEmpty() && !settings.planning()) {
            withhold(stratum, others.values());
        }
        return new Survey.Part(
                stratum,
                List.copyOf(respondents),
                Map.copyOf(others),
                settings.sampling().isMet(stratum, List.copyOf(answered.keySet())),
                Map.of());
    }

    /** Empty for a site that counts. */
    private Optional<Survey.Silence> silenceOf(String id, Design.Site site) {
        Cell fault = Optional.ofNullable(processes.get(id))
                .map(process -> process.totals.flags().error())
                .orElse(context.faults().get(id));
        Optional<Problem> error =
                Optional.ofNullable(fault).flatMap(cell -> soFar.get().errorInRowOf(cell));
        if (fault != null && !isOurs(fault, error, site)) {
            Cell place = error.map(Problem::cell).orElse(fault);
            return Optional.of(new Survey.Silence(Survey.State.FAULTY, "Set aside for the error at " + place, place));
        }
        if (fault != null) {
            context.system().flag(item, DataFlags.errorAt(fault));
        }
        if (reported.containsKey(id)) {
            return Optional.empty();
        }
        List<InputRow.Output> outputs = context.input().outputs().getOrDefault(id, List.of());
        return Optional.of(unfinished.getOrDefault(
                id,
                outputs.isEmpty()
                        ? Survey.Silence.NO_ANSWER
                        : new Survey.Silence(
                                Survey.State.UNFINISHED,
                                "It reports none of this item",
                                outputs.get(0).idCell())));
    }

    /**
     * Whether an error lies in what the analyst says of a site, and not in its answer. Leaving out all sites that have a co-product,
     * say, would skew the estimate, so such an error withholds the item.
     */
    private boolean isOurs(Cell fault, Optional<Problem> error, Design.Site site) {
        InputRow.Activity activity =
                context.input().activities().get(Words.key(site.row().activity()));
        return error.filter(problem -> problem.code().equals("no-allocation")).isPresent()
                || Stream.of(
                                Stream.of(site.row()),
                                Stream.ofNullable(activity),
                                context.input().all(Mapping.class).stream())
                        .<InputRow>flatMap(Function.identity())
                        .anyMatch(row -> row.idCell().startOfRow().equals(fault.startOfRow()));
    }

    private void withhold(Stratum stratum, Collection<Survey.Silence> silences) {
        Optional<Cell> faulty = silences.stream()
                .filter(silence -> silence.state() == Survey.State.FAULTY)
                .map(silence -> requireNonNull(silence.cell()))
                .min(Comparator.naturalOrder());
        PopulationSite first = stratum.sites().stream()
                .map(Design.Site::row)
                .min(InputRow.BY_PLACE)
                .orElseThrow();
        context.system()
                .flag(
                        item,
                        faulty.map(DataFlags::errorAt)
                                .orElseGet(() -> DataFlags.report(
                                        new Refusal(
                                                "no-respondent",
                                                first.cell("activity"),
                                                stratum.name(),
                                                "No site of this stratum has answered, so '%s' cannot be estimated. Ask: %s."
                                                        .formatted(
                                                                item.id(),
                                                                Words.some(stratum.sample().stream()
                                                                        .map(site -> site.row()
                                                                                .activity())
                                                                        .toList()))),
                                        problems)));
    }

    private Survey.Part checked(Survey.Part part, AnswerCheck check) {
        var doubts = new HashMap<String, List<Doubt>>();
        for (Survey.Respondent site : part.respondents()) {
            List<Doubt> all = Stream.concat(
                            check.of(site).stream(),
                            belowItsListing(site)
                                    .map(problem -> new Doubt(
                                            problem,
                                            true,
                                            Confirmation.ofAmount(site.made().row())))
                                    .stream())
                    .toList();
            List<Doubt> open = all.stream()
                    .filter(doubt -> !doubt.confirmation().isGivenBy(site))
                    .toList();
            for (Doubt doubt : open) {
                problems.add(withComment(doubt.problem()));
                if (!doubt.isPlausible()) {
                    context.system().flag(item, DataFlags.gapAt(doubt.problem().cell()));
                }
            }
            if (!all.isEmpty()) {
                doubts.put(site.id(), open);
            }
        }
        return part.with(Map.copyOf(doubts));
    }

    /** A site may make any amount more than it sells to us, but not much less. */
    private Optional<Problem> belowItsListing(Survey.Respondent site) {
        double times = site.output() / site.site().production();
        InputRow row = site.made().row();
        return times >= 0.1
                ? Optional.empty()
                : Optional.of(Problem.warning(
                        "unlike-population",
                        row.cell("amount"),
                        Survey.asStated(row),
                        "This output is only %s times what the site makes for us by %s. Both count; check them and their units."
                                .formatted(
                                        Words.figure(times), site.site().row().cell("production"))));
    }

    /** A comment such as "this is in MWh" may settle the doubt. */
    private Problem withComment(Problem doubt) {
        return context.input().all(FormRow.class).stream()
                .filter(row -> !row.comment().isEmpty()
                        && row.idCell().startOfRow().equals(doubt.cell().startOfRow()))
                .findFirst()
                .map(row -> Problem.warning(
                        doubt.code(),
                        doubt.cell(),
                        doubt.value(),
                        "%s The site's comment: '%s'"
                                .formatted(doubt.message(), StringUtils.abbreviate(row.comment(), 200))))
                .orElse(doubt);
    }

    private void warnIfOld(Design.Site site, UnitProcess.Produced made) {
        int latest = made.rows.stream().mapToInt(InputRow.Output::year).max().orElse(0);
        if (latest != 0 && latest < site.row().year()) {
            problems.warn(
                    "old-answer",
                    made.rows.get(0).cell("year"),
                    String.valueOf(latest),
                    "This answer still counts, but is older than the population of %d."
                            .formatted(site.row().year()));
        }
    }
}
