package footprint.inventory.rules;

import static java.util.Objects.requireNonNull;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Topic;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import footprint.input.rows.InputRow;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.LinkContext;
import footprint.inventory.index.UnitConversion;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import footprint.standards.api.Role;
import footprint.standards.api.RoleBinding;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the dataset that the user has bound to a role. A rule asks for a role, such as a truck, and the roles table
 * says which dataset fills it.
 */
public final class RoleBindings {
    private final LinkContext context;
    private final Catalogue catalogue;
    private final Map<List<String>, RoleBinding> bindings = new HashMap<>();

    /** What was found for each role and location, since a portfolio asks millions of times. */
    private final Map<String, Map<String, Optional<RoleBinding>>> found = new HashMap<>();

    private final Map<String, String> keys = new HashMap<>();
    private final Map<RoleBinding, Node> nodes = new IdentityHashMap<>();

    /** The errors that each missing role and location gave. */
    private final Map<List<String>, Set<Problem>> missing = new HashMap<>();

    private RoleBindings(LinkContext context, Catalogue catalogue) {
        this.context = context;
        this.catalogue = catalogue;
    }

    /** Makes a node for each row of the roles table, with an exchange to its dataset. */
    public static RoleBindings link(LinkContext context, Catalogue catalogue) {
        var roles = new RoleBindings(context, catalogue);
        roles.bindAll();
        return roles;
    }

    RoleBindings forLeaves(LinkContext theirs) {
        var roles = new RoleBindings(theirs, catalogue);
        roles.bindings.putAll(bindings);
        roles.nodes.putAll(nodes);
        return roles;
    }

    private void bindAll() {
        for (RoleBinding row : context.input().all(RoleBinding.class)) {
            String location = row.context().attributes().location();
            RoleBinding earlier = bindings.get(List.of(row.role().name(), location));
            if (row.dataset().isEmpty() || earlier != null && agree(earlier, row)) {
                continue;
            }
            Node node = context.system()
                    .node(
                            Node.Kind.ROLE,
                            (row.role().name() + " " + location).strip(),
                            row.idCell(),
                            row.role().measure());
            nodes.put(row, node);
            RoleBinding first = bindings.putIfAbsent(List.of(row.role().name(), location), row);
            try {
                if (first != null) {
                    throw new Refusal(
                            "defined-twice",
                            row.idCell(),
                            row.id(),
                            "This role is bound differently in %s. Keep one row.".formatted(first.idCell()));
                }
                bind(row, node);
            } catch (Refusal refusal) {
                context.system()
                        .flag(requireNonNull(nodes.get(first == null ? row : first)), context.refuse(row, refusal));
            }
        }
    }

    /** A later copy of the table to confirm repeats the rows of an earlier one. */
    private boolean agree(RoleBinding one, RoleBinding other) {
        boolean sameDataset = Words.key(one.dataset()).equals(Words.key(other.dataset()))
                || !catalogue.idOf(one.dataset()).isEmpty()
                        && catalogue.idOf(one.dataset()).equals(catalogue.idOf(other.dataset()));
        return sameDataset
                && Objects.equals(one.utilisation(), other.utilisation())
                && Objects.equals(one.capacity(), other.capacity())
                && one.context()
                        .attributes()
                        .fit()
                        .equals(other.context().attributes().fit())
                && (!one.isGap() || one.reason().isEmpty() == other.reason().isEmpty());
    }

    private void bind(RoleBinding row, Node node) throws Refusal {
        if (row.isGap() && !row.reason().isEmpty()) {
            context.system()
                    .flag(
                            node,
                            DataFlags.of(new Finding(
                                    PefRequirement.SECONDARY_DATA,
                                    Topic.of("role " + node.id()),
                                    Finding.Verdict.NOT_CHECKED,
                                    "Accepted gap: %s was left out. Reason: %s"
                                            .formatted(row.role().description(), row.reason()))));
            return;
        }
        if (row.isGap()) {
            context.system().flag(node, DataFlags.gapAt(row.cell("dataset")));
            context.problemsIfUsed()
                    .add(
                            Problem.warning(
                                    "data-gap",
                                    row.cell("dataset"),
                                    row.dataset(),
                                    "The role %s has no dataset, so it was left out and the products that need it are incomplete. Name a dataset, or accept the gap by saying why in the column reason."
                                            .formatted(row.role().name())),
                            node);
            return;
        }
        Node target = catalogue.find(
                row.dataset(),
                row.cell("dataset"),
                row.capacity() == null ? node.measure().unit() : Unit.UNKNOWN);
        Double capacity = row.capacity();
        double units;
        try {
            units = capacity != null ? 1 / capacity : UnitConversion.of(target, node.measure(), row.cell("dataset"));
        } catch (Refusal refusal) {
            throw refusal.because("Or give in the column capacity how many %s one unit of it serves."
                    .formatted(node.measure().unit()));
        }
        for (Catalogue.Taken taken : catalogue.takenFor(target, row)) {
            context.system()
                    .add(
                            node,
                            new Exchange(
                                    taken.node(),
                                    units * taken.units(),
                                    (taken.node().kind() == Node.Kind.MATERIAL
                                                            && row.role().isTreatment()
                                                    ? StageRouting.keeping()
                                                    : StageRouting.into(StageBucket.SUPPLIED))
                                            .and(StageBucket.MATERIAL_END, StageBucket.SUPPLIED),
                                    row));
        }
    }

    boolean isBound(Role role) {
        return bindings.containsKey(List.of(role.name(), ""));
    }

    /** The row for the location, or else for its country, or else the one with no location. */
    Optional<RoleBinding> binding(Role role, String location) {
        return found.computeIfAbsent(role.name(), name -> new HashMap<>())
                .computeIfAbsent(
                        location,
                        asked -> Stream.of(location, location.replaceFirst("^([A-Z]{2})-[A-Z].*", "$1"), "")
                                .map(place -> bindings.get(List.of(role.name(), place)))
                                .filter(Objects::nonNull)
                                .findFirst());
    }

    /** The error in a refused row of this role, which has been reported. */
    @Nullable
    Cell fault(Role role) {
        return context.faults().isEmpty()
                ? null
                : context.faults().get(keys.computeIfAbsent(role.name(), RoleBinding.TABLE.table()::keyOf));
    }

    Node node(Role role, String location, InputRow asking) throws Refusal {
        RoleBinding row = binding(role, location).orElseThrow(() -> refuse(role, location, asking));
        if (role.isGridMix()
                && !location.isEmpty()
                && row.context().attributes().location().isEmpty()) {
            context.problems()
                    .warn(
                            "regional-mix",
                            asking.idCell(),
                            location,
                            "The roles table has no %s for %s, so the regional one in %s was used, which the method allows as a last resort (4.4.2.1)."
                                    .formatted(role.name(), location, row.idCell()));
        }
        return requireNonNull(nodes.get(row));
    }

    private Refusal refuse(Role role, String location, InputRow asking) {
        var refusal = new Refusal(
                "unbound-role",
                asking.idCell(),
                asking.id(),
                "This row needs a dataset for: %s. Add a row to the roles table with the role %s%s and a dataset per %s, or the dataset none to declare a gap. A run writes that row, with candidates, in roles-to-confirm.csv."
                        .formatted(
                                role.description(),
                                role.name(),
                                location.isEmpty() || !role.isGridMix() ? "" : ", the location " + location,
                                role.measure().unit()));
        missing.computeIfAbsent(List.of(role.name(), role.isLocal() ? location : ""), key -> new HashSet<>())
                .add(refusal.problem().asWarning());
        return refusal;
    }

    /** Only those that were reported, since a role that only another standard would need is not missed. */
    List<UnboundRole> unbound() {
        if (missing.isEmpty()) {
            return List.of();
        }
        Set<Problem> reported = context.problems().list().stream()
                .filter(problem -> problem.code().equals("unbound-role"))
                .flatMap(Problem::unfolded)
                .map(Problem::asWarning)
                .collect(Collectors.toSet());
        List<String> order = List.copyOf(Role.names());
        return missing.entrySet().stream()
                .flatMap(needed -> needed.getValue().stream()
                        .filter(reported::contains)
                        .map(Problem::cell)
                        .min(Comparator.naturalOrder())
                        .map(first -> new UnboundRole(
                                Role.of(needed.getKey().get(0)), needed.getKey().get(1), first))
                        .stream())
                .sorted(Comparator.comparingInt((UnboundRole unbound) ->
                                order.indexOf(unbound.role().name()))
                        .thenComparing(UnboundRole::location))
                .toList();
    }
}
