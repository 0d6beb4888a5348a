package footprint.rule;

import footprint.ledger.Entry;
import footprint.ledger.RuleTable;
import footprint.ledger.Stage;
import footprint.problem.Remark;
import footprint.table.Table;
import java.util.List;
import java.util.Set;

/** A standard: the tables that it adds, its defaults and its requirements. */
public interface RuleSet {
    Entry.Rules rules();

    /** A sentence that says what its results are, and are not. */
    String label();

    List<RuleTable> tables();

    List<Default> defaults();

    /** What it has to say of a product, beyond the remarks of the product's rows. */
    List<Remark> findings(Study study);

    /**
     * What is known of a calculated product.
     *
     * @param stages those in which it has any line
     * @param scenarios the tables in which a row asks for a scenario for it
     */
    record Study(Entry.Product product, Set<Stage> stages, Set<Table> scenarios, List<Remark> remarks) {
        public boolean hasRemark(String rule) {
            return remarks.stream().anyMatch(remark -> remark.rule().startsWith(rule));
        }
    }
}
