package footprint.standards.growingmedia;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.Requirement;
import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.Stage;
import footprint.standards.api.ResultView;
import footprint.standards.api.Standard;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Checks that the product itself has a whole recipe, and that its emissions in use cover all of that (4.1.1, 5.1.1,
 * 5.4.1). These findings outweigh a pass that a constituent's own mix has brought along.
 */
record RecipeCheck(Standard.Study study, List<ResultView.Booking> own) {
    private static final String NO_MIX =
            "It has no row in the mixes table, which gives a product its recipe, its loss in distribution and its own use. Add one. If it is only filled with another mix, write yes in mass_bill and give it no constituents.";

    List<Finding> findings() {
        if (!study.has(Mix.TABLE)) {
            return List.of(
                    new Finding(GrowingMediaRequirement.PRIMARY_RECIPE, Verdict.FAIL, NO_MIX),
                    new Finding(GrowingMediaRequirement.MIX, Verdict.FAIL, NO_MIX),
                    new Finding(
                            GrowingMediaRequirement.USE,
                            study.product().isIntermediate() ? Verdict.NOT_CHECKED : Verdict.FAIL,
                            NO_MIX));
        }
        return Stream.concat(Stream.of(recipe()), contents().stream()).toList();
    }

    private Finding recipe() {
        Requirement requirement = GrowingMediaRequirement.PRIMARY_RECIPE;
        if (study.rows(Mix.class).stream().anyMatch(Mix::massBill)) {
            return Finding.of(
                    requirement,
                    study.findings().stream()
                            .noneMatch(finding -> finding.requirement() == GrowingMediaRequirement.MASS_BALANCE
                                    && finding.verdict() == Verdict.FAIL),
                    "Its bill of materials is primary data, and covers its mass.",
                    "Its bill of materials weighs less than the product. Add the rest to inputs.");
        }
        List<String> outside = own.stream()
                .filter(booking -> booking.row() instanceof ExchangeRow row
                        && row.stage() == Stage.RAW_MATERIALS
                        && booking.stage() == Stage.RAW_MATERIALS
                        && Constituent.isRawMaterial(row))
                .map(ResultView.Booking::name)
                .distinct()
                .sorted()
                .toList();
        return outside.isEmpty()
                ? new Finding(
                        requirement, Verdict.PASS, "Its constituents total 100%, and its additives are listed by mass.")
                : new Finding(
                        requirement,
                        Verdict.NOT_CHECKED,
                        "These raw materials are in inputs, outside its recipe: %s. Move what goes into the mix to constituents or additives, and give the rest its fate or stage."
                                .formatted(Words.some(outside)));
    }

    /** A blank counts as none, which is not to be believed of every additive, nor of a compost's nitrogen. */
    private Optional<Finding> contents() {
        if (study.rows(Constituent.class).stream()
                .anyMatch(part -> part.kind() == Constituent.Kind.PEAT && part.share() > 0 && part.carbon() == 0)) {
            return Optional.of(new Finding(
                    GrowingMediaRequirement.USE,
                    Verdict.FAIL,
                    "Its peat has a carbon content of 0. Give the measured carbon_kg_m3 or carbon_fraction."));
        }
        List<String> unknown = Stream.concat(
                        study.rows(Additive.class).stream()
                                .filter(additive -> additive.kilograms() > 0 && !additive.statesContents())
                                .map(Additive::item),
                        study.rows(Constituent.class).stream()
                                .filter(part -> part.kind() == Constituent.Kind.COMPOST
                                        && part.share() > 0
                                        && part.nutrients().nitrogen() == 0)
                                .map(Constituent::item))
                .toList();
        return unknown.isEmpty()
                ? Optional.empty()
                : Optional.of(new Finding(
                        GrowingMediaRequirement.USE,
                        Verdict.NOT_CHECKED,
                        "No nutrients or lime are given for %s, so they emit nothing in use. Give a compost its n_kg_m3, and an additive its contents, or 0 for none."
                                .formatted(Words.some(unknown))));
    }
}
