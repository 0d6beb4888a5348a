package footprint.inventory.index;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.input.rows.Diagnostics;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.ProductRows;
import footprint.input.rows.RowCounts;
import footprint.inventory.background.UnmatchedNames;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.IfUsed;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystemBuilder;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What one linking reads, and the builders that its parts write to. Nothing outside that linking sees it. */
public final class LinkContext {
    private final InputData input;
    private final Substitutions substitutions;
    private final ProductSystemBuilder system;
    private final Diagnostics.Builder diagnostics;

    private final UnmatchedNames unmatched = new UnmatchedNames();
    private final Set<InputRow> refused = Collections.newSetFromMap(new IdentityHashMap<>());

    private DisclosureBuilder disclosure = new DisclosureBuilder();
    private IfUsed<Problem> problemsIfUsed = new IfUsed<>();

    public LinkContext(InputData input) {
        this(input, Substitutions.NONE);
    }

    public LinkContext(InputData input, Substitutions substitutions) {
        this(input, new ProductSystemBuilder(), input.diagnostics(), substitutions);
    }

    private LinkContext(InputData input, ProductSystemBuilder system, Diagnostics soFar, Substitutions substitutions) {
        this.input = input;
        this.substitutions = substitutions;
        this.system = system;
        diagnostics = soFar.toBuilder();
    }

    /** The context in which to link these leaf products, once this linking has finished. */
    public LinkContext forLeaves(List<ProductRows> leaves) {
        return new LinkContext(
                input.seenFrom(leaves),
                system.forLeaves(),
                new Diagnostics(List.of(), faults(), RowCounts.NONE),
                substitutions);
    }

    /** Forgets what the last leaf product had to report, so that the next one's reports stand alone. */
    public void startNextLeaf() {
        disclosure = new DisclosureBuilder();
        problemsIfUsed = new IfUsed<>();
        refused.clear();
    }

    public Substitutions substitutions() {
        return substitutions;
    }

    public InputData input() {
        return input;
    }

    public ProductSystemBuilder system() {
        return system;
    }

    public Diagnostics.Builder diagnostics() {
        return diagnostics;
    }

    public DisclosureBuilder disclosure() {
        return disclosure;
    }

    public Problems problems() {
        return diagnostics.problems();
    }

    public IfUsed<Problem> problemsIfUsed() {
        return problemsIfUsed;
    }

    public UnmatchedNames unmatched() {
        return unmatched;
    }

    /** The place of the first error found so far that touches each id, by its key. */
    public Map<String, Cell> faults() {
        return diagnostics.faults();
    }

    /** Reports a refusal, and withholds every result that uses the node. */
    public void withhold(Node node, Refusal refusal) {
        system.flag(node, DataFlags.report(refusal, problems()));
    }

    /** Reports the refusal of a rule's row, which is counted once however many products it serves. */
    public DataFlags refuse(InputRow.OfRuleTable row, Refusal refusal) {
        if (refused.add(row)) {
            diagnostics.recount(RowCounts.Count.REFUSED, 1);
        }
        return DataFlags.report(refusal, problems());
    }

    public boolean isRefused(InputRow row) {
        return refused.contains(row);
    }

    public Set<InputRow> refused() {
        return Collections.unmodifiableSet(refused);
    }
}
