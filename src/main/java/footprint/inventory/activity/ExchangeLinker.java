package footprint.inventory.activity;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.method.Flow;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeAttributes;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.ExchangeRowBlock;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowCounts;
import footprint.input.table.BillTerms;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.LinkContext;
import footprint.inventory.index.NameResolver;
import footprint.inventory.index.RepeatedRowCheck;
import footprint.inventory.index.StandardsInUse;
import footprint.inventory.system.Basis;
import footprint.inventory.system.CutOff;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns rows of inputs and emissions into exchanges: finds what each names, converts its unit and routes it to a
 * stage.
 */
public final class ExchangeLinker {
    private static final DataFlags CAPITAL_GOODS = DataFlags.of(new Finding(
            PefRequirement.CAPITAL_GOODS,
            Finding.Verdict.FAIL,
            "Capital goods are included, which needs an explanation in the field capital-goods of the study table."));

    private final LinkContext context;
    private final NameResolver names;
    private final MaterialLinker materials;
    private final TreatmentSigns treatments;
    private final StandardsInUse standards;

    /** The reporting interval in years. */
    private final double interval;

    private final UseOfMedia media;

    private final List<CutOff> cutOffs = new ArrayList<>();
    private final Set<String> withZeroFlow = new HashSet<>();

    /** Decides which node receives a row's exchange. */
    public interface Places {
        RowPlacement.Place of(InputRow.WithAttributes row, @Nullable Flow flow) throws Refusal;
    }

    /** Is told of each linked input, so that rules such as transport can build on it. */
    public interface Listener {
        void linked(ExchangeRow row, Node named, double units, LinkedActivity.Placed placed) throws Refusal;
    }

    public ExchangeLinker(
            LinkContext context,
            NameResolver names,
            MaterialLinker materials,
            StandardsInUse standards,
            UseOfMedia media,
            double interval) {
        this.context = context;
        this.names = names;
        this.materials = materials;
        treatments = new TreatmentSigns(context.input(), names.catalogue().datasets());
        this.standards = standards;
        this.interval = interval;
        this.media = media;
    }

    /** The keys of the activities that state a flow as 0, which leaves no exchange. */
    public Set<String> withZeroFlow() {
        return Set.copyOf(withZeroFlow);
    }

    /** The inputs that were left out so far. */
    public List<CutOff> cutOffs() {
        return List.copyOf(cutOffs);
    }

    public DataFlags link(ActivityRows activityRows, String location, Places places) {
        return link(activityRows, location, places, (row, named, units, placed) -> {});
    }

    /** Links an activity's rows, and returns the flags that their errors and cut-offs put on the activity. */
    public DataFlags link(ActivityRows activityRows, String location, Places places, Listener listener) {
        DataFlags flags = DataFlags.NONE;
        int cutBefore = cutOffs.size();
        RepeatedRowCheck repeats = isFromOneFile(activityRows.exchangeRows()) ? null : new RepeatedRowCheck();
        for (ExchangeRow row : activityRows.exchangeRows()) {
            DataFlags own = row.isRefused() ? DataFlags.errorAt(row.idCell()) : DataFlags.NONE;
            try {
                if (!row.subject().isEmpty()) {
                    link(row, activityRows, location, places, repeats, listener);
                }
            } catch (Refusal refusal) {
                own = DataFlags.report(refusal, context.problems());
            }
            context.diagnostics().count(own.error() == null ? RowCounts.Count.USED : RowCounts.Count.REFUSED, 1);
            flags = flags.and(own);
        }
        return cutOffs.size() == cutBefore
                ? flags
                : flags.and(CutOff.ofQuantities(activityRows.exchangeRows(), this::kilogramsOf));
    }

    /**
     * Whether every product that this activity is or makes follows a standard that counts packaging's end of life
     * where it is bought.
     */
    private boolean endsPackagingAtOnce(ActivityRows activityRows) {
        List<String> products = Stream.concat(
                        Stream.of(activityRows.key()),
                        activityRows.outputs().stream().map(output -> Words.key(output.item())))
                .filter(context.input().products()::containsKey)
                .toList();
        return !products.isEmpty()
                && products.stream().allMatch(key -> standards.ofId(key).endsPackagingAtOnce());
    }

    /** The mass of one unit of an input, or NaN if it is unknown. */
    private double kilogramsOf(ExchangeRow row) {
        try {
            NameResolver.Target named = names.of(row, "");
            return Math.abs(named.factor()) * named.node().measure().kilograms().orElse(Double.NaN);
        } catch (Refusal reportedAlready) {
            return Double.NaN;
        }
    }

    private static boolean isFromOneFile(List<ExchangeRow> rows) {
        ExchangeRowBlock file = rows.isEmpty() ? null : rows.get(0).block();
        for (ExchangeRow row : rows) {
            if (row.block() != file) {
                return false;
            }
        }
        return true;
    }

    private void link(
            ExchangeRow row,
            ActivityRows activityRows,
            String location,
            Places places,
            @Nullable RepeatedRowCheck repeats,
            Listener listener)
            throws Refusal {
        ExchangeAttributes attributes = row.attributes();
        // Up to the gate, a row with no location of its own takes its activity's.
        NameResolver.Target named = names.of(
                row, attributes.location().isEmpty() && row.stage().isUpToGate() ? location : attributes.location());
        Flow flow = named.flow();
        Node target = named.node();
        double factor = treatments.factorOf(row, named);
        if (row.isRefused()) {
            return;
        }
        RowPlacement.Place place = places.of(row, flow);
        if (repeats != null) {
            repeats.check(
                    row,
                    flow == null ? "item" : "flow",
                    row.subject(),
                    flow == null ? target : flow.uuid(),
                    row.stage(),
                    Words.key(attributes.output()),
                    attributes.year(),
                    Words.key(attributes.period()));
        }
        if (row.amount() * factor < 0 && flow == null) {
            context.problems()
                    .warn(
                            "negative-input",
                            row.cell("amount"),
                            Words.figure(row.amount()),
                            "A negative input was counted as a credit. Check that this is meant.");
        }
        if (row.amount() == 0 && flow != null) {
            withZeroFlow.add(activityRows.key());
        }
        if (row.amount() < 0 && flow != null) {
            context.problems()
                    .warn(
                            "negative-emission",
                            row.cell("amount"),
                            Words.figure(row.amount()),
                            "A negative amount of a flow was counted as a credit. Offsets and the uptake of CO2 by carbonation or soil may not count in a result (PEF method, 4.4.10 and 4.4.11): move such a row to the additional table.");
        }
        warnOfIdleRating(row, target);

        InputRow.Fate fate = attributes.fate() == InputRow.Fate.PACKAGING && endsPackagingAtOnce(activityRows)
                ? InputRow.Fate.WASTE
                : attributes.fate();
        boolean wasted = fate == null ? place.isOverhead() : fate == InputRow.Fate.WASTE;
        double part = attributes.serviceLife() == 0 ? 1 : interval / attributes.serviceLife();
        if (attributes.serviceLife() != 0) {
            context.system().flag(place.node(), CAPITAL_GOODS);
        }
        Exchange exchange = perUnit(
                activityRows,
                row,
                place,
                new Exchange(
                        wasted && target.kind() == Node.Kind.MATERIAL ? materials.asWaste(target) : target,
                        row.amount() * factor * part,
                        media.route(
                                place.routing(row.stage(), attributes.stage() != null, fate),
                                activityRows,
                                row.stage(),
                                attributes.fate(),
                                target),
                        row,
                        basisOf(attributes, named)));
        if (!attributes.cutOff().isEmpty()) {
            context.system().flag(place.node(), DataFlags.of(CutOff.ofReason(target, row)));
            cutOffs.add(new CutOff(place.node(), exchange));
            return;
        }
        context.system().add(place.node(), exchange);
        if (flow == null) {
            listener.linked(
                    row, target, row.amount() * factor * part, new LinkedActivity.Placed(place.node(), exchange));
        }
    }

    private static @Nullable Basis basisOf(ExchangeAttributes attributes, NameResolver.Target named) {
        if (attributes.serviceLife() != 0) {
            return Basis.rule("PEF 4.4.4", "the reporting interval's part of its service life");
        }
        BillTerms terms = attributes.terms();
        boolean weighed = terms.partKilograms() != 0
                && named.node().measure().unit().dimension()
                        != attributes.unit().dimension();
        if (named.basis() != null || terms.note().isEmpty() && !weighed) {
            return named.basis();
        }
        String mass = weighed ? "at %s kg a %s".formatted(Words.figure(terms.partKilograms()), attributes.unit()) : "";
        return new Basis(
                Basis.Kind.BILL,
                "",
                Stream.of(terms.note(), mass).filter(text -> !text.isEmpty()).collect(Collectors.joining(", ")));
    }

    /** Scales an exchange from its row's basis, such as a year's total, to one unit of the consumer node. */
    public Exchange perUnit(
            ActivityRows activityRows, InputRow.WithAttributes row, RowPlacement.Place place, Exchange stated) {
        if (row.attributes().year() == 0 && activityRows.years().chosen().size() > 1) {
            context.problems()
                    .warn(
                            "pooled-without-year",
                            row.idCell(),
                            row.id(),
                            "This row has no year, so it was counted in each of the pooled years.");
        }
        return stated.withAmount(stated.amount() * place.scale() * activityRows.weightOf(row));
    }

    private void warnOfIdleRating(ExchangeRow row, Node target) {
        ExchangeAttributes attributes = row.attributes();
        if (target.kind() != Node.Kind.DATASET && !attributes.fit().isUnknown()) {
            context.problems()
                    .warn(
                            "counts-nowhere",
                            row.cell(Double.isNaN(attributes.fit().technology()) ? "dataset_ger" : "dataset_ter"),
                            "",
                            "This row names no dataset, so the rating has no effect. Put it in the row that does, such as one of supply or materials.");
        }
    }

    public UseOfMedia media() {
        return media;
    }
}
