package footprint.inventory.flows;

import footprint.basics.method.Flow;
import footprint.basics.process.DatasetFlow;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Matches a flow by the built-in table, and else by one exact match of compartment and name or CAS number. */
record NameMatcher(EfFlows flows) {
    private static final Pattern LAND =
            Pattern.compile("(?is)(?:land )?(?:occupation|transformation), (?:(from|to),? )?(.*)");
    private static final Pattern EF_LAND = Pattern.compile("(?is)(?:(from|to) )?(.*)");
    private static final Pattern ISOTOPE = Pattern.compile("[A-Za-z]+-\\d+m?");
    private static final Compartment OF_LAND = Compartment.of("land");

    static boolean isLand(FlowName name, Compartment compartment) {
        return compartment.medium() == Compartment.Medium.LAND
                || LAND.matcher(name.text()).matches()
                || name.text().equalsIgnoreCase("land use");
    }

    Optional<FlowMatch> byName(DatasetFlow flow, FlowName name, Compartment compartment) {
        if (isLand(name, compartment)) {
            return land(flow, name, compartment);
        }
        if (isWaterOutsideScarcity(name, compartment)) {
            return Optional.of(FlowMatch.without(
                    FlowMatch.Basis.NO_FACTOR, "Only fresh water in rivers, lakes and aquifers has a factor."));
        }
        return first(flow, name, compartment, "", name.spellings(compartment.medium() == Compartment.Medium.RESOURCE));
    }

    /** For the few flows of older lists that the table has by UUID, since a dataset may give nothing else. */
    Optional<FlowMatch> byOlderUuid(DatasetFlow flow, FlowName name) {
        return flow.id().length() == 36
                ? first(flow, name, Compartment.of("air"), "", List.of(flow.id()))
                : Optional.empty();
    }

    /** A CAS number does not tell an ore from its metal, an isotope from its element, or the kinds of carbon and water apart. */
    Optional<FlowMatch> byCas(DatasetFlow flow, FlowName name, Compartment compartment) {
        if (!compartment.medium().isEmission()
                || ISOTOPE.matcher(name.text()).matches()
                || !Relevance.of(flow).emptied().isEmpty()) {
            return Optional.empty();
        }
        return flows.withCas(flow.cas(), compartment)
                .map(found ->
                        FlowMatch.of(FlowMatch.Basis.CAS, found, FlowConversion.stated(flow.unit(), name, found), ""));
    }

    private static boolean isWaterOutsideScarcity(FlowName name, Compartment compartment) {
        return name.text().equalsIgnoreCase("water")
                && List.of("sea", "air", "Emissions to sea water").contains(compartment.ef());
    }

    /** The US federal list has one flow for all land, and gives the class as its compartment. */
    private Optional<FlowMatch> land(DatasetFlow flow, FlowName name, Compartment compartment) {
        if (name.text().equalsIgnoreCase("land use")) {
            return first(
                    flow,
                    name,
                    OF_LAND,
                    "",
                    List.of(
                            List.of("ground", "land", "terrestrial").contains(compartment.last())
                                    ? "unspecified"
                                    : compartment.last()));
        }
        return Stream.of(LAND, EF_LAND)
                .map(pattern -> pattern.matcher(name.text()))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(parts -> first(
                        flow,
                        name,
                        OF_LAND,
                        parts.group(1) == null ? "" : parts.group(1) + " ",
                        FlowName.withoutFillers(parts.group(2))));
    }

    private Optional<FlowMatch> first(
            DatasetFlow flow, FlowName name, Compartment compartment, String prefix, List<String> spellings) {
        return spellings.stream()
                .flatMap(spelling -> BuiltInNames.of(spelling, compartment.medium())
                        .flatMap(entry -> byTable(flow, name, compartment, prefix, entry))
                        .or(() -> flows.named(prefix + spelling, compartment)
                                .map(found -> placed(
                                        FlowMatch.of(
                                                FlowMatch.Basis.NAME,
                                                found,
                                                FlowConversion.usual(flow.unit(), name, found),
                                                ""),
                                        compartment)))
                        .stream())
                .findFirst();
    }

    private Optional<FlowMatch> byTable(
            DatasetFlow flow, FlowName name, Compartment compartment, String prefix, BuiltInNames.Entry entry) {
        for (String target : entry.targets()) {
            if (target.equals(BuiltInNames.NO_FACTOR)) {
                return Optional.of(FlowMatch.without(FlowMatch.Basis.NO_FACTOR, entry.reason()));
            }
            Flow found = flows.named(prefix + target, compartment).orElse(null);
            if (found != null) {
                FlowMatch match = FlowMatch.of(
                        FlowMatch.Basis.BUILT_IN,
                        found,
                        entry.needsEnergy()
                                ? FlowConversion.stated(flow.unit(), name, found)
                                : FlowConversion.usual(flow.unit(), name, found),
                        entry.reason());
                return Optional.of(
                        placed(entry.assumed() ? match.with(FlowMatch.Caveat.ASSUMED_FOSSIL) : match, compartment));
            }
        }
        return Optional.empty();
    }

    FlowMatch placed(FlowMatch match, Compartment compartment) {
        Flow found = match.flow();
        return found != null && flows.standsIn(found, compartment)
                ? match.with(FlowMatch.Caveat.GENERAL_COMPARTMENT)
                : match;
    }
}
