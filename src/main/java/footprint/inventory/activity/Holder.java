package footprint.inventory.activity;

import footprint.inventory.index.Book;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.Line;
import footprint.inventory.system.Node;
import footprint.standards.api.Input;
import footprint.standards.api.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One activity or product with its linked inputs, as its statements see it. */
public final class Holder {
    public final Book book;
    public final Placement placement;
    public final String location;
    public final @Nullable Node perUnit;
    public final @Nullable Plant plant;
    public final List<Statement> statements = new ArrayList<>(0);

    /** Empty for an input that brings no burden of its own. */
    public final Map<Input, Optional<Placed>> inputs = new LinkedHashMap<>();

    public final Map<Input, Double> uses = new HashMap<>();

    /** Of one unit, where a rule has worked it out. */
    public @Nullable Double kilograms;

    public Caveat caveat = Caveat.NONE;

    /** A row's line and the node that holds it. */
    public record Placed(Node node, Line line) {}

    public Holder(Book book, Placement placement, String location, @Nullable Node perUnit, @Nullable Plant plant) {
        this.book = book;
        this.placement = placement;
        this.location = location;
        this.perUnit = perUnit;
        this.plant = plant;
    }

    public void flag(Caveat added) {
        caveat = caveat.and(added);
    }

    /** The nodes that all its rows reach their results through. */
    public List<Node> nodes() {
        return Stream.concat(
                        Stream.ofNullable(perUnit), Stream.ofNullable(plant).map(own -> own.totals))
                .toList();
    }
}
