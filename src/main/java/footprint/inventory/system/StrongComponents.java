package footprint.inventory.system;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/**
 * Finds the loops in a supply graph, as its strongly connected components. A node in no loop is a component of its
 * own.
 */
public final class StrongComponents {
    private StrongComponents() {}

    /** Suppliers come before their consumers. */
    public static <T> List<Set<T>> of(Collection<T> all, Function<T, Stream<T>> suppliers) {
        Graph<T, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
        all.forEach(graph::addVertex);
        all.forEach(consumer -> suppliers.apply(consumer).forEach(supplier -> graph.addEdge(consumer, supplier)));
        // Kosaraju's search does not recurse, so chains may be deep. It finds consumers before their suppliers.
        var found = new ArrayList<>(new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets());
        Collections.reverse(found);
        return found;
    }
}
