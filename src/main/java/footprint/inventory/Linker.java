package footprint.inventory;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Method;
import footprint.basics.method.Pedigree;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.Entry;
import footprint.input.rows.Facts;
import footprint.input.rows.Ledger;
import footprint.input.rows.Mappings;
import footprint.input.rows.Particulars;
import footprint.input.rows.Tally.Count;
import footprint.inventory.activity.Burdens;
import footprint.inventory.activity.Chain;
import footprint.inventory.activity.Holder;
import footprint.inventory.activity.Materials;
import footprint.inventory.activity.Placement;
import footprint.inventory.activity.Plant;
import footprint.inventory.activity.Sourcing;
import footprint.inventory.background.Background;
import footprint.inventory.background.Inventories;
import footprint.inventory.checks.Gate;
import footprint.inventory.checks.StandIns;
import footprint.inventory.checks.Strays;
import footprint.inventory.checks.Usage;
import footprint.inventory.index.Book;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.Choices;
import footprint.inventory.index.Flows;
import footprint.inventory.index.Linking;
import footprint.inventory.index.Owners;
import footprint.inventory.index.Variants;
import footprint.inventory.rules.Parameters;
import footprint.inventory.rules.Rules;
import footprint.inventory.rules.Statements;
import footprint.inventory.shares.Allocator;
import footprint.inventory.shares.Populations;
import footprint.inventory.sites.Overheads;
import footprint.inventory.sites.OwnWorks;
import footprint.inventory.sites.Sales;
import footprint.inventory.sites.Works;
import footprint.inventory.system.Booking;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.Line;
import footprint.inventory.system.Network;
import footprint.inventory.system.Node;
import footprint.inventory.system.Packer;
import footprint.inventory.system.Survey;
import footprint.standards.api.Input;
import footprint.standards.api.RuleSets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the network from a ledger. */
public final class Linker {
    private final Ledger ledger;
    private final Problems problems;
    private final Owners owners;
    private final Background background;
    private final Catalogue catalogue;
    private final Sourcing sourcing;
    private final Burdens burdens;
    private final Map<String, Book> books = new LinkedHashMap<>();
    private final Map<String, Plant> plants = new TreeMap<>();
    private final Map<String, List<Plant>> makers = new HashMap<>();
    private final List<List<Node>> holders = new ArrayList<>();
    private final Packer packer = new Packer();
    private final Linking linking;
    private final Chain chain;
    private final RuleSets standards;
    private final Variants variants;
    private final Particulars particulars;
    private final Choices choices;
    private @Nullable Works works;
    private final Statements statements;
    private final Materials materials;
    private final Rules rules;
    private final Populations populations;
    private final Allocator allocator;
    private final Strays strays;

    /** The problems of populations and answers are kept apart, since a plan shows only those. */
    public Linker(
            Ledger ledger,
            Method method,
            RuleSets standards,
            Choices choices,
            Problems problems,
            Problems samplingProblems) {
        int year = choices.options().lastYear();
        this.ledger = ledger;
        this.problems = problems;
        this.standards = standards;
        ledger.sortProducts();
        ledger.products.replaceAll(
                (key, product) -> standards.of(product.rules()).declare(product));
        owners = new Owners(ledger);

        statements = new Statements(ledger, standards, problems);
        Stream.of(ledger.outputs.keySet().stream(), ledger.burdens.keySet().stream(), statements.keys())
                .flatMap(Function.identity())
                .sorted()
                .forEach(key -> books.computeIfAbsent(key, id -> Book.of(id, ledger, statements.of(id), year)));
        populations = new Populations(ledger, choices, samplingProblems);
        populations.setAsideUnfinished(books, problems);
        owners.checkSites(problems);

        background = new Background(ledger, method, problems);
        catalogue = new Catalogue(ledger, background, books.values(), populations.leads());
        chain = new Chain(ledger, books, makers, year);
        linking = new Linking(ledger, catalogue, problems);
        variants = new Variants(standards, linking);
        materials = new Materials(linking, variants);
        sourcing = new Sourcing(linking, background, year);
        materials.link();
        particulars = new Particulars(ledger, year, problems);
        this.choices = choices;
        burdens = new Burdens(linking, new Flows(method, problems), materials, particulars.interval(), variants);
        strays = new Strays(linking, burdens, statements.groupNames());
        rules = new Rules(
                linking,
                burdens,
                new Parameters(linking, standards.defaults(), strays::isKnown),
                choices.options(),
                chain,
                variants);
        allocator = new Allocator(choices.pigMeatRatio(), rules);
        new Inventories(background, method, catalogue.mappings, catalogue::provider).link(ledger.processes);
    }

    public void link() {
        books.values().stream().filter(Book::reportsOutputs).forEach(this::openPlant);

        var sales = new Sales(linking, choices.options().lastYear(), chain::siteOf);
        var overheads = new Overheads(linking, sales, chain::siteOf);
        for (Book book : books.values()) {
            if (overheads.takes(book)) {
                linkBook(book, overheads.open(book.key()));
            } else if (book.reportsOutputs() || catalogue.items.containsKey(book.key())) {
                Node item = catalogue.items.get(book.key());
                linkBook(book, item == null ? null : perUnitRows(book.key(), item));
            } else {
                background
                        .withId(book.key())
                        .ifPresentOrElse(dataset -> linkInventory(book, dataset), () -> strays.add(book));
            }
        }
        strays.checkDescriptions(key -> populations.site(key).isPresent());
        var own = new OwnWorks(linking, owners, populations, particulars.year());
        if (choices.organisation()) {
            plants.forEach(own::add);
            books.values().stream().filter(overheads::takes).forEach(own::checkYear);
        }
        works = new Works(
                particulars,
                sales,
                own.made,
                own.outdated,
                overheads.share(),
                ledger.sites.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, site -> site.getValue().id())));
    }

    public void allocate() {
        plants.values().forEach(this::closePlant);
    }

    /** Gives every item its sources, which for a sampled item are its strata, and so completes the network. */
    public Linked stratify() {
        statements.spreadErrors();
        catalogue.items.forEach(this::closeItem);
        List<Survey> surveys = ledger.population.keySet().stream()
                .filter(populations::has)
                .map(key -> populations.survey(
                        key,
                        requireNonNull(catalogue.items.get(key)),
                        makers.getOrDefault(key, List.of()),
                        plant -> sourcing.booking(plant, key)))
                .toList();
        ledger.products.forEach((key, product) -> {
            strays.flagGaps(key);
            if (standards.of(product.rules()).endsAtGate(product)) {
                new Gate(chain, owners, problems).check(product, requireNonNull(catalogue.items.get(key)));
            }
        });
        StandIns.mark(holders, background, node -> chain.hasOverheads(Words.key(node.name())));
        var network = Network.of(
                ledger.products.entrySet().stream()
                        .map(entry -> listed(entry.getKey(), entry.getValue()))
                        .toList(),
                background.all().stream().map(Background.Dataset::node).toList(),
                Stream.of(
                                surveys.stream().map(Survey::item),
                                requireNonNull(works).made().stream().map(Works.Made::node),
                                works.unshared().stream().map(Works.Unshared::node),
                                burdens.cutOffs.stream().map(cut -> cut.line().target()))
                        .flatMap(Function.identity())
                        .toList(),
                materials.atGate);
        variants.finish();
        rules.parameters.warnOfUnused();
        statements.account(linking, network, rules.effective);
        linking.ifUsed().forEach((problem, item) -> {
            if (item.isUsed()) {
                problems.add(problem);
            }
        });
        holders.forEach(nodes -> Usage.check(nodes, ledger.tally, problems));
        Usage.checkBoundaries(network, background, problems);
        Usage.gradeDatasetRows(ledger, background, problems);
        background.defects().report(problems);
        List<Mappings.Unmatched> unmatched = catalogue.mappings.unmatched();
        return new Linked(
                network,
                allocator.shares,
                allocator.alternatives,
                surveys,
                background.defects().list(),
                materials.settled,
                linking.disclosure(),
                allocator.carbon(),
                new Facts(ledger, problems),
                works,
                burdens.cutOffs,
                standards,
                unmatched,
                unmatched.isEmpty() ? List.of() : catalogue.names());
    }

    private Network.Listed listed(String key, Entry.Product product) {
        Book book = books.get(key);
        Node item = requireNonNull(catalogue.items.get(key));
        return new Network.Listed(
                product,
                rules.delivered(key, product, item),
                item,
                rules.yieldOf(key),
                book == null || book.statements().isEmpty()
                        ? Set.of()
                        : book.statements().stream()
                                .map(row -> row.header().table())
                                .collect(Collectors.toUnmodifiableSet()),
                owners.locationOf(key),
                Stream.concat(
                                Stream.ofNullable(book),
                                makers.getOrDefault(key, List.of()).stream().map(plant -> plant.book))
                        .flatMap(rows -> rows.allYears().stream())
                        .max(Integer::compare)
                        .orElse(0));
    }

    private void openPlant(Book book) {
        var plant =
                new Plant(book, requireNonNull(ledger.outputs.get(book.key())).get(0));
        plants.put(book.key(), plant);
        for (Entry.Output row : book.outputs()) {
            try {
                plant.add(row, catalogue);
                ledger.tally.add(Count.USED, 1);
            } catch (Refusal refusal) {
                plant.totals.flag(Caveat.report(refusal, problems));
                ledger.tally.add(Count.REFUSED, 1);
                plant.lacksAnOutput = true;
            }
        }
        plant.dropUnmade();
        plant.made
                .keySet()
                .forEach(item ->
                        makers.computeIfAbsent(item, key -> new ArrayList<>(1)).add(plant));
    }

    private void linkBook(Book book, @Nullable Node perUnit) {
        String key = book.key();
        Plant plant = plants.get(key);
        Node item = catalogue.items.get(key);
        var placement = new Placement(
                ledger, book, plant, perUnit, id -> sourcing.unitsOf(id, makers.getOrDefault(id, List.of())));
        var holder = new Holder(book, placement, locationOf(key), perUnit, plant);
        holder.flag(burdens.link(book, holder.location, placement::of, (row, named, placed) -> {
            if (!book.statements().isEmpty()) {
                OptionalDouble perRowUnit =
                        named.measure().kilogramsOf(row.terms().unit());
                holder.inputs.put(
                        new Input(
                                row,
                                named.id(),
                                perRowUnit.stream().map(kg -> kg * row.amount()).findFirst(),
                                chain.undelivered(named)),
                        Optional.of(placed));
            }
        }));
        rules.apply(holder);
        holder.statements.forEach(statements::noteApplied);
        Caveat caveat = holder.caveat;
        var nodes = new ArrayList<Node>(1);
        if (perUnit != null) {
            perUnit.flag(caveat);
            packer.add(perUnit);
            nodes.add(perUnit);
        }
        if (plant != null) {
            plant.flag(caveat);
            plant.shared().forEach(nodes::add);
            plant.made.values().forEach(output -> nodes.add(output.node));
        }
        nodes.stream()
                .filter(node -> node == item || node != perUnit && owners.isOwn(key))
                .forEach(node -> node.markOwn(false));
        Ratings ratings = Optional.ofNullable(ledger.activities.get(key))
                .map(Entry.Activity::ratings)
                .orElse(Ratings.UNKNOWN)
                .orElse(populations.site(key).map(Entry.Member::ratings).orElse(Ratings.UNKNOWN));
        if (!ratings.isUnknown()) {
            nodes.forEach(node -> node.describe(new Pedigree(ratings, 0, null)));
        }
        holders.add(List.copyOf(nodes));
    }

    /** An own item holds its per-unit rows itself. Another's are booked like those of an outside maker. */
    private Node perUnitRows(String key, Node item) {
        List<Plant> itsMakers = makers.getOrDefault(key, List.of());
        boolean declared =
                ledger.activities.containsKey(key) || ledger.products.containsKey(key) || itsMakers.isEmpty();
        if (declared ? owners.isOwn(key) : itsMakers.stream().allMatch(plant -> owners.isOwn(plant.book.key()))) {
            return item;
        }
        var rows = new Node(Node.Kind.RECIPE, item.id(), item.source(), item.measure());
        item.add(new Line(
                rows,
                1,
                ledger.products.containsKey(key) ? Booking.OUTSIDE_MAKER_OF_PRODUCT : Booking.OUTSIDE_MAKER,
                ledger.activities.get(key)));
        return rows;
    }

    private void linkInventory(Book book, Background.Dataset dataset) {
        Node node = dataset.node();
        book.statements()
                .forEach(row -> node.flag(linking.refuse(
                        row,
                        new Refusal(
                                "rows-of-dataset",
                                row.idCell(),
                                row.id(),
                                "This is the id of a dataset. Name the product or activity that uses it."))));
        node.flag(burdens.link(book, dataset.location(), (row, flow) -> {
            if (flow == null || !dataset.takesEmissions()) {
                throw new Refusal(
                        "rows-of-dataset",
                        row.idCell(),
                        row.id(),
                        "This is the id of the dataset in %s. A dataset gives either its indicators or emissions rows, and takes no inputs."
                                .formatted(node.source()));
            }
            return new Placement.Place(node, 1, true);
        }));
        if (book.burdens().isEmpty() && dataset.takesEmissions()) {
            node.flag(Caveat.report(
                    new Refusal(
                            "no-rows",
                            node.source(),
                            node.id(),
                            "This dataset has no emissions rows up to the job's year."),
                    problems));
        }
    }

    private void closePlant(Plant plant) {
        Book book = plant.book;
        Cell spoilt = ledger.spoilt.get(book.key());
        if (spoilt != null) {
            plant.totals.flag(Caveat.errorAt(spoilt));
        }
        try {
            if (plant.totals.caveat().error() == null) {
                plant.checkComplete(books.keySet());
            }
            if (spoilt == null && !plant.lacksAnOutput) {
                for (Plant.Made output : plant.made.values()) {
                    if (!output.rows.get(0).traits().substitutes().isEmpty()) {
                        plant.substitute(output, catalogue);
                    }
                }
                allocator.allocate(plant, populations.declaration(plant));
            }
        } catch (Refusal refusal) {
            plant.totals.flag(Caveat.report(refusal, problems));
        }
        plant.flag(plant.totals.caveat());
        if (plant.totals.caveat().error() != null) {
            plant.tieUnallocated();
        }
        if (plant.made.isEmpty() && plant.totals.caveat().error() != null) {
            requireNonNull(ledger.outputs.get(book.key()))
                    .forEach(row -> ledger.spoilt.putIfAbsent(Words.key(row.item()), plant.totals.source()));
        }
    }

    private void closeItem(String key, Node item) {
        boolean sourced =
                sourcing.link(key, item, populations.has(key) ? List.of() : makers.getOrDefault(key, List.of()))
                        || populations.has(key);
        Book book = books.get(key);
        Cell spoilt = ledger.spoilt.get(key);
        if (spoilt != null) {
            item.flag(Caveat.errorAt(spoilt));
        } else if (!sourced && (book == null || book.amounts().isEmpty())) {
            item.flag(Caveat.errorAt(item.source()));
            linking.ifUsed()
                    .put(
                            Problem.error(
                                    "no-rows",
                                    item.source(),
                                    item.id(),
                                    "'%s' has no rows and no maker in the years that count. Give it inputs or emissions, or an activity with it as an output."
                                            .formatted(item.id())),
                            item);
        }
    }

    private String locationOf(String key) {
        String own = owners.locationOf(key);
        return own.isEmpty()
                ? populations
                        .site(key)
                        .map(site -> site.aspects().getOrDefault("country", ""))
                        .orElse("")
                : own;
    }
}
