package footprint.app.pipeline;

import footprint.app.settings.ResultSettings;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.interpretation.Assessment;
import footprint.interpretation.Assessor;
import footprint.interpretation.Profile;
import footprint.inventory.InventoryModel;
import footprint.inventory.system.StudiedProduct;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The products of a solved model, ready to be calculated one by one on any thread.
 *
 * @param size how many products the whole portfolio has, of which the model may lack the leaves
 * @param problems the outliers among the sampled suppliers
 */
public record Portfolio(
        Assessor assessor, Assessment assessment, ResultSettings settings, int size, List<Problem> problems) {

    static final int STUDIES_UNASKED = 100;

    public InventoryModel model() {
        return assessor.model();
    }

    /** In the order of their keys. */
    public List<StudiedProduct> products() {
        return model().system().products();
    }

    public Profile profile(StudiedProduct product) {
        return assessor.profile(product, isDetailed(product));
    }

    boolean isDetailed(StudiedProduct product) {
        return size <= settings.detailLimit() || settings.names(product.product());
    }

    /** In a large portfolio, study reports are written only for the products that the user names. */
    boolean getsStudy(StudiedProduct product) {
        return size <= STUDIES_UNASKED || settings.names(product.product());
    }

    /** Warnings of the names in the setting detail and in category rules that are no product or group. */
    List<Problem> unknownNames(List<StudiedProduct> all) {
        if (settings.detail().isEmpty() && settings.categories().isEmpty()) {
            return List.of();
        }
        Set<String> known = all.stream().flatMap(Portfolio::namesOf).collect(Collectors.toSet());
        return Stream.concat(
                        settings.detail().stream()
                                .filter(name -> !known.contains(name))
                                .map(name -> unknown(name, "The setting detail names this", known)),
                        settings.categories().stream()
                                .flatMap(category -> category.products().stream()
                                        .filter(name -> !known.contains(name) && !name.matches("\\*|organisation"))
                                        .map(name -> unknown(
                                                name,
                                                "The category rules '%s' name this".formatted(category.name()),
                                                known))))
                .toList();
    }

    private static Problem unknown(String name, String who, Set<String> known) {
        return Problem.warning(
                "unknown-product",
                Cell.wholeFile(""),
                name,
                who + ", which is no product or group." + Spelling.hint(name, known));
    }

    private static Stream<String> namesOf(StudiedProduct studied) {
        return Stream.of(studied.product().id(), studied.product().details().group())
                .map(Words::key);
    }
}
