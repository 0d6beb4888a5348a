package footprint.inventory.background;

import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetFlow;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.rows.Mapping;
import footprint.inventory.flows.FlowMapper;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An exchange of a dataset that could not be counted, or is in doubt, and why.
 *
 * @param amount per unit of the dataset
 * @param detail a sentence on this very flow, or ""
 */
public record Gap(Kind kind, DatasetFlow flow, double amount, String detail) {
    private static final int NAMED = 8;
    private static final String LISTED = " mappings-to-confirm.csv lists them: ";
    private static final String OR_ACCEPT = ", or write none there and give a reason.";

    public enum Kind {
        UNKNOWN_FLOW("These flows match no EF flow and were left out"),
        FLOW_UNIT("These flows were left out, as their units are not stated or do not convert to EF's"),
        FAULTY_MAPPING("The mappings of these flows cannot be applied"),
        MISSING_AMOUNT("These exchanges have no amount"),
        UNCONVERTED_UNIT("The units of some amounts are in doubt"),
        UNLINKED_INPUT("No process makes these inputs"),
        SEVERAL_PROVIDERS("Several processes provide these flows"),
        UNTREATED_WASTE("No process treats these outputs"),
        UNALLOCATED_COPRODUCT("These co-products have no allocation, so the main product was given all the burdens"),
        PROVIDER_UNIT("The units of these flows do not convert to their provider's"),
        EMPTY_INVENTORY(
                "No elementary flow and no linked input is counted for these, so all their categories are unknown"),
        EMPTY_PROVIDER("The datasets of these inputs are empty"),
        REGIONAL_FACTOR("The regional factors of these flows are not built in"),
        COMPARTMENT_FACTOR(
                "The compartments of these flows are not built in, so the factors of the unspecified one were used"),
        WATER_PLACES(
                "This water is released in another place than any is taken from, so the two sides have different factors"),
        ELEMENTARY_REFERENCE("The reference is an elementary flow, which was not characterised"),
        AGAINST_DIRECTION(
                "These flows run against their usual direction, as an emission listed as an input does, and count as credits"),
        ASSUMED_FOSSIL("These flows do not say whether their carbon is fossil, and count as fossil");

        private final String meaning;

        Kind(String meaning) {
            this.meaning = meaning;
        }

        /** A doubt is named, but leaves the dataset complete. */
        boolean isDoubt() {
            return this == AGAINST_DIRECTION || this == ASSUMED_FOSSIL;
        }

        /** Whether an elementary flow may be missing from the scores. */
        boolean losesFlow() {
            return this == UNKNOWN_FLOW || this == FLOW_UNIT || this == FAULTY_MAPPING || this == MISSING_AMOUNT;
        }

        private String advice(Method method) {
            String download = method.edition().builtIn() ? " " + Method.DOWNLOAD : "";
            return switch (this) {
                case UNKNOWN_FLOW -> LISTED + "name the EF flow in the column to" + OR_ACCEPT + download;
                case FLOW_UNIT ->
                    LISTED
                            + "name the EF flow in the column to, and give the unit or a factor. Unless it is a main flow, you may instead write none there and give a reason.";
                case UNLINKED_INPUT, SEVERAL_PROVIDERS, UNTREATED_WASTE ->
                    LISTED + "name the provider in the column to" + OR_ACCEPT;
                case PROVIDER_UNIT ->
                    LISTED + "name the provider in the column to, with a factor to its unit" + OR_ACCEPT;
                case EMPTY_INVENTORY, EMPTY_PROVIDER ->
                    LISTED + "name a dataset that stands in for each in the column to" + OR_ACCEPT;
                case UNALLOCATED_COPRODUCT ->
                    LISTED
                            + "to accept that, write none in the column to and give a reason. For a waste, name its treatment there.";
                case MISSING_AMOUNT, WATER_PLACES, ELEMENTARY_REFERENCE ->
                    " Have the dataset corrected. Or accept the gap in mappings-to-confirm.csv, with none in the column to and a reason.";
                case UNCONVERTED_UNIT ->
                    LISTED + "if those flows do not matter, write none in the column to and give a reason.";
                case REGIONAL_FACTOR, COMPARTMENT_FACTOR -> download;
                case AGAINST_DIRECTION -> " If that is a slip, have the dataset corrected.";
                case ASSUMED_FOSSIL ->
                    " That overstates wood and crops. To settle it, map the flow to its fossil or biogenic EF flow in the mappings table.";
                case FAULTY_MAPPING -> "";
            };
        }
    }

    Gap(Kind kind, DatasetFlow flow, double amount) {
        this(kind, flow, amount, "");
    }

    /** Whether a reader's defect is a gap that the user may accept for the dataset as a whole. */
    public static boolean isAcceptable(Problem defect) {
        return defect.code().equals(Words.label(Kind.UNCONVERTED_UNIT));
    }

    /** What to ask the user, unless no row of the mappings table could close it. */
    Optional<UnmatchedName> question(Cell place) {
        if (kind.isDoubt() || kind == Kind.REGIONAL_FACTOR || kind == Kind.COMPARTMENT_FACTOR) {
            return Optional.empty();
        }
        boolean ofFlow = FlowMapper.mayBeElementary(flow)
                && (kind.losesFlow() || kind == Kind.WATER_PLACES || kind == Kind.ELEMENTARY_REFERENCE);
        boolean namedById = !flow.id().isEmpty() && !Words.key(flow.id()).equals(Words.key(flow.name()));
        return Optional.of(new UnmatchedName(
                ofFlow ? Mapping.Kind.FLOW : Mapping.Kind.ITEM,
                namedById ? flow.id() : flow.name(),
                ofFlow ? flow.compartment() : "",
                Units.parse(flow.unit()).map(Unit::symbol).orElse(""),
                flow.name(),
                place));
    }

    /** The indicators that are unknown for want of its flow. */
    Set<Indicator> emptied(FlowMapper mapper) {
        return isLostFlow() ? mapper.relevanceOf(flow).emptied() : Set.of();
    }

    /** A main flow with no amount can be neither mapped nor accepted. */
    boolean needsCorrection(FlowMapper mapper) {
        return kind == Kind.MISSING_AMOUNT && !emptied(mapper).isEmpty();
    }

    private boolean isLostFlow() {
        return kind.losesFlow() && FlowMapper.mayBeElementary(flow);
    }

    /** Says what gaps of one kind are, main flows first and then the largest, what they touch and what to do. */
    static String describe(List<Gap> gaps, Background background) {
        FlowMapper mapper = background.mapper();
        Kind kind = gaps.get(0).kind;
        var largest = new HashMap<DatasetFlow, Gap>();
        gaps.forEach(gap -> largest.merge(
                gap.flow, gap, (one, other) -> Math.abs(other.amount) > Math.abs(one.amount) ? other : one));
        record Ranked(Gap gap, boolean minor, double size) {}
        List<Gap> ranked = largest.values().stream()
                .map(gap -> new Ranked(
                        gap,
                        gap.emptied(mapper).isEmpty(),
                        -Math.abs(gap.amount)
                                * Units.parse(gap.flow.unit()).map(Unit::size).orElse(1.0)))
                .sorted(Comparator.comparing(Ranked::minor)
                        .thenComparingDouble(Ranked::size)
                        .thenComparing(each -> each.gap.flow.toString()))
                .map(Ranked::gap)
                .toList();
        var touched = new LinkedHashSet<Indicator>();
        var emptied = EnumSet.noneOf(Indicator.class);
        ranked.stream().filter(Gap::isLostFlow).forEach(gap -> {
            touched.addAll(new TreeSet<>(mapper.relevanceOf(gap.flow).touched()));
            emptied.addAll(gap.emptied(mapper));
        });
        return "%s: %s%s.%s%s%s"
                .formatted(
                        kind.meaning,
                        ranked.stream().limit(NAMED).map(Gap::title).collect(Collectors.joining("; ")),
                        ranked.size() > NAMED ? "; and %d more".formatted(ranked.size() - NAMED) : "",
                        touched.isEmpty() ? "" : " They may touch %s.".formatted(columns(touched)),
                        emptied.isEmpty()
                                ? ""
                                : " These stay empty until their main flows are %s, as none does not accept a main flow: %s."
                                        .formatted(
                                                kind == Kind.MISSING_AMOUNT ? "given amounts in the file" : "mapped",
                                                columns(emptied)),
                        gaps.stream().allMatch(gap -> gap.needsCorrection(mapper))
                                ? ""
                                : kind.advice(background.method()));
    }

    /** The limitation that the report lists. */
    String accepted(Mapping row) {
        return "Accepted gap (%s): %s. Reason: %s"
                .formatted(Words.label(kind).replace('-', ' '), title(), row.reason());
    }

    private String title() {
        String size = Double.isNaN(amount) || kind == Kind.EMPTY_INVENTORY
                ? ""
                : (String.format(Locale.ROOT, "%.3g ", amount) + flow.unit()).strip();
        String facts = Stream.of(size, flow.compartment(), detail.replaceFirst("\\.$", ""))
                .filter(fact -> !fact.isEmpty())
                .collect(Collectors.joining(", "));
        return (flow.name().isEmpty() ? flow.id() : flow.name()) + (facts.isEmpty() ? "" : " (" + facts + ")");
    }

    private static String columns(Set<Indicator> indicators) {
        return indicators.containsAll(Indicator.CATEGORIES)
                ? "any category"
                : indicators.stream()
                        .filter(Indicator.CATEGORIES::contains)
                        .map(Indicator::column)
                        .collect(Collectors.joining(", "));
    }
}
