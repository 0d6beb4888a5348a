package footprint.inventory.rules;

import footprint.basics.problem.Words;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.inventory.index.LinkContext;
import footprint.standards.api.RuleRow;
import footprint.standards.api.Standards;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives a product with no mass_kg the mass that its rule rows state, such as a mix's density. It is done before
 * anything is linked, so that conversions, overheads, transport and the declared unit all see one mass.
 */
public final class KnownMasses {
    private final InputData input;
    private final Standards standards;
    private @Nullable RuleRows ruleRows;

    public KnownMasses(InputData input, Standards standards) {
        this.input = input;
        this.standards = standards;
    }

    public InputRow.Product weigh(InputRow.Product product) {
        if (product.measure().kilograms().isPresent()) {
            return product;
        }
        double kilograms = standards
                .of(product.standard())
                .kilogramsOf(product, () -> rowsOf(product))
                .orElse(0);
        return kilograms > 0 ? product.weighing(kilograms) : product;
    }

    private List<RuleRow> rowsOf(InputRow.Product product) {
        if (ruleRows == null) {
            // Linking sorts the rows again and reports their faults, so this context is thrown away.
            ruleRows = RuleRows.of(new LinkContext(input), standards);
        }
        return ruleRows.of(Words.key(product.id()));
    }
}
