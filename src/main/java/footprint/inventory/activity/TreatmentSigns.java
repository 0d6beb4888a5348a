package footprint.inventory.activity;

import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputData;
import footprint.input.table.BrightwayMark;
import footprint.inventory.background.BackgroundDataset;
import footprint.inventory.background.DatasetNodes;
import footprint.inventory.index.NameResolver;
import footprint.inventory.system.Node;
import java.util.List;

/** Turns the sign of an input in Brightway's layout that draws on a treatment in another file, where a minus sign means a burden. */
record TreatmentSigns(InputData input, DatasetNodes datasets) {

    /** The factor from the row's amount to units of its target. A mapping with a negative factor has turned the sign already. */
    double factorOf(ExchangeRow row, NameResolver.Target named) {
        boolean marked = BrightwayMark.TECHNOSPHERE.isOn(row.header()) || BrightwayMark.SUBSTITUTION.isOn(row.header());
        return marked && named.factor() > 0 && turns(row, named.node()) ? -named.factor() : named.factor();
    }

    private boolean turns(ExchangeRow row, Node target) {
        String key = Words.key(target.id());
        if (target.kind() != Node.Kind.DATASET) {
            return input.outputs().getOrDefault(key, List.of()).stream()
                    .anyMatch(output -> BrightwayMark.TREATMENT.isOn(output.header()));
        }
        DatasetExchange reference = datasets.background()
                .withId(key)
                .filter(BackgroundDataset::treats)
                .map(BackgroundDataset::reference)
                .orElse(null);
        // A treatment that takes in +1 may be drawn on with either sign.
        return reference != null
                && (reference.amount() < 0 || row.amount() < 0 == BrightwayMark.TECHNOSPHERE.isOn(row.header()));
    }
}
