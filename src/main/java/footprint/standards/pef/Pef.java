package footprint.standards.pef;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Requirement;
import footprint.input.rows.InputRow;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import footprint.input.rows.StandardId;
import footprint.standards.api.Default;
import footprint.standards.api.Overlap;
import footprint.standards.api.Parameter;
import footprint.standards.api.RoleBinding;
import footprint.standards.api.Standard;
import footprint.standards.circular.AnnexRow;
import footprint.standards.circular.Material;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The Product Environmental Footprint method. */
public final class Pef implements Standard {
    @Override
    public StandardId id() {
        return StandardId.PEF;
    }

    @Override
    public String label() {
        return "By the PEF method (JRC, 2019).";
    }

    @Override
    public List<RuleTable> tables() {
        return List.of(
                Material.TABLE,
                AnnexRow.TABLE,
                RoleBinding.TABLE,
                Parameter.TABLE,
                Leg.TABLE,
                Inbound.TABLE,
                Delivery.TABLE,
                Reuse.TABLE,
                Electricity.TABLE,
                Market.TABLE,
                Storage.TABLE,
                Use.TABLE,
                Losses.TABLE,
                Crop.TABLE,
                Fertiliser.TABLE,
                Pesticide.TABLE,
                Metal.TABLE,
                Composting.TABLE,
                Rice.TABLE,
                DrainedPeat.TABLE,
                LandUseChange.TABLE,
                Additional.TABLE,
                Overlap.TABLE);
    }

    @Override
    public List<Default> defaults() {
        return Stream.concat(Default.read("pef-defaults.csv").stream(), UseSteps.defaults())
                .toList();
    }

    /** Scenarios apply only where a row asks for them, so their absence has to be said. */
    @Override
    public List<Finding> findings(Study study) {
        var found = new ArrayList<Finding>();
        if (study.product().kind() == InputRow.Kind.SERVICE) {
            return found;
        }
        if (!study.hasFinding(PefRequirement.INBOUND_TRANSPORT)) {
            found.add(
                    new Finding(
                            PefRequirement.INBOUND_TRANSPORT,
                            Finding.Verdict.FAIL,
                            "No row of the inbound or transport table brings its inputs to the factory. Add one under the id that lists those inputs, unless inputs rows or the datasets hold that transport."));
        }
        if (!study.product().isIntermediate()) {
            found.add(scenario(
                    study,
                    PefRequirement.TRANSPORT_TO_CLIENT,
                    Delivery.TABLE,
                    Stage.DISTRIBUTION,
                    "transport to the client"));
            found.add(scenario(study, PefRequirement.STORAGE, Storage.TABLE, Stage.DISTRIBUTION, "storage"));
            found.add(scenario(study, PefRequirement.USE, Use.TABLE, Stage.USE, "use"));
            found.add(Finding.of(
                    PefRequirement.LOSSES,
                    study.has(Losses.TABLE),
                    "Losses are modelled.",
                    "It has no losses. Add a row to the losses table."));
            found.add(Finding.of(
                    PefRequirement.END_OF_LIFE,
                    study.stages().contains(Stage.END_OF_LIFE),
                    "It has an end of life.",
                    "It has no end of life. List its materials in the materials table."));
        }
        return found;
    }

    private static Finding scenario(Study study, Requirement requirement, RuleTable table, Stage stage, String what) {
        String label = table.table().label();
        if (study.has(table)) {
            return new Finding(requirement, Finding.Verdict.PASS, "The %s table gives its %s.".formatted(label, what));
        }
        return study.stages().contains(stage)
                ? new Finding(
                        requirement,
                        Finding.Verdict.NOT_CHECKED,
                        "It has no row in the %s table. Check that its other rows cover %s.".formatted(label, what))
                : new Finding(
                        requirement,
                        Finding.Verdict.FAIL,
                        "It has no %s. Add a row to the %s table.".formatted(what, label));
    }
}
