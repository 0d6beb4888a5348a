package footprint.inventory.index;

import footprint.input.rows.InputRow;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which part of a portfolio one linking covers.
 *
 * @param mayBeLeaf whether a product that nothing takes may be left out, to be linked later with its shard; null if none may
 * @param siteKeys the sum of each site's key over the whole portfolio, for an input that lacks the leaf products
 * @param substitutions those of a scenario. Linking applies them to what rules, roles, materials and other tables take; the rows of inputs and emissions have had them already
 */
public record LinkScope(
        @Nullable Predicate<InputRow.Product> mayBeLeaf, Map<String, Double> siteKeys, Substitutions substitutions) {
    public static final LinkScope WHOLE = new LinkScope(null, Map.of());

    public LinkScope(@Nullable Predicate<InputRow.Product> mayBeLeaf, Map<String, Double> siteKeys) {
        this(mayBeLeaf, siteKeys, Substitutions.NONE);
    }
}
