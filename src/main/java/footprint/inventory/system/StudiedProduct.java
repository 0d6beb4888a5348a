package footprint.inventory.system;

import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.table.Table;
import java.util.Set;

/**
 * A product that gets a result.
 *
 * @param node one unit of it as consumed, with losses
 * @param item one unit of it as it is made
 * @param yield the share of what is made that is consumed
 * @param scenarios the rule tables that have a row for it
 * @param year the latest year of its own and its makers' rows, or 0
 */
public record StudiedProduct(
        InputRow.Product product, Node node, Node item, double yield, Set<Table> scenarios, String location, int year) {

    /** One of which only its node and year are known. */
    public static StudiedProduct of(InputRow.Product product, Node node, int year) {
        return new StudiedProduct(product, node, node, 1, Set.of(), "", year);
    }

    public String key() {
        return Words.key(product.id());
    }
}
