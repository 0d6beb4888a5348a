package footprint.inventory;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.inventory.activity.UnitProcess;
import footprint.inventory.index.LinkContext;
import footprint.inventory.shares.CoproductShares;
import footprint.inventory.shares.PriceCheck;
import footprint.inventory.system.DataFlags;
import footprint.standards.allocation.AllocationRule;

/** The second phase of linking: gives each output of an activity its share of the activity's totals (PEF method, 4.5). */
public final class Allocator {
    private final LinkingParts parts;
    private final LinkContext context;
    private final CoproductShares shares;

    private Allocator(LinkingParts parts) {
        this.parts = parts;
        context = parts.context();
        shares = new CoproductShares(
                context,
                parts.standardsInUse(),
                parts.suppliers(),
                parts.parameters(),
                parts.settings().pigMeatRatio());
    }

    public static AllocatedActivities allocate(LinkedActivities activities) {
        var allocator = new Allocator(activities.parts.take());
        allocator.parts.processes().values().forEach(allocator::allocate);
        return new AllocatedActivities(allocator.parts, allocator.shares, activities.operations, activities.overheads);
    }

    private void allocate(UnitProcess process) {
        String key = process.activityRows.key();
        Cell fault = context.faults().get(key);
        if (fault != null) {
            context.system().flag(process.totals, DataFlags.errorAt(fault));
        }
        try {
            if (process.totals.flags().error() == null) {
                process.checkComplete(parts.rowsByActivity().keySet());
            }
            if (fault == null && !process.lacksAnOutput) {
                for (UnitProcess.Produced output : process.outputs.values()) {
                    if (!output.rows.get(0).allocationData().substitutes().isEmpty()) {
                        process.substitute(output, parts.catalogue());
                    }
                }
                InputRow.Activity declared = parts.populations().declaration(process);
                shares.allocate(process, declared);
                if (Words.key(declared.allocation()).equals(Words.label(AllocationRule.ECONOMIC))
                        && parts.populations().site(key).isEmpty()) {
                    PriceCheck.of(process, declared).ifPresent(context.problems()::add);
                }
            }
        } catch (Refusal refusal) {
            context.withhold(process.totals, refusal);
        }
        process.flag(process.totals.flags());
        if (process.totals.flags().error() == null) {
            return;
        }
        process.tieUnallocated();
        if (process.outputs.isEmpty()) {
            // No output has a node to carry the error, so the items that the rows name are marked as faulty.
            requireNonNull(context.input().outputs().get(key)).stream()
                    .map(row -> Words.key(row.item()))
                    .filter(item -> !parts.populations().isSiteOf(key, item))
                    .forEach(item -> context.diagnostics().fault(item, process.totals.source()));
        }
    }
}
