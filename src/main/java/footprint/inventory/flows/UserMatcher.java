package footprint.inventory.flows;

import footprint.basics.method.Flow;
import footprint.basics.method.Method;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.FlowType;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.rows.Mapping;
import footprint.input.rows.Mappings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Matches a flow by the user's mappings table. */
record UserMatcher(Method method, Mappings mappings, NameMatcher names) {
    Optional<FlowMatch> match(DatasetFlow flow, FlowName name, Compartment compartment, boolean isKnown) {
        try {
            Mapping row = rowOf(flow.id(), flow)
                    .filter(found -> isForFlows(found, flow, isKnown))
                    .orElse(null);
            if (row == null && FlowMapper.mayBeElementary(flow)) {
                // A row for a bare name is meant for someone else's spelling, not for EF's own flow of that name.
                row = rowOf(flow.name(), flow)
                        .filter(found -> isForFlows(found, flow, isKnown)
                                && (!found.compartment().isEmpty()
                                        || method.flow(flow.id()).isEmpty()))
                        .orElse(null);
            }
            String location =
                    name.withoutPlace().map(FlowName.Located::location).orElse("");
            return Optional.ofNullable(row)
                    .map(found -> apply(found, flow, name, compartment).at(location));
        } catch (Refusal refusal) {
            return FlowMapper.mayBeElementary(flow)
                    ? Optional.of(FlowMatch.without(
                            FlowMatch.Basis.FAULTY_MAPPING, refusal.problem().message()))
                    : Optional.empty();
        }
    }

    /** A row for the narrowest compartment comes first. */
    private Optional<Mapping> rowOf(String name, DatasetFlow flow) throws Refusal {
        Optional<Mapping> row = Optional.empty();
        for (String compartment : FlowMapper.compartmentsOf(flow)) {
            row = mappings.of(
                    Mapping.Kind.FLOW,
                    name,
                    compartment,
                    Units.parse(flow.unit()).orElse(Unit.UNKNOWN),
                    Cell.wholeFile(""));
            if (row.isPresent() && !row.get().compartment().isEmpty()) {
                break;
            }
        }
        return row;
    }

    /** A row of no kind may be meant for an item of the same name. Where the flow needs a mapping, it is more likely misspelt. */
    private boolean isForFlows(Mapping row, DatasetFlow flow, boolean isKnown) {
        boolean byUuid = !Words.key(row.id()).equals(Words.key(flow.name()));
        boolean toFlow = !method.called(row.to()).isEmpty();
        return row.kind() != null
                || (flow.type() == FlowType.ELEMENTARY
                        ? byUuid || toFlow || !isKnown
                        : toFlow && (byUuid || flow.type() == FlowType.UNKNOWN));
    }

    private FlowMatch apply(Mapping row, DatasetFlow flow, FlowName name, Compartment compartment) {
        Compartment wanted = row.toCompartment().isEmpty() ? compartment : Compartment.of(row.toCompartment());
        List<Flow> exact = method.match(row.to(), row.toCompartment());
        boolean keepsCompartment = row.toCompartment().isEmpty()
                && method.flow(Words.key(row.to())).isEmpty();
        Optional<Flow> only = exact.size() == 1 ? Optional.of(exact.get(0)) : Optional.empty();
        Optional<Flow> within = names.flows().named(row.to(), wanted);
        Flow target = (keepsCompartment
                        ? within.or(() -> only.filter(found ->
                                !wanted.medium().isEmission() || !found.group().equals("Emissions")))
                        : only.or(() -> within))
                .orElse(null);
        if (target == null) {
            return FlowMatch.without(
                    FlowMatch.Basis.FAULTY_MAPPING,
                    "At %s, '%s' is not one EF flow: check it, and give to_compartment."
                            .formatted(row.cell("to"), row.to()));
        }
        FlowMatch match = FlowMatch.of(
                FlowMatch.Basis.MAPPINGS,
                target,
                factor(row, flow.unit(), name, target),
                row.idCell().toString());
        if (!match.isResolved()) {
            return FlowMatch.without(
                    FlowMatch.Basis.FAULTY_MAPPING,
                    "At %s, give the factor to %s.".formatted(row.idCell(), target.unit()));
        }
        return keepsCompartment ? names.placed(match, wanted) : match;
    }

    /** Where the dataset gives no unit that we know, the row's unit says what it is. */
    private static OptionalDouble factor(Mapping row, String unit, FlowName name, Flow target) {
        Double stated = row.factor();
        boolean known = Units.parse(unit).isPresent();
        if (stated == null) {
            return FlowConversion.stated(
                    known || row.unit().equals(Unit.UNKNOWN) ? unit : row.unit().symbol(), name, target);
        }
        return known && !row.unit().equals(Unit.UNKNOWN)
                ? FlowConversion.times(FlowConversion.between(unit, row.unit().symbol()), stated)
                : OptionalDouble.of(stated);
    }
}
