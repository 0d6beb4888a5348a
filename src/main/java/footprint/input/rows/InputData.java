package footprint.input.rows;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.process.ProcessDataset;
import footprint.input.rows.InputRow.Definition;
import footprint.input.rows.RowCounts.Count;
import footprint.input.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Everything that was read, by the key of its id. Definitions are counted here, and other rows where they are linked. */
public final class InputData {
    public final Map<String, InputRow.Product> products = new LinkedHashMap<>();
    public final Map<String, InputRow.Activity> activities = new HashMap<>();
    public final Map<String, InputRow.Site> sites = new HashMap<>();
    public final Map<String, InputRow.Dataset> datasets = new TreeMap<>();
    public final Map<String, List<InputRow.Output>> outputs = new TreeMap<>();
    public final Map<String, List<InputRow.Supply>> supply = new TreeMap<>();
    public final Map<String, List<ExchangeRow>> exchangeRows = new LinkedHashMap<>();
    public final Map<String, List<InputRow.PopulationSite>> population = new TreeMap<>();
    public final Map<String, List<InputRow.Question>> questions = new HashMap<>();
    public final Map<String, List<InputRow.Unanswered>> unanswered = new TreeMap<>();
    public final List<ProcessDataset> processes = new ArrayList<>();
    public final RowCounts counts;

    /** The products, items, activities and sites that an error touches, with its place. */
    public final Map<String, Cell> spoilt = new HashMap<>();

    /** The same for datasets. */
    public final Map<String, Cell> spoiltDatasets = new HashMap<>();

    /** Unreadable files of which nothing is known. Any product may lack their rows. */
    public final SortedSet<Cell> unknownLosses = new TreeSet<>();

    private final Map<Table, List<InputRow.OfRuleTable>> ruleTables = new LinkedHashMap<>();
    private final Map<String, List<String>> idsByFile = new HashMap<>();
    private final Problems problems;
    private @Nullable InputRow previous;
    private String previousKey = "";
    private List<ExchangeRow> previousExchangeRows = List.of();

    public InputData(RowCounts counts, Problems problems) {
        this.counts = counts;
        this.problems = problems;
    }

    public void add(RowParser.Checked checked) {
        InputRow entry = checked.entry();
        counts.add(Count.READ, 1);
        if (entry.id().isEmpty()) {
            counts.add(checked.refused() ? Count.REFUSED : Count.SKIPPED, 1);
            if (checked.refused()) {
                spoilNeighbour(entry);
            }
            return;
        }
        // A bill's rows follow each other, so most rows repeat the id above them.
        boolean repeats = previous != null
                && previous.header() == entry.header()
                && previous.id().equals(entry.id());
        if (repeats && entry instanceof ExchangeRow exchangeRow && previous instanceof ExchangeRow) {
            previousExchangeRows.add(exchangeRow);
            return;
        }
        String key = repeats ? previousKey : entry.header().table().keyOf(entry.id());
        previous = entry;
        previousKey = key;
        List<String> fed = fedBy(entry.header().file());
        fed.add(key);
        if (checked.refused() && !(entry instanceof ExchangeRow)) {
            spoil(entry);
        }
        if (entry instanceof ExchangeRow exchangeRow) {
            previousExchangeRows = exchangeRows.computeIfAbsent(key, id -> new ExchangeRowList(exchangeRow));
            previousExchangeRows.add(exchangeRow);
        } else if (entry instanceof InputRow.Output output) {
            outputs.computeIfAbsent(key, id -> new ArrayList<>(1)).add(output);
            fed.add(Words.key(output.item()));
        } else if (entry instanceof InputRow.Supply source) {
            supply.computeIfAbsent(key, id -> new ArrayList<>()).add(source);
        } else if (entry instanceof InputRow.PopulationSite member) {
            population.computeIfAbsent(key, id -> new ArrayList<>()).add(member);
        } else if (entry instanceof InputRow.Unanswered blank) {
            unanswered.computeIfAbsent(key, id -> new ArrayList<>()).add(blank);
        } else if (entry instanceof InputRow.Question question) {
            questions.computeIfAbsent(key, id -> new ArrayList<>()).add(question);
            counts.add(Count.USED, 1);
        } else if (entry instanceof InputRow.OfRuleTable row) {
            ruleTables
                    .computeIfAbsent(row.header().table(), table -> new ArrayList<>())
                    .add(row);
            counts.add(Count.USED, 1);
        } else if (entry instanceof Definition definition) {
            Count verdict = define(key, definition);
            counts.add(checked.refused() ? Count.REFUSED : verdict, 1);
        } else {
            counts.add(checked.refused() ? Count.REFUSED : Count.SKIPPED, 1);
        }
    }

    public void add(ProcessDataset process) {
        processes.add(process);
        fedBy(process.source().file()).add(process.uuid());
    }

    /** By their keys, which a tree would keep up at a cost to each of a million look-ups. */
    public void sortProducts() {
        List<Map.Entry<String, InputRow.Product>> sorted =
                products.entrySet().stream().sorted(Map.Entry.comparingByKey()).toList();
        products.clear();
        sorted.forEach(product -> products.put(product.getKey(), product.getValue()));
    }

    /** The rows of one kind in the tables that rules add. */
    public <T> List<T> all(Class<T> kind) {
        return ruleTables.values().stream()
                .filter(rows -> kind.isInstance(rows.get(0)))
                .flatMap(List::stream)
                .map(kind::cast)
                .toList();
    }

    /** The files that hold such rows. */
    public SortedSet<String> filesOfRules() {
        return ruleTables.values().stream()
                .flatMap(List::stream)
                .map(row -> row.header().file())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** What each file contributed, to be remembered in case it becomes unreadable. */
    public FileIds idsOf(String file) {
        Set<String> ids = new HashSet<>(fedBy(file));
        return new FileIds(
                List.copyOf(ids),
                ids.stream()
                        .map(products::get)
                        .filter(product ->
                                product != null && product.header().file().equals(file))
                        .map(product -> requireNonNull(product).id())
                        .toList());
    }

    private List<String> fedBy(String file) {
        return idsByFile.computeIfAbsent(file, name -> new ArrayList<>());
    }

    private Count define(String key, Definition entry) {
        Definition first;
        if (entry instanceof InputRow.Product product) {
            first = products.putIfAbsent(key, product);
        } else if (entry instanceof InputRow.Activity activity) {
            first = activities.putIfAbsent(key, activity);
        } else if (entry instanceof InputRow.Site site) {
            first = sites.putIfAbsent(key, site);
        } else {
            first = datasets.putIfAbsent(key, (InputRow.Dataset) entry);
        }
        if (first == null) {
            return Count.USED;
        }
        if (first.content().equals(entry.content())) {
            return Count.SKIPPED;
        }
        var problem = Problem.error(
                "defined-twice",
                entry.idCell(),
                entry.id(),
                "This id has another definition in %s. Keep one.".formatted(first.idCell()));
        problems.add(entry instanceof InputRow.Dataset ? problem.asWarning() : problem);
        spoil(entry);
        return Count.REFUSED;
    }

    /** A blank id most often means "as above". With no row above, it could be anyone's. */
    private void spoilNeighbour(InputRow entry) {
        if (entry instanceof Definition || entry.header().table() == Table.QUESTIONS) {
            return;
        }
        if (previous != null
                && previous.header().file().equals(entry.header().file())
                && previous.header().sheet().equals(entry.header().sheet())) {
            spoilt.putIfAbsent(previousKey, entry.idCell());
        } else {
            unknownLosses.add(entry.idCell());
        }
    }

    private void spoil(InputRow entry) {
        for (String id : entry instanceof InputRow.Unused unused ? unused.touches() : List.of(entry.id())) {
            (entry instanceof InputRow.Dataset ? spoiltDatasets : spoilt)
                    .putIfAbsent(entry.header().table().keyOf(id), entry.idCell());
        }
    }
}
