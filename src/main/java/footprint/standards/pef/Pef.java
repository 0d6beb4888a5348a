package footprint.standards.pef;

import footprint.basics.finding.Finding;
import footprint.input.rows.RuleTable;
import footprint.input.rows.StandardId;
import footprint.standards.api.Default;
import footprint.standards.api.Overlap;
import footprint.standards.api.Parameter;
import footprint.standards.api.RoleBinding;
import footprint.standards.api.Standard;
import footprint.standards.circular.AnnexRow;
import footprint.standards.circular.Material;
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

    @Override
    public List<Finding> findings(Study study) {
        return new LifeCycleFindings(study).all();
    }
}
