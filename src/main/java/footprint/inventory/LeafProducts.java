package footprint.inventory;

import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeAttributes;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.ExchangeRowBlock;
import footprint.input.rows.FormRow;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.Mappings;
import footprint.input.rows.OrganisationDetails;
import footprint.input.rows.RowTexts;
import footprint.input.rows.Sale;
import footprint.input.rows.StudyRow;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.Ownership;
import footprint.inventory.rules.RuleRows;
import footprint.standards.api.RuleRow;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the leaf products: those that can be linked apart from all others, because nothing takes or makes them. The first
 * product to use an item, a rule's row or a site in some way is no leaf. So the shared system has all that the leaves need,
 * and finds its components, groups and standards without them.
 */
final class LeafProducts {
    private final InputData input;
    private final RuleRows ruleRows;
    private final Mappings mappings;

    /** The keys of all texts by which some row may mean a product. */
    private final Set<String> mentioned = new HashSet<>();

    private final Map<String, Subject> subjects = new HashMap<>();
    private final Map<ExchangeRowBlock, @Nullable Subject[]> subjectsOfFiles = new IdentityHashMap<>();
    private final Map<ExchangeAttributes, Integer> kindsByUnit = new IdentityHashMap<>();
    private final Map<ExchangeAttributes, Integer> kindsByDimension = new IdentityHashMap<>();
    private final Map<List<Object>, Integer> numbers = new HashMap<>();
    private final Set<List<Object>> seen = new HashSet<>();
    private final Map<RuleRow, BitSet> wideRowsSeen = new IdentityHashMap<>();

    /** An item or flow that rows name, with the ways in which products have taken it so far. */
    private static final class Subject {
        private final boolean hasRows;

        /** Whether it may be a component, whose unit is that of the rows that take it. For other items only the dimension counts. */
        private final boolean mayTakeUnit;

        private final Set<Long> ways = new HashSet<>(2);

        /** A few of those, which saves most look-ups. */
        private final long[] latest = {-1, -1, -1, -1};

        Subject(boolean hasRows, boolean mayTakeUnit) {
            this.mayTakeUnit = mayTakeUnit;
            this.hasRows = hasRows;
        }

        boolean add(long way) {
            int slot = (int) (way >> 1) & latest.length - 1;
            boolean isNew = way != latest[slot] && ways.add(way);
            latest[slot] = way;
            return isNew;
        }
    }

    private LeafProducts(InputData input, RuleRows ruleRows) {
        this.input = input;
        this.ruleRows = ruleRows;
        mappings = new Mappings(input);
    }

    /** Their keys, in order. */
    static Set<String> find(
            InputData input,
            Map<String, ActivityRows> rowsByActivity,
            RuleRows ruleRows,
            Map<String, List<Sale>> sales,
            Predicate<InputRow.Product> mayBeLeaf) {
        var finder = new LeafProducts(input, ruleRows);
        finder.noteMentions();
        var leaves = new LinkedHashSet<String>();
        input.products().forEach((key, product) -> {
            ActivityRows rows = rowsByActivity.get(key);
            if (rows != null
                    && finder.standsAlone(key, product, rows)
                    && !finder.bringsNews(product, rows, sales.getOrDefault(key, List.of()))
                    && mayBeLeaf.test(product)) {
                leaves.add(key);
            }
        });
        return leaves;
    }

    private void noteMentions() {
        input.exchangeRows()
                .values()
                .forEach(rows -> rows.forEach(row -> {
                    subjectOf(row);
                    if (!row.attributes().terms().material().isEmpty()) {
                        mention(row.attributes().terms().material());
                    }
                }));
        Stream.of(input.outputs(), input.supply(), input.population(), input.questions(), input.unanswered())
                .forEach(table -> table.values().forEach(this::mention));
        for (List<InputRow.OfRuleTable> rows : input.ruleTables().values()) {
            if (rows.get(0) instanceof RuleRow) {
                mention(rows);
                rows.forEach(row -> mention(((RuleRow) row).otherProducts()));
            } else if (!(rows.get(0) instanceof Sale
                    || rows.get(0) instanceof FormRow
                    || rows.get(0) instanceof StudyRow)) {
                mention(rows);
                rows.forEach(row -> mention(row.id()));
            }
        }
        Stream.of(
                        ruleRows.groupNames(),
                        input.sites().keySet(),
                        input.datasets().keySet())
                .forEach(mentioned::addAll);
    }

    /** It is mentioned as it is first met. Millions of rows name a few thousand, so each file has a table of them. */
    private Subject subjectOf(ExchangeRow row) {
        @Nullable Subject[] ofFile = subjectsOfFiles.computeIfAbsent(row.block(), block -> new Subject[block.names()]);
        int number = row.block().subjectNumber(row.index());
        Subject subject = ofFile[number];
        if (subject == null) {
            subject = subjects.computeIfAbsent(row.subject(), name -> {
                mention(name);
                String item = mappings.plainly(name);
                boolean hasRows = input.exchangeRows().containsKey(Words.key(item));
                return new Subject(
                        hasRows,
                        hasRows
                                || !item.equals(name)
                                || !ruleRows.ownOf(Words.key(item)).isEmpty());
            });
            ofFile[number] = subject;
        }
        return subject;
    }

    private void mention(Object value) {
        RowTexts.forEach(value, text -> mentioned.add(Words.key(text)));
    }

    private boolean standsAlone(String key, InputRow.Product product, ActivityRows rows) {
        InputRow.Activity activity = input.activities().get(key);
        if (mentioned.contains(key)
                || !product.name().isEmpty() && mentioned.contains(Words.key(product.name()))
                || key.equals(OrganisationDetails.ID)
                || activity != null && Boolean.FALSE.equals(activity.own())) {
            return false;
        }
        for (ExchangeRow row : input.exchangeRows().getOrDefault(key, List.of())) {
            if (row.isRefused()) {
                return false;
            }
        }
        return (!rows.exchangeRows().isEmpty()
                        || rows.ruleRows().stream().anyMatch(row -> !row.buys().isEmpty()))
                && ruleRows.of(key).stream().noneMatch(row -> row.isFarming() || row.allocates());
    }

    /** Whether it is the first to do any of the things that it does. */
    private boolean bringsNews(InputRow.Product product, ActivityRows rows, List<Sale> sales) {
        var ownership = new Ownership(input);
        InputRow.Activity activity = input.activities().get(rows.key());
        int kind = numberOf(List.of(product.standard(), product.kind()));
        int placed = numberOf(List.of(kind, ownership.locationOf(rows.key())));
        boolean news = seen.add(List.of(
                placed,
                Words.key(product.details().group()),
                activity != null && !activity.ratings().isUnknown()));
        String site = ownership.siteOf(rows.key());
        news |= seen.add(List.of(kind, site));
        for (Sale sale : sales) {
            news |= seen.add(List.of(kind, sale.site().isEmpty() ? site : Words.key(sale.site()), sale.year()));
        }
        for (RuleRow row : rows.ruleRows()) {
            news |= isNew(row, placed);
        }
        for (ExchangeRow row : input.exchangeRows().getOrDefault(rows.key(), List.of())) {
            Subject subject = subjectOf(row);
            // A component lies where its takers do, and an emission is characterised for its place.
            long taker = subject.hasRows || row.isEmission() ? placed : kind;
            boolean counts =
                    row.amount() != 0 && rows.years().include(row.attributes().year());
            news |= subject.add(taker << Integer.SIZE | 2L * kindOf(row, subject) + (counts ? 1 : 0));
        }
        return news;
    }

    private boolean isNew(RuleRow row, int placed) {
        BitSet takers = wideRowsSeen.get(row);
        if (takers == null && input.products().containsKey(Words.key(row.id()))) {
            return seen.add(List.of(
                    placed,
                    row.header().table(),
                    row.topic(),
                    row.buys(),
                    row.takes(),
                    row.item(),
                    row.unitTaken(),
                    kindOf(row.attributes(), true)));
        }
        boolean isNew = takers == null || !takers.get(placed);
        wideRowsSeen.computeIfAbsent(row, key -> new BitSet()).set(placed);
        return isNew;
    }

    /** A component takes its mass from the rows that take it. */
    private int kindOf(ExchangeRow row, Subject subject) {
        double kilograms = row.attributes().terms().partKilograms();
        int kind = kindOf(row.attributes(), subject.mayTakeUnit || row.isEmission());
        return subject.hasRows && kilograms != 0 ? numberOf(List.of(kind, kilograms)) : kind;
    }

    private int kindOf(ExchangeAttributes how, boolean byUnit) {
        Map<ExchangeAttributes, Integer> kindsOfRow = byUnit ? kindsByUnit : kindsByDimension;
        Integer known = kindsOfRow.get(how);
        if (known == null) {
            known = numberOf(List.of(
                    byUnit ? how.unit() : how.unit().dimension(),
                    String.valueOf(how.stage()),
                    String.valueOf(how.fate()),
                    how.compartment(),
                    how.location(),
                    how.year(),
                    how.ratings().isUnknown(),
                    how.cutOff().isEmpty(),
                    how.terms().material()));
            kindsOfRow.put(how, known);
        }
        return known;
    }

    private int numberOf(List<Object> kind) {
        return numbers.computeIfAbsent(kind, key -> numbers.size());
    }
}
