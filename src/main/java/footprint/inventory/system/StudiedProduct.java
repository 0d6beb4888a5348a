package footprint.inventory.system;

import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.standards.api.RuleRow;
import java.util.List;
import java.util.stream.Stream;

/**
 * A product that gets a result.
 *
 * @param node one unit of it as consumed, with losses
 * @param item one unit of it as it is made
 * @param yield the share of what is made that is consumed
 * @param ruleRows the rows of rule tables that were applied to it
 * @param year the latest year of its own and its makers' rows, or 0
 */
public record StudiedProduct(
        InputRow.Product product,
        Node node,
        Node item,
        double yield,
        UnitBasis basis,
        List<RuleRow> ruleRows,
        String location,
        int year) {

    /** One of which only its node and year are known. */
    public static StudiedProduct of(InputRow.Product product, Node node, int year) {
        return new StudiedProduct(product, node, node, 1, UnitBasis.SOLD, List.of(), "", year);
    }

    /** The same product per one of its own units, before any losses. */
    public StudiedProduct asMade() {
        return new StudiedProduct(
                product.perOwnUnit(item.measure()), item, item, 1, UnitBasis.SOLD, ruleRows, location, year);
    }

    /** What its result is for, such as "1 piece consumed". */
    public String per() {
        return basis.describe(product.per());
    }

    /** How many of its own units have to be made and sold for that. */
    public double referenceFlow() {
        return product.referenceAmount() / this.yield;
    }

    /** The mass of one of its own units, without packaging; NaN if that is not known. */
    public double kilograms() {
        return item.measure().kilograms().orElse(product.measure().kilograms().orElse(Double.NaN));
    }

    public String key() {
        return Words.key(product.id());
    }

    /** The nodes that nothing else takes, suppliers first: any notes on its item, the item, and its node. */
    public List<Node> ownNodes() {
        if (node.isShared()) {
            return List.of();
        }
        if (item.isShared()) {
            return List.of(node);
        }
        List<Node> made = item == node ? List.of(node) : List.of(item, node);
        return item.notes.isEmpty()
                ? made
                : Stream.concat(item.notes.stream().filter(note -> !note.isShared()), made.stream())
                        .toList();
    }
}
