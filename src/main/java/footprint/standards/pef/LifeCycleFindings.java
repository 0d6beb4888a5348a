package footprint.standards.pef;

import footprint.basics.finding.Coverage;
import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Requirement;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.input.table.Fields;
import footprint.standards.api.RuleRow;
import footprint.standards.api.Standard;
import java.util.ArrayList;
import java.util.List;

/** Checks that a product has all its life cycle. Scenarios apply only where a row asks for them, so their absence has to be said. */
public record LifeCycleFindings(Standard.Study study) {
    private static final double NOISE = 1e-6;

    List<Finding> all() {
        if (study.product().kind() == InputRow.Kind.SERVICE) {
            return List.of();
        }
        Finding inbound = inbound(PefRequirement.INBOUND_TRANSPORT);
        return study.product().isIntermediate()
                ? List.of(inbound)
                : List.of(
                        inbound,
                        toClient(),
                        storage(),
                        use(),
                        Finding.of(
                                PefRequirement.LOSSES,
                                study.has(Losses.TABLE),
                                "Losses are modelled.",
                                "No losses are modelled. Add a row to the losses table."),
                        endOfLife());
    }

    /** The sector standards ask the same under sections of their own. */
    public Finding inbound(Requirement requirement) {
        Coverage coverage = study.coverages().inbound();
        return coverage.judge(
                requirement,
                "All goods that are bought for it have their transport to the factory.",
                "Of the goods that are bought for it, no row brings these to the factory: %s. Add rows to the inbound or transport table, under the product or activity whose rows buy them."
                        + (coverage.mayBeCovered()
                                ? " If other rows or their datasets hold that transport, name them in the inbound table with the goods none."
                                : ""),
                "No goods are bought for it, so there is no transport to check.");
    }

    /** Packaging that is a dataset has none. */
    public Finding endOfPackaging(Requirement requirement) {
        Coverage coverage = study.coverages().packaging();
        double stated = Fields.given(study.product().details().packagingKg())
                * study.product().referenceAmount();
        if (coverage.isFull() && coverage.kilograms() < Coverage.LEAST_LISTED * stated) {
            return new Finding(
                    requirement,
                    Verdict.FAIL,
                    "Its packaging_kg comes to %s kg, but its inputs with the fate packaging weigh %s kg. List the rest there, as materials."
                            .formatted(Words.figure(stated), Words.figure(coverage.kilograms())));
        }
        return coverage.isEmpty()
                ? new Finding(requirement, Verdict.PASS, "It has no packaging that would need an end of life.")
                : coverage.judge(
                        requirement,
                        "All its packaging has an end of life.",
                        "Of its packaging, this has no end of life: %s. List it in the materials table.",
                        "");
    }

    private Finding toClient() {
        Requirement requirement = PefRequirement.TRANSPORT_TO_CLIENT;
        if (study.has(Delivery.TABLE)) {
            return new Finding(requirement, Verdict.PASS, "The delivery table gives its transport to the client.");
        }
        List<Leg> legs = study.rows(Leg.class);
        if (legs.stream().anyMatch(Leg::haulsProduct)) {
            return storedAt(Storage.Place.RETAIL) > 0 && legs.stream().noneMatch(Leg::isDriven)
                    ? new Finding(
                            requirement,
                            Verdict.NOT_CHECKED,
                            "It is sold in shops, but no row takes it home. Add a leg by car to the transport table.")
                    : new Finding(requirement, Verdict.PASS, "Your own legs carry all of it to the client.");
        }
        return absent(requirement, "delivery", study.stages().contains(Stage.DISTRIBUTION), "transport to the client");
    }

    /** Every place that the delivery goes through must store its share of the units. */
    private Finding storage() {
        Requirement requirement = PefRequirement.STORAGE;
        Delivery delivery = study.rows(Delivery.class).stream().findFirst().orElse(null);
        double inCentres = storedAt(Storage.Place.CENTRE);
        double inShops = storedAt(Storage.Place.RETAIL);
        if (delivery == null) {
            if (Math.min(inCentres, inShops) > 1 - NOISE) {
                return new Finding(
                        requirement, Verdict.PASS, "All of it is stored in a distribution centre and in a shop.");
            }
            return inCentres + inShops > 0
                    ? new Finding(
                            requirement,
                            Verdict.NOT_CHECKED,
                            "With no row in the delivery table, it is not known where it must be stored. Give the storage table a row for centre and one for retail, with 0 days for a place that it does not pass.")
                    : absent(
                            requirement,
                            "storage",
                            study.stages().contains(Stage.DISTRIBUTION),
                            "storage in distribution centres and shops");
        }
        var lacking = new ArrayList<String>();
        if (delivery.viaCentre() > inCentres + NOISE) {
            lacking.add("%s go through a distribution centre, and %s are stored there"
                    .formatted(Words.percent(delivery.viaCentre()), Words.percent(inCentres)));
        }
        if (delivery.viaRetail() > inShops + NOISE) {
            lacking.add("%s are sold in shops, and %s are stored there"
                    .formatted(Words.percent(delivery.viaRetail()), Words.percent(inShops)));
        }
        return Finding.of(
                requirement,
                lacking.isEmpty(),
                "It is stored in every distribution centre and shop that its delivery goes through.",
                "Of its units, %s. Add rows to the storage table, with 0 days where it is only handed on."
                        .formatted(String.join("; ", lacking)));
    }

    private double storedAt(Storage.Place place) {
        return study.rows(Storage.class).stream()
                .filter(row -> row.place() == place)
                .mapToDouble(Storage::share)
                .sum();
    }

    /** What is sold cold is kept cold at home too. */
    private Finding use() {
        Requirement requirement = PefRequirement.USE;
        List<Storage> stores = study.rows(Storage.class);
        if (!study.has(Use.TABLE)) {
            return absent(requirement, "use", study.stages().contains(Stage.USE), "use");
        }
        if (stores.stream().anyMatch(Storage::isColdInTrade) && stores.stream().noneMatch(Storage::isAtConsumer)) {
            return new Finding(
                    requirement,
                    Verdict.NOT_CHECKED,
                    "It is kept cold in trade, but not at the consumer's. Add a row with the place home to the storage table, be it ambient.");
        }
        return new Finding(requirement, Verdict.PASS, "The use table gives its use.");
    }

    /** Food is eaten or lost, so only its packaging needs the circular footprint formula. */
    private Finding endOfLife() {
        Requirement requirement = PefRequirement.END_OF_LIFE;
        if (study.ruleRows().stream().anyMatch(RuleRow::marksFood)) {
            return endOfPackaging(requirement);
        }
        Coverage coverage = study.coverages().materials();
        return coverage.judge(
                requirement,
                "All its materials and packaging have an end of life.",
                "Of its materials and packaging, these have no end of life: %s. List them in the materials table. Give what is used up in making it the fate waste, and a food a row in the losses table."
                        + (coverage.mayBeCovered()
                                ? " Its own rows in the stage end-of-life do not follow the circular footprint formula."
                                : ""),
                "No row says what it is made of, so its end of life cannot be checked. List its materials in the inputs and materials tables.");
    }

    private static Finding absent(Requirement requirement, String table, boolean hasStage, String what) {
        return hasStage
                ? new Finding(
                        requirement,
                        Verdict.NOT_CHECKED,
                        "It has no row in the %s table for its %s. Check that its other rows cover that."
                                .formatted(table, what))
                : new Finding(
                        requirement,
                        Verdict.FAIL,
                        "No row gives its %s. Add one to the %s table.".formatted(what, table));
    }
}
