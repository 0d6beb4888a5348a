package footprint.input.format.simapro;

import footprint.basics.problem.Words;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.FlowType;
import footprint.input.format.SharedValues;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/** Works out, once for each item of an export, its flow, its direction and what converts its amounts. */
final class ExportFlows {
    private final Export export;
    private final Set<String> made;
    private final Set<String> treated;
    private final SharedValues shared;
    private final Map<ProcessBlock.Item, Use> uses = new IdentityHashMap<>();

    /** The factor converts the unit, and is negative for a credit. */
    record Use(DatasetFlow flow, boolean input, double factor) {}

    /** The sets hold the keys of what the processes beside it make and treat. */
    ExportFlows(Export export, Set<String> made, Set<String> treated, SharedValues shared) {
        this.export = export;
        this.made = made;
        this.treated = treated;
        this.shared = shared;
    }

    Use of(ProcessBlock.Item item) {
        return uses.computeIfAbsent(item, key -> key.section().isElementary() ? elementary(key) : product(key));
    }

    private Use elementary(ProcessBlock.Item item) {
        UnitTable.Conversion unit = export.units().toReference(item.unit());
        String key = Words.key(item.name());
        var flow = new DatasetFlow(
                key,
                item.name(),
                FlowType.ELEMENTARY,
                unit.unit(),
                item.section().title() + (item.subCompartment().isEmpty() ? "" : "/" + item.subCompartment()),
                "",
                export.casNumbers().getOrDefault(new Export.Substance(item.section(), key), ""));
        return new Use(shared.of(flow), item.section() == Section.RESOURCES, unit.factor());
    }

    private Use product(ProcessBlock.Item item) {
        UnitTable.Conversion unit = export.units().toKnown(item.unit());
        String key = Words.key(item.name());
        Section section = item.section();
        // SimaPro links by the name alone, and a positive amount uses the supplier, whichever section it stands in.
        boolean waste =
                switch (section) {
                    case PRODUCTS -> false;
                    case WASTE_TREATMENT -> true;
                    case WASTE_TO_TREATMENT -> treated.contains(key) || !made.contains(key);
                    default -> treated.contains(key) && !made.contains(key);
                };
        boolean isReference = section == Section.PRODUCTS || section == Section.WASTE_TREATMENT;
        return new Use(
                shared.of(DatasetFlow.of(key, item.name(), waste ? FlowType.WASTE : FlowType.PRODUCT, unit.unit())),
                isReference == waste,
                section == Section.AVOIDED_PRODUCTS ? -unit.factor() : unit.factor());
    }
}
