package footprint.inventory.shares;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Ratings;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.input.rows.Entry;
import footprint.input.rows.Entry.Member;
import footprint.input.rows.Ledger;
import footprint.input.rows.Tally.Count;
import footprint.inventory.activity.Plant;
import footprint.inventory.index.Book;
import footprint.inventory.index.Choices;
import footprint.inventory.index.Years;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Booking;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.Driver;
import footprint.inventory.system.Line;
import footprint.inventory.system.Node;
import footprint.inventory.system.Survey;
import footprint.standards.sampling.Design;
import footprint.standards.sampling.Stratum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Knows who belongs to a population and who has answered, and turns the answers into an item's lines. */
public final class Populations {

    private final Ledger ledger;
    private final Choices choices;
    private final Problems problems;
    private final Map<String, List<Member>> members = new TreeMap<>();
    private final Map<String, Member> sites = new HashMap<>();
    private final Map<String, String> silent = new HashMap<>();

    public Populations(Ledger ledger, Choices choices, Problems problems) {
        this.ledger = ledger;
        this.choices = choices;
        this.problems = problems;
        ledger.population.forEach((item, rows) -> {
            var years = Years.latest(
                    rows.stream().mapToInt(Member::year), 1, choices.options().lastYear());
            List<Member> current =
                    rows.stream().filter(row -> years.include(row.year())).toList();
            ledger.tally.add(Count.SKIPPED, rows.size() - current.size());
            if (!current.isEmpty()) {
                members.put(item, current);
                new Listing(problems).check(rows, current, choices.sampling());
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

    public Optional<Member> site(String key) {
        return Optional.ofNullable(sites.get(key));
    }

    /** Sets aside the rows of sites that have not answered in full. For anyone else, a blank amount is an error. */
    public void setAsideUnfinished(Map<String, Book> books, Problems others) {
        ledger.unanswered.forEach((key, all) -> {
            Book book = books.get(key);
            int earliest = book == null
                    ? 0
                    : book.years().chosen().stream().min(Integer::compare).orElse(0);
            List<Entry.Unanswered> open = all.stream()
                    .filter(row -> row.year() == 0
                            || row.year() >= earliest
                                    && row.year() <= choices.options().lastYear())
                    .toList();
            ledger.tally.add(Count.SKIPPED, all.size() - open.size());
            ledger.tally.add(sites.containsKey(key) ? Count.SKIPPED : Count.REFUSED, open.size());
            if (sites.containsKey(key) && !open.isEmpty()) {
                silent.put(
                        key,
                        "Not answered: "
                                + Words.some(open.stream()
                                        .map(row -> row.cell(row.column()).toString())
                                        .toList()));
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
            for (Entry.Unanswered row : open) {
                others.add(Problem.error("missing-value", row.cell(row.column()), "", row.advice()));
                row.touches().forEach(id -> ledger.spoilt.putIfAbsent(Words.key(id), row.cell(row.column())));
            }
        });
        for (String key : sites.keySet()) {
            Book book = books.get(key);
            if (book != null
                    && (silent.containsKey(key)
                            || book.outputs().isEmpty()
                            || book.amounts().isEmpty())) {
                silent.putIfAbsent(
                        key,
                        book.outputs().isEmpty() ? "It has given no outputs" : "It has given no inputs or emissions");
                ledger.tally.add(
                        Count.SKIPPED, book.outputs().size() + book.burdens().size());
                books.remove(key);
            }
        }
    }

    /** The first row of each population, whose unit its item is counted in. */
    public Map<String, Member> leads() {
        var leads = new HashMap<String, Member>();
        members.forEach((key, rows) -> leads.put(
                key,
                rows.stream()
                        .min(Comparator.comparing((Member row) -> row.unit().symbol())
                                .thenComparing(Entry.BY_PLACE))
                        .orElseThrow()));
        return leads;
    }

    public Survey survey(String key, Node item, List<Plant> makers, Function<Plant, Booking> booking) {
        List<Design.Site> listed = sitesOf(key, item);
        var reported = new TreeMap<String, Plant>();
        makers.stream()
                .filter(plant -> plant.output(key).amount > 0)
                .forEach(plant -> reported.put(plant.book.key(), plant));
        var parts = new ArrayList<Survey.Part>();
        for (Stratum stratum : choices.sampling().stratify(listed)) {
            parts.add(answersOf(stratum, key, item, reported, booking));
        }
        Set<String> named = requireNonNull(members.get(key)).stream()
                .map(row -> Words.key(row.activity()))
                .collect(Collectors.toSet());
        reported.forEach((id, plant) -> {
            if (!named.contains(id)) {
                problems.warn(
                        "not-in-population",
                        plant.totals.source(),
                        plant.totals.id(),
                        "This site reports '%s' but is not in its population, so its answers were left out.%s"
                                .formatted(item.id(), Spelling.hint(id, named)));
            }
        });
        if (ledger.supply.containsKey(key)) {
            Entry row = requireNonNull(ledger.supply.get(key)).get(0);

            item.flag(Caveat.report(
                    new Refusal(
                            "defined-twice",
                            row.idCell(),
                            row.id(),
                            "This item has a population, which already gives its sources. To mix it with others, supply another item from it."),
                    problems));
        }
        var survey = new Survey(item, parts);
        item.flag(Caveat.of(survey.finding()));
        return survey;
    }

    private List<Design.Site> sitesOf(String key, Node item) {
        var listed = new ArrayList<Design.Site>();
        var seen = new HashMap<String, Member>();
        for (Member row : requireNonNull(members.get(key))) {
            try {
                Member twin = seen.putIfAbsent(Words.key(row.activity()), row);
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
                ledger.tally.add(Count.USED, 1);
            } catch (Refusal refusal) {
                item.flag(Caveat.report(refusal, problems));
                ledger.tally.add(Count.REFUSED, 1);
            }
        }

        return listed;
    }

    private Survey.Part answersOf(
            Stratum stratum, String key, Node item, Map<String, Plant> reported, Function<Plant, Booking> booking) {
        var answered = new LinkedHashMap<Design.Site, Plant>();
        var others = new HashMap<String, String>();
        for (Design.Site site : stratum.sites()) {
            String id = Words.key(site.row().activity());
            Plant plant = reported.get(id);
            item.drive(new Driver(
                    "production of " + id,
                    site.row().cell("production"),
                    site.row().production() * site.row().unit().size()));
            Cell spoilt = ledger.spoilt.get(id);
            if (spoilt != null) {
                item.flag(Caveat.errorAt(spoilt));
            }
            if (plant != null) {
                answered.put(site, plant);
            } else {
                others.put(
                        site.row().activity(),
                        silent.getOrDefault(
                                id,
                                ledger.outputs.containsKey(id) ? "It reports none of this item" : Survey.NO_ANSWER));
            }
        }
        double output = answered.values().stream()
                .mapToDouble(plant -> plant.output(key).amount)
                .sum();
        var respondents = new ArrayList<Survey.Respondent>();
        answered.forEach((site, plant) -> {
            Plant.Made made = plant.output(key);
            var line = new Line(
                    made.node,
                    stratum.weight() * made.amount / output,
                    booking.apply(plant),
                    made.rows.get(0),
                    Basis.STRATUM);
            item.add(line);
            warnIfUnlikeListing(site, made);
            respondents.add(new Survey.Respondent(site, made.amount, line, plant.answers(made)));
        });
        if (answered.isEmpty() && !choices.planning()) {
            Member first = stratum.sites().stream()
                    .map(Design.Site::row)
                    .min(Entry.BY_PLACE)
                    .orElseThrow();
            item.flag(Caveat.report(
                    new Refusal(
                            "no-respondent",
                            first.cell("activity"),
                            stratum.name(),
                            "No site of this stratum has answered, so '%s' cannot be estimated. Ask: %s."
                                    .formatted(
                                            item.id(),
                                            Words.some(stratum.sample().stream()
                                                    .map(site -> site.row().activity())
                                                    .toList()))),
                    problems));
        }
        return new Survey.Part(
                stratum, respondents, others, choices.sampling().isMet(stratum, List.copyOf(answered.keySet())));
    }

    /** A site cannot supply much more than it makes, and seldom sells us only a sliver. */
    private void warnIfUnlikeListing(Design.Site site, Plant.Made made) {
        Entry.Output row = made.rows.get(0);
        double times = made.amount / site.production();
        if (times < 0.1 || times > 10) {
            problems.warn(
                    "unlike-population",
                    row.cell("amount"),
                    Words.figure(row.amount()),
                    "This output is %s times the production listed in %s. Both count; check them and their units."
                            .formatted(Words.figure(times), site.row().cell("production")));
        }
        int latest = made.rows.stream().mapToInt(Entry.Output::year).max().orElse(0);
        if (latest != 0 && latest < site.row().year()) {
            problems.warn(
                    "old-answer",
                    row.cell("year"),
                    String.valueOf(latest),
                    "This answer still counts, but is older than the population of %d."
                            .formatted(site.row().year()));
        }
    }

    /** An activity's own row, or else what its population says of its allocation. */
    public Entry.Activity declaration(Plant plant) {
        Entry.Activity own = ledger.activities.get(plant.book.key());
        Optional<Entry.Member> member =
                site(plant.book.key()).filter(row -> !row.allocation().isEmpty());
        if (own != null && (!own.allocation().isEmpty() || member.isEmpty())) {
            return own;
        }
        Entry place = member.isPresent()
                ? member.get()
                : requireNonNull(ledger.outputs.get(plant.book.key())).get(0);
        return new Entry.Activity(
                place.header(),
                place.row(),
                plant.totals.id(),
                "",
                null,
                "",
                1,
                member.map(Entry.Member::allocation).orElse(""),
                own == null ? "" : own.justification(),
                own == null ? Entry.Herd.UNKNOWN : own.herd(),
                Ratings.UNKNOWN);
    }
}
