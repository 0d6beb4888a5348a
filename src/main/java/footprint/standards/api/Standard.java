package footprint.standards.api;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Requirement;
import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Indicator;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Refusal;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import footprint.input.rows.StandardId;
import footprint.input.rows.StudyRow;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A standard that products may follow. The default methods give the PEF method's behaviour, so a standard overrides
 * only what differs.
 */
public interface Standard {
    StandardId id();

    /** A sentence that says what its results are, and are not. */
    String label();

    List<RuleTable> tables();

    List<Default> defaults();

    /** Its findings on a product, beyond those that the product's rows gave. */
    List<Finding> findings(Study study);

    /** A finding of the PEF checks as this standard sees it; empty if the requirement does not apply. */
    default Optional<Finding> adapt(Finding finding) {
        return Optional.of(finding);
    }

    /** The product with the declared unit and the boundary that the standard fixes. */
    default InputRow.Product declare(InputRow.Product product) {
        return product;
    }

    /** The mass of one unit of a product, where the rule rows that apply to it give that. */
    default OptionalDouble kilogramsOf(InputRow.Product product, Supplier<List<RuleRow>> rows) {
        return OptionalDouble.empty();
    }

    /** Declares its products, for a standard whose declared unit depends on other rows of the input. */
    default UnaryOperator<InputRow.Product> declaring(InputData input) {
        return this::declare;
    }

    /** Its findings on the plants that make a product which ends at the gate. */
    default List<Finding> findingsOn(Plant plant) {
        return List.of();
    }

    /** Whether a product may have nothing after the gate. */
    default boolean endsAtGate(InputRow.Product product) {
        return false;
    }

    /** Whether the end of life of a product's packaging counts with the packaging itself. */
    default boolean endsPackagingAtOnce() {
        return false;
    }

    /** Whether its additional figures, with the usual properties of the ingredients, give their shares away. */
    default boolean informationShowsRecipe() {
        return false;
    }

    /** Whether results are per unit consumed, rather than per unit bought. */
    default boolean makesUpForConsumerLosses() {
        return true;
    }

    /** Whether materials are cut off where they become waste, in place of the circular footprint formula. */
    default boolean cutsOffRecycling() {
        return false;
    }

    /** Whether a waste feedstock brings its whole collection and no virgin material. */
    default boolean cutsOffFeedstock() {
        return cutsOffRecycling();
    }

    /** Whether what an intermediate gives off in use goes with it to whoever takes it, as a material's end of life does. */
    default boolean passesOnUse() {
        return false;
    }

    /** The shares that it prescribes for an activity; empty if the activity's own choice of key holds. */
    default Optional<AllocationFactors> allocate(MultifunctionalActivity activity) throws Refusal {
        return Optional.empty();
    }

    /** Its own factors for field emissions; empty if the PEF method's hold. */
    default Optional<FieldFactors> fieldFactors(Modelling out, String fertiliser) throws Refusal {
        return Optional.empty();
    }

    /** The start of the names of its defaults for composting or digestion; empty if it has none. */
    default Optional<String> treatmentDefaults(String system, String basis) {
        return Optional.empty();
    }

    /** Whether the method's own models for rice and for unknown pesticides hold. */
    default boolean usesPefFieldModels() {
        return true;
    }

    /** Its own table of results, if it has one. */
    default Optional<ResultLayout> layout() {
        return Optional.empty();
    }

    default Relevance relevance() {
        return Relevance.PEF;
    }

    default CompanyLimits companyLimits() {
        return CompanyLimits.PEF;
    }

    /** The categories that hotspots are picked from, and whether stages and processes must pass 80% rather than reach it. */
    record Relevance(List<Indicator> categories, boolean beyondThreshold) {
        public static final Relevance PEF = new Relevance(Indicator.CATEGORIES, false);
    }

    /** The worst ratings allowed for a most relevant row of company data, and for their mean. */
    record CompanyLimits(Requirement requirement, Ratings row, double overall) {
        public static final CompanyLimits PEF =
                new CompanyLimits(PefRequirement.COMPANY_DATA_QUALITY, new Ratings(2, 2, 2, 3), 1.5);
    }

    /**
     * What a standard's checks know of a calculated product.
     *
     * @param stages those in which it has any exchange
     * @param ruleRows the rows of rule tables that were applied to it
     * @param background the compliance that its datasets declare; empty if none does
     */
    record Study(
            InputRow.Product product,
            Set<Stage> stages,
            List<RuleRow> ruleRows,
            List<Finding> findings,
            Ratings quality,
            Set<DatasetQuality.Compliance> background,
            Function<StudyRow.Field, String> fact,
            Coverages coverages,
            ResultView result) {
        public boolean hasFinding(Requirement requirement) {
            return findings.stream().anyMatch(finding -> finding.requirement() == requirement);
        }

        public boolean has(RuleTable table) {
            return ruleRows.stream().anyMatch(row -> row.header().table().equals(table.table()));
        }

        public <T> List<T> rows(Class<T> kind) {
            return ruleRows.stream().filter(kind::isInstance).map(kind::cast).toList();
        }
    }
}
