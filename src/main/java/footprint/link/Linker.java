package footprint.link;

import static java.util.Objects.requireNonNull;

import footprint.allocation.Share;
import footprint.background.Background;
import footprint.background.Inventories;
import footprint.ledger.Entry;
import footprint.ledger.Entry.Burden;
import footprint.ledger.Ledger;
import footprint.ledger.Tally.Count;
import footprint.method.Method;
import footprint.network.Booking;
import footprint.network.Caveat;
import footprint.network.Line;
import footprint.network.Network;
import footprint.network.Node;
import footprint.problem.Cell;
import footprint.problem.Problems;
import footprint.problem.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the network from a ledger. */
public final class Linker {
    private final Ledger ledger;
    private final Problems problems;
    private final Owners owners;
    private final Background background;
    private final Catalogue catalogue;
    private final Sourcing sourcing;
    private final Burdens burdens;
    private final Map<String, Book> books = new TreeMap<>();
    private final Map<String, Plant> plants = new TreeMap<>();
    private final Map<String, List<Plant>> makers = new HashMap<>();
    private final List<List<Node>> holders = new ArrayList<>();
    private final List<Share> shares = new ArrayList<>();

    private Linker(Ledger ledger, Method method, int year, Problems problems) {
        this.ledger = ledger;
        this.problems = problems;
        owners = new Owners(ledger);
        owners.checkSites(problems);
        Stream.concat(ledger.outputs.keySet().stream(), ledger.burdens.keySet().stream())
                .forEach(key -> books.computeIfAbsent(key, id -> Book.of(id, ledger, year)));
        background = new Background(ledger, method, problems);
        catalogue = new Catalogue(ledger, background, books.values());
        sourcing = new Sourcing(ledger, catalogue, background, year, problems);
        burdens = new Burdens(ledger, catalogue, new Flows(method, problems), problems);
        new Inventories(background, method, flow -> Optional.ofNullable(catalogue.items.get(flow)))
                .link(ledger.processes);
    }

    /** Rows after the given year are left out. */
    public static Linked link(Ledger ledger, Method method, int year, Problems problems) {
        return new Linker(ledger, method, year, problems).link();
    }

    private Linked link() {
        books.values().stream().filter(Book::reportsOutputs).forEach(this::openPlant);
        var strays = new Strays(ledger, catalogue, burdens, problems);
        for (Book book : books.values()) {
            if (book.reportsOutputs() || catalogue.items.containsKey(book.key())) {
                linkBook(book);
            } else {
                background
                        .withId(book.key())
                        .ifPresentOrElse(dataset -> linkInventory(book, dataset), () -> strays.add(book));
            }
        }
        plants.values().forEach(this::closePlant);
        catalogue.items.forEach(this::closeItem);
        ledger.products.forEach((key, product) -> strays.flagGaps(key, product, makers.getOrDefault(key, List.of())));
        var network = Network.of(
                ledger.products.entrySet().stream()
                        .map(entry -> new Network.Listed(
                                entry.getValue(), requireNonNull(catalogue.items.get(entry.getKey()))))
                        .toList(),
                background.all().stream().map(Background.Dataset::node).toList());
        holders.forEach(nodes -> Usage.check(nodes, ledger.tally, problems));
        Usage.checkBoundaries(network, background, problems);
        background.defects().report(problems);
        return new Linked(network, shares, background.defects().list());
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
                plant.totals.flag(refusal.report(problems));
                ledger.tally.add(Count.REFUSED, 1);
            }
        }
        plant.made
                .keySet()
                .forEach(item ->
                        makers.computeIfAbsent(item, key -> new ArrayList<>(1)).add(plant));
    }

    private void linkBook(Book book) {
        String key = book.key();
        Plant plant = plants.get(key);
        Node item = catalogue.items.get(key);
        Node perUnit = item == null ? null : perUnitRows(key, item);
        var placement = new Placement(
                ledger, book, plant, perUnit, id -> sourcing.unitsOf(id, makers.getOrDefault(id, List.of())));
        Caveat caveat = burdens.link(book, owners.locationOf(key), placement::of);
        var nodes = new ArrayList<Node>(1);
        if (perUnit != null) {
            perUnit.flag(caveat);
            nodes.add(perUnit);
        }
        if (plant != null) {
            plant.flag(caveat);
            nodes.add(plant.totals);
            plant.made.values().forEach(output -> nodes.add(output.node));
        }
        holders.add(nodes);
    }

    /** An own item holds its per-unit rows itself. Another's are booked like those of an outside maker. */
    private Node perUnitRows(String key, Node item) {
        List<Plant> itsMakers = makers.getOrDefault(key, List.of());
        boolean declared =
                ledger.activities.containsKey(key) || ledger.products.containsKey(key) || itsMakers.isEmpty();
        if (declared ? owners.isOwn(key) : itsMakers.stream().allMatch(plant -> owners.isOwn(plant.book.key()))) {
            return item;
        }
        var rows = new Node(item.id(), item.source(), item.measure());
        item.add(new Line(
                rows,
                1,
                ledger.products.containsKey(key) ? Booking.OUTSIDE_MAKER_OF_PRODUCT : Booking.OUTSIDE_MAKER,
                ledger.activities.get(key)));
        return rows;
    }

    private void linkInventory(Book book, Background.Dataset dataset) {
        Node node = dataset.node();
        node.flag(burdens.link(book, dataset.location(), row -> {
            if (!row.isEmission() || !dataset.takesEmissions()) {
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
            node.flag(new Refusal(
                            "no-rows",
                            node.source(),
                            node.id(),
                            "This dataset has no emissions rows up to the job's year.")
                    .report(problems));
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
                checkComplete(plant);
            }
            if (spoilt == null) {
                shares.addAll(plant.allocate(ledger.activities.get(book.key())));
            }
        } catch (Refusal refusal) {
            plant.totals.flag(refusal.report(problems));
        }
        plant.flag(plant.totals.caveat());
        if (plant.made.isEmpty() && plant.totals.caveat().error() != null) {
            requireNonNull(ledger.outputs.get(book.key()))
                    .forEach(row -> ledger.spoilt.putIfAbsent(Words.key(row.item()), plant.totals.source()));
        }
    }

    /** Outputs without burdens, or burdens without outputs, would otherwise pass for zero. */
    private void checkComplete(Plant plant) throws Refusal {
        Book book = plant.book;
        String when = book.years().chosen().isEmpty()
                ? ""
                : " for "
                        + book.years().chosen().stream()
                                .sorted()
                                .map(String::valueOf)
                                .collect(Collectors.joining(", "));
        if (book.burdens().isEmpty()
                && plant.totals.lines().isEmpty()
                && plant.products().stream()
                        .anyMatch(made ->
                                !books.containsKey(Words.key(made.rows.get(0).item()))
                                        || Words.key(made.rows.get(0).item()).equals(book.key()))) {
            throw new Refusal(
                    "no-rows",
                    plant.totals.source(),
                    plant.totals.id(),
                    "This activity has outputs but no inputs or emissions%s. Add them; a row with the amount 0 says that there are none."
                            .formatted(when));
        }
        Set<Integer> made = book.outputs().stream().map(Entry.Output::year).collect(Collectors.toSet());
        Set<Integer> spent =
                book.burdens().stream().map(row -> row.terms().year()).collect(Collectors.toSet());
        for (Burden row : book.burdens()) {
            if (row.terms().year() != 0
                    && !made.contains(0)
                    && !made.contains(row.terms().year())) {
                throw new Refusal(
                        "no-outputs",
                        row.cell("year"),
                        String.valueOf(row.terms().year()),
                        "'%s' has no outputs for this year. Add them, or set an earlier year in the job."
                                .formatted(row.id()));
            }
        }
        for (Entry.Output row : book.outputs()) {
            if (row.year() != 0 && !spent.isEmpty() && !spent.contains(0) && !spent.contains(row.year())) {
                throw new Refusal(
                        "no-rows",
                        row.cell("year"),
                        String.valueOf(row.year()),
                        "'%s' has no inputs or emissions for this year. Add them, or pool fewer years."
                                .formatted(row.id()));
            }
        }
    }

    private void closeItem(String key, Node item) {
        boolean sourced = sourcing.link(key, item, makers.getOrDefault(key, List.of()));
        Book book = books.get(key);
        Cell spoilt = ledger.spoilt.get(key);
        if (spoilt != null) {
            item.flag(Caveat.errorAt(spoilt));
        } else if (!sourced && (book == null || book.burdens().isEmpty())) {
            item.flag(new Refusal(
                            "no-rows",
                            item.source(),
                            item.id(),
                            "'%s' has no rows and no maker in the years that count. Give it inputs or emissions, or an activity with it as an output."
                                    .formatted(item.id()))
                    .report(problems));
        }
    }
}
