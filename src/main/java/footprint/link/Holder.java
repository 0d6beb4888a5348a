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
import org.jspecify.annotations.Nullable;

/** One activity or product with its linked inputs, as its statements see it. */
final class Holder {
    final Book book;
    final Placement placement;
    final String location;
    final Map<Input, Placed> inputs = new LinkedHashMap<>();
    final List<Statement> statements = new ArrayList<>(0);
    final Map<Input, Double> uses = new HashMap<>();
    final @Nullable Node perUnit;
    Caveat caveat = Caveat.NONE;

    /** A row's line and the node that holds it. */
    record Placed(Node node, Line line) {}

    Holder(Book book, Placement placement, String location, @Nullable Node perUnit) {
        this.book = book;
        this.placement = placement;
        this.location = location;
        this.perUnit = perUnit;
    }

    void flag(Caveat added) {
        caveat = caveat.and(added);
    }
}
