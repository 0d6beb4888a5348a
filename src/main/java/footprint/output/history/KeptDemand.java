package footprint.output.history;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.impact.organisation.Groups;
import footprint.impact.organisation.Organisation;
import footprint.impact.solve.FinalDemand;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.input.rows.InputRow;
import footprint.input.rows.OrganisationDetails;
import footprint.input.rows.StandardId;
import footprint.input.table.Header;
import footprint.input.table.Table;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageRouting;
import footprint.inventory.system.StudiedProduct;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A group or the organisation as a kept run holds it: amounts of that run's products and shared nodes.
 *
 * @param per what its result is for, in words
 * @param note why a group has no mean, or ""
 */
public record KeptDemand(
        String id, String title, String per, String note, Cell place, DataFlags flags, List<Term> terms) {
    public static final String FILE = ".demands";

    /**
     * @param product the key of the product whose own node it may be, or ""
     * @param part null for all the stages of that product's result
     */
    public record Term(
            String product,
            double amount,
            Cell cell,
            @Nullable Part part) {}

    /** Some buckets of a node, under its product's rules or else the leading ones. */
    public record Part(long node, StageRouting routing, boolean byOwnRules) {}

    public static KeptDemand of(Groups.Group group) {
        InputRow.Product name = group.demand().name();
        return new KeptDemand(
                name.id(),
                "Group " + name.id(),
                group.demand().basis().describe(name.per()),
                group.note(),
                name.idCell(),
                group.demand().flags(),
                group.members().stream()
                        .map(member -> new Term(member.key(), member.amount(), member.cell(), null))
                        .toList());
    }

    public static KeptDemand of(Organisation organisation) {
        InputRow.Product name = organisation.demand().name();
        return new KeptDemand(
                name.id(),
                name.title(),
                "reporting interval",
                "",
                name.idCell(),
                organisation.result().flags(),
                organisation.items().stream()
                        .map(Organisation.Valued::item)
                        .map(item -> {
                            FinalDemand.Term term = item.term();
                            return new Term(
                                    Words.key(item.name()),
                                    term.amount(),
                                    term.origin() == null
                                            ? term.node().source()
                                            : term.origin().figureCell(),
                                    new Part(term.node().key(), term.routing(), term.variant() != null));
                        })
                        .toList());
    }

    public static void write(Path run, List<KeptDemand> all) throws IOException {
        var out = new Bytes();
        out.all(all, demand -> {
            SnapshotWriter.cell(
                    out.text(demand.id).text(demand.title).text(demand.per).text(demand.note), demand.place);
            Stream.of(demand.flags.error(), demand.flags.gap())
                    .forEach(cell ->
                            out.all(Stream.ofNullable(cell).toList(), known -> SnapshotWriter.cell(out, known)));
            out.all(demand.terms, term -> {
                SnapshotWriter.cell(out.text(term.product).figure(term.amount), term.cell);
                out.all(Stream.ofNullable(term.part).toList(), part -> {
                    SnapshotWriter.routing(out.large(part.node), part.routing);
                    out.flag(part.byOwnRules);
                });
            });
        });
        Files.write(run.resolve(FILE), out.toArray());
    }

    /** None for a run of an earlier version, or if the file is damaged. */
    public static List<KeptDemand> read(Path run) throws IOException {
        if (!Checksums.of(run).isIntact(FILE)) {
            return List.of();
        }
        var in = Bytes.Reading.of(Files.readAllBytes(run.resolve(FILE)));
        return in.all(() -> new KeptDemand(
                in.text(),
                in.text(),
                in.text(),
                in.text(),
                SnapshotReader.cell(in),
                new DataFlags(
                        ifAny(in, () -> SnapshotReader.cell(in)),
                        ifAny(in, () -> SnapshotReader.cell(in)),
                        false,
                        List.of()),
                in.all(() -> new Term(
                        in.text(),
                        in.figure(),
                        SnapshotReader.cell(in),
                        ifAny(in, () -> new Part(in.large(), SnapshotReader.routing(in), in.flag()))))));
    }

    private static <T> @Nullable T ifAny(Bytes.Reading in, Supplier<T> value) {
        return in.flag() ? value.get() : null;
    }

    public boolean isOrganisation() {
        return terms.isEmpty() ? id.equals(OrganisationDetails.ID) : terms.get(0).part != null;
    }

    public Result resultIn(Snapshot run) {
        List<FinalDemand.Term> resolved =
                terms.stream().map(term -> resolve(term, run)).toList();
        boolean isGroup = !isOrganisation() && !terms.isEmpty();
        var name = new InputRow.Product(
                new Header(
                        isOrganisation() ? Table.ORGANISATION : Table.PRODUCTS,
                        place.file(),
                        place.sheet(),
                        0,
                        Map.of()),
                place.row(),
                id,
                title,
                new Measure(Unit.UNKNOWN, null),
                isGroup
                                && terms.stream()
                                        .allMatch(term -> run.product(term.product)
                                                .product()
                                                .isIntermediate())
                        ? InputRow.Kind.INTERMEDIATE
                        : InputRow.Kind.FINAL,
                1,
                "",
                isGroup ? run.product(terms.get(0).product).product().standard() : StandardId.PEF,
                InputRow.Details.NONE);
        return new FinalDemand(name, resolved, flags, 0).in(run.solutions());
    }

    private static FinalDemand.Term resolve(Term term, Snapshot run) {
        var row = new InputRow.OfKeptRun(
                new Header(Table.SALES, term.cell.file(), term.cell.sheet(), 0, Map.of("amount", term.cell.column())),
                term.cell.row(),
                Unit.UNKNOWN);
        Part part = term.part;
        if (part == null) {
            return FinalDemand.whole(run.product(term.product), term.amount, row);
        }
        Optional<StudiedProduct> product =
                Optional.of(term.product).filter(run.keys()::contains).map(run::product);
        Node node = product.stream()
                .flatMap(studied -> Stream.of(studied.node(), studied.item()))
                .filter(own -> own.key() == part.node)
                .findFirst()
                .orElseGet(() -> run.node(part.node));
        return new FinalDemand.Term(
                node,
                term.amount,
                part.routing,
                part.byOwnRules ? Solutions.Variant.of(product.orElseThrow().product()) : null,
                row);
    }
}
