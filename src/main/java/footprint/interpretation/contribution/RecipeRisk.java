package footprint.interpretation.contribution;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.input.rows.Stage;
import java.util.List;
import java.util.Optional;

/** Tells when results alone give a recipe away: each category is one equation, and each dataset's amount one unknown. */
public final class RecipeRisk {
    private RecipeRisk() {}

    /** Empty where the raw materials have direct emissions, which nobody can look up, or more datasets than there are categories. */
    public static Optional<String> of(List<Contributor> processes) {
        List<Contributor> raw = processes.stream()
                .filter(process -> process.stage() == Stage.RAW_MATERIALS)
                .toList();
        return raw.isEmpty()
                        || raw.size() > Indicator.CATEGORIES.size()
                        || !raw.stream().allMatch(Contributor::isDataset)
                ? Optional.empty()
                : Optional.of(
                        "Its raw materials rest on only %s. Someone who knows which, and can look their results up, can work out the amounts from the results in all categories."
                                .formatted(Words.count(raw.size(), "dataset")));
    }
}
