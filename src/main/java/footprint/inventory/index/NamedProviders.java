package footprint.inventory.index;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetFlow;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.Mapping;
import footprint.input.rows.Mappings;
import footprint.inventory.background.BackgroundDataset;
import footprint.inventory.background.UserProviders;
import footprint.inventory.system.Node;
import java.util.List;
import java.util.Optional;

/** Finds the providers that the user's tables name for a database's flows. */
public record NamedProviders(Catalogue catalogue, InputData input) implements UserProviders {
    @Override
    public Optional<Node> itemFor(String flowKey) {
        return catalogue.itemFor(flowKey);
    }

    @Override
    public Optional<Mapped> mappedFor(DatasetFlow flow) throws Refusal {
        Mappings mappings = catalogue.mappings();
        for (String name : mappings.isEmpty() ? List.<String>of() : List.of(flow.id(), flow.name())) {
            Mapping row = mappings.of(
                            Mapping.Kind.ITEM,
                            name,
                            "",
                            Units.parse(flow.unit()).orElse(Unit.UNKNOWN),
                            Cell.wholeFile("mappings"))
                    .orElse(null);
            if (row != null) {
                return Optional.of(new Mapped(catalogue.named(row.to(), row, "to"), row));
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean treats(Node provider) {
        List<InputRow.Supply> sources = input.supply().getOrDefault(Words.key(provider.id()), List.of());
        return provider.kind() == Node.Kind.DATASET
                ? isTreatment(provider.id())
                : !sources.isEmpty() && sources.stream().allMatch(source -> isTreatment(catalogue.idOf(source.from())));
    }

    private boolean isTreatment(String id) {
        return catalogue
                .datasets()
                .background()
                .withId(Words.key(id))
                .filter(BackgroundDataset::treats)
                .isPresent();
    }
}
