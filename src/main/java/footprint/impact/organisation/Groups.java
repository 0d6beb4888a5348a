package footprint.impact.organisation;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.impact.solve.FinalDemand;
import footprint.input.rows.InputRow;
import footprint.input.table.Header;
import footprint.input.table.Table;
import footprint.inventory.sites.Sales;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StudiedProduct;
import footprint.inventory.system.UnitBasis;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Each product group as the mean of its members, weighted by what was sold. */
public final class Groups {
    private static final Table KIND = Table.of("group", "group");

    private Groups() {}

    /** A group's mean as a final demand. If it cannot be weighted, the note says why it is withheld. */
    public record Group(FinalDemand demand, String note, List<Member> members) {}

    /** So many of a product's own units are in one unit of its group. The cell is that of its sales. */
    public record Member(String key, double amount, Cell cell) {}

    /** The products are all of the portfolio. Those that the system lacks must be in the leaves' demand. */
    public static List<Group> of(
            List<StudiedProduct> products, ProductSystem system, LeafDemand leaves, Sales sales, Problems problems) {
        LongFunction<Node> shared = system.byKey();
        return products.stream()
                .filter(studied -> !studied.product().details().group().isEmpty())
                .collect(Collectors.groupingBy(
                        studied -> Words.key(studied.product().details().group()), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(members -> ofMembers(members, shared, leaves, sales, problems))
                .toList();
    }

    private static Group ofMembers(
            List<StudiedProduct> members,
            LongFunction<Node> shared,
            LeafDemand leaves,
            Sales sales,
            Problems problems) {
        InputRow.Product first = members.get(0).product();
        Unit declared = first.details().declaredUnit();
        boolean perDeclaredUnit = declared != null
                && members.stream()
                        .allMatch(member ->
                                declared.equals(member.product().details().declaredUnit()));
        Measure common = perDeclaredUnit ? new Measure(first.shownUnit(), null) : commonMeasure(members);
        String group = first.details().group();
        var name = new InputRow.Product(
                new Header(KIND, first.header().file(), first.header().sheet(), 0, Map.of()),
                first.row(),
                group,
                group,
                common,
                members.stream().allMatch(member -> member.product().isIntermediate())
                        ? InputRow.Kind.INTERMEDIATE
                        : InputRow.Kind.FINAL,
                1,
                "",
                first.standard(),
                new InputRow.Details(group, null, null, null, null, null));
        try {
            double total = 0;
            for (StudiedProduct member : members) {
                total += sold(member, first, sales)
                        * (perDeclaredUnit
                                ? 1 / member.product().referenceAmount()
                                : common.per(member.item().measure())
                                        .orElseThrow(() -> refusal(
                                                member, "has no unit in common with the others; give each a mass_kg")));
            }
            if (total == 0) {
                throw refusal(members.get(0), "and the others have no sales");
            }
            double whole = total;
            Stream<FinalDemand.Term> linked = members.stream()
                    .filter(member -> !leaves.standsFor(member))
                    .map(member -> FinalDemand.whole(
                            member,
                            sales.sum(Words.key(member.product().id()), Sales.Quantities::sold) / whole,
                            member.product()));
            return new Group(
                    new FinalDemand(
                            name,
                            Stream.concat(linked, leaves.termsOf(Words.key(group), 1 / whole, shared).stream())
                                    .toList(),
                            leaves.flagsOf(Words.key(group)),
                            sales.year(),
                            basisOf(members, leaves, Words.key(group))),
                    "",
                    members.stream()
                            .map(member -> new Member(
                                    member.key(),
                                    sales.sum(member.key(), Sales.Quantities::sold) / whole,
                                    sales.of(member.key()).get(0).row().figureCell()))
                            .toList());
        } catch (Refusal refusal) {
            // Groups also serve to share rule rows, so a run with no sales table gets no warning.
            if (!sales.isEmpty()) {
                problems.add(refusal.problem().asWarning());
            }
            return new Group(
                    new FinalDemand(
                            name, List.of(), DataFlags.errorAt(refusal.problem().cell()), 0),
                    refusal.problem().message(),
                    List.of());
        }
    }

    /** That of the member whose losses reach furthest. */
    private static UnitBasis basisOf(List<StudiedProduct> members, LeafDemand leaves, String group) {
        return members.stream()
                .filter(member -> !leaves.standsFor(member))
                .map(StudiedProduct::basis)
                .reduce(leaves.basisOf(group), BinaryOperator.maxBy(Comparator.naturalOrder()));
    }

    private static Measure commonMeasure(List<StudiedProduct> members) {
        Unit first = members.get(0).product().measure().unit();
        return members.stream()
                        .allMatch(member -> member.product().measure().unit().dimension() == first.dimension())
                ? new Measure(first, null)
                : Measure.KILOGRAM;
    }

    private static double sold(StudiedProduct member, InputRow.Product first, Sales sales) throws Refusal {
        String key = Words.key(member.product().id());
        if (sales.of(key).isEmpty() || sales.faults().containsKey(key)) {
            throw refusal(member, "has no usable row in the sales table");
        }
        if (!member.product().standard().equals(first.standard())) {
            throw refusal(member, "follows other rules than '%s'".formatted(first.id()));
        }
        return sales.sum(key, Sales.Quantities::sold);
    }

    private static Refusal refusal(StudiedProduct member, String why) {
        InputRow.Product row = member.product();
        return new Refusal(
                "no-group-mean",
                row.cell("group"),
                row.details().group(),
                "The group has no mean: '%s' %s.".formatted(row.id(), why));
    }
}
