package footprint.app.pipeline;

import footprint.app.settings.Settings;
import footprint.basics.method.Method;
import footprint.basics.problem.Problems;
import footprint.impact.organisation.Groups;
import footprint.impact.organisation.LeafDemand;
import footprint.impact.organisation.Organisation;
import footprint.impact.solve.Solutions;
import footprint.input.rows.InputData;
import footprint.interpretation.Assessment;
import footprint.interpretation.Assessor;
import footprint.interpretation.quality.OutlyingDatasets;
import footprint.inventory.ActivityLinker;
import footprint.inventory.AllocatedActivities;
import footprint.inventory.Allocator;
import footprint.inventory.InventoryModel;
import footprint.inventory.LinkedActivities;
import footprint.inventory.ModelBuilder;
import footprint.inventory.SharedSystem;
import footprint.inventory.background.Background;
import footprint.inventory.index.LinkScope;
import footprint.inventory.system.StudiedProduct;
import footprint.standards.api.Disclosure;
import footprint.standards.api.Standards;
import java.util.List;
import java.util.stream.Stream;

/**
 * The phases of a calculation, each a function of what the one before returned. They touch no file and no store.
 *
 * <pre>InputData, link, allocate, stratify, InventoryModel, solve, Solutions, calculate, Profile, assess</pre>
 */
public record Pipeline(Standards standards, Method method, Settings settings) {

    public LinkedActivities link(InputData input) {
        return link(input, Background.of(input, method));
    }

    /** For a caller that links several times, and characterises the background once. The result can be allocated only once, and that stratified only once. */
    public LinkedActivities link(InputData input, Background background) {
        return link(input, background, LinkScope.WHOLE);
    }

    LinkedActivities link(InputData input, Background background, LinkScope scope) {
        return ActivityLinker.link(input, background, standards, settings.linking(), scope);
    }

    public AllocatedActivities allocate(LinkedActivities activities) {
        return Allocator.allocate(activities);
    }

    public InventoryModel stratify(AllocatedActivities activities) {
        return share(activities).model();
    }

    /** The same, for a model to which leaf products are still to be linked. */
    public SharedSystem share(AllocatedActivities activities) {
        return ModelBuilder.build(activities);
    }

    /** The three phases of linking in one. */
    public InventoryModel model(InputData input) {
        return stratify(allocate(link(input)));
    }

    public Solutions solve(InventoryModel model) {
        return Solutions.of(model.system());
    }

    /** Works out what all products share. The result then gives each product's profile on demand, so that none has to be held. */
    public Portfolio calculate(InventoryModel model, Solutions solutions) {
        return calculate(model, solutions, model.system().products().size());
    }

    Portfolio calculate(InventoryModel model, Solutions solutions, int size) {
        var problems = new Problems();
        Assessment assessment = Assessment.of(model, solutions, method, problems);
        return new Portfolio(
                Assessor.of(
                        model,
                        solutions,
                        method,
                        settings.results().categories(),
                        settings.results().judgeDatasets()),
                assessment,
                settings.results(),
                size,
                problems.list());
    }

    /** What concerns the portfolio as a whole: its groups, the organisation, and settings that name no product. */
    public Totals assess(Portfolio portfolio) {
        return assess(
                portfolio,
                portfolio.products(),
                new LeafDemand(),
                portfolio.model().disclosure());
    }

    /** For a model that lacks leaf products. The list and the disclosure are those of the whole portfolio. */
    Totals assess(Portfolio portfolio, List<StudiedProduct> all, LeafDemand leaves, Disclosure disclosure) {
        InventoryModel model = portfolio.model();
        Solutions solutions = portfolio.assessor().solutions();
        var problems = new Problems();
        Stream.of(
                        model.diagnostics().problems(),
                        solutions.problems(),
                        portfolio.problems(),
                        portfolio.unknownNames(all))
                .forEach(problems::addAll);
        problems.addAll(new OutlyingDatasets(model, solutions.leading(), method).warnings());
        List<Groups.Group> groups =
                Groups.of(all, model.system(), leaves, model.operations().sales(), problems);
        Organisation organisation = settings.isOrganisation()
                ? Organisation.of(model, solutions, settings.results().balanceTolerance(), problems)
                : null;
        return new Totals(
                portfolio,
                leaves,
                disclosure,
                groups,
                organisation,
                model.diagnostics().with(problems.list()));
    }
}
