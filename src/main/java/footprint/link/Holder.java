package footprint.link;

import footprint.network.Caveat;
import footprint.network.Line;
import footprint.network.Node;
import footprint.rule.Input;
import footprint.rule.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One activity or product with its linked inputs, as its statements see it. */
final class Holder {
    final Book book;
    final Placement placement;
    final String location;
    final @Nullable Node perUnit;
    final @Nullable Plant plant;
    final List<Statement> statements = new ArrayList<>(0);

    /** Empty for an input that brings no burden of its own. */
    final Map<Input, Optional<Placed>> inputs = new LinkedHashMap<>();

    final Map<Input, Double> uses = new HashMap<>();

    /** Of one unit, where a rule has worked it out. */
    @Nullable
    Double kilograms;

    Caveat caveat = Caveat.NONE;

    /** A row's line and the node that holds it. */
    record Placed(Node node, Line line) {}

    Holder(Book book, Placement placement, String location, @Nullable Node perUnit, @Nullable Plant plant) {
        this.book = book;
        this.placement = placement;
        this.location = location;
        this.perUnit = perUnit;
        this.plant = plant;
    }

    void flag(Caveat added) {
        caveat = caveat.and(added);
    }

    /** The nodes that all its rows reach their results through. */
    List<Node> nodes() {
        return Stream.concat(
                        Stream.ofNullable(perUnit), Stream.ofNullable(plant).map(own -> own.totals))
                .toList();
    }
}
