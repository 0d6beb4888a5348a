package footprint.inventory.system;

import java.util.Map;
import java.util.Set;

/**
 * Which purchases have their transport to the factory.
 *
 * @param counted the nodes of activities with rule rows, and of components that those take. Any other node has no
 *     transport for any of its rows
 * @param contractors the nodes of outside makers of our products, whose purchases count as our own do
 * @param undelivered the share of each bought item that its maker does not deliver, where that is not all
 * @param noGoods water that comes by pipe, and the treatment of waste
 */
public record Haulage(
        Map<Node, Untransported> counted, Set<Node> contractors, Map<Node, Double> undelivered, Set<Node> noGoods) {}
