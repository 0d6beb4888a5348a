package footprint.app.cli;

import footprint.app.settings.WrongUsage;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.impact.solve.LifeCycleInventory;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.input.rows.InputRow;
import footprint.inventory.InventoryModel;
import footprint.inventory.background.BackgroundDataset;
import footprint.inventory.background.Defect;
import footprint.inventory.system.Node;
import footprint.inventory.system.StudiedProduct;
import footprint.output.files.InventoryCsv;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine;

@CommandLine.Command(
        name = "inventory",
        description = "Prints, as CSV, the life cycle inventory of one unit of a dataset or product.")
final class InventoryCommand extends WorkspaceCommand {
    @CommandLine.Parameters(paramLabel = "NAME", description = "The id or name of a dataset or product.")
    private String name = "";

    @Override
    public Integer call() throws Exception {
        return withoutPublishing("portfolio", jobs -> {
            InventoryModel model = jobs.model();
            model.diagnostics().problems().stream()
                    .filter(problem -> problem.code().equals("unreadable-file"))
                    .forEach(terminal()::problem);
            Node node = nodeNamed(model);
            Solutions solutions = Solutions.of(model.system());
            Result product = model.system().products().stream()
                    .filter(studied -> studied.node() == node)
                    .findFirst()
                    .map(solutions::calculate)
                    .orElse(null);
            if (product != null && product.isWithheld()) {
                terminal()
                        .warn("'%s' is withheld. %s".formatted(product.product().id(), product.note()));
                return 1;
            }
            var inventory = LifeCycleInventory.of(
                    product != null
                            ? product.stageImpacts()
                            : solutions.leading().stageImpactsOf(node),
                    model);
            terminal().out().print(InventoryCsv.of(inventory));
            terminal().out().flush();
            List<Problem> problems = problemsOf(inventory, node, model, solutions);
            problems.stream().limit(Terminal.PROBLEMS_SHOWN).forEach(terminal()::problem);
            if (problems.size() > Terminal.PROBLEMS_SHOWN) {
                terminal()
                        .warn("... and %d more in the datasets that it draws on"
                                .formatted(problems.size() - Terminal.PROBLEMS_SHOWN));
            }
            if (!inventory.resultsOnly().isEmpty()) {
                terminal()
                        .warn("These datasets give only results, so their flows are missing: "
                                + Words.some(inventory.resultsOnly().stream()
                                        .map(Node::name)
                                        .toList()));
            }
            return product == null && solutions.leading().flagsOf(node).error() != null ? 1 : 0;
        });
    }

    /** An id comes before a name, as in a row of inputs. */
    private Node nodeNamed(InventoryModel model) {
        String key = Words.key(name);
        List<Node> found = nodes(
                model,
                product -> Words.key(product.id()).equals(key),
                dataset -> dataset.key().equals(key));
        if (found.isEmpty()) {
            found = nodes(
                    model,
                    product -> Words.key(product.name()).equals(key),
                    dataset -> dataset.names().stream().map(Words::key).anyMatch(key::equals));
        }
        if (found.size() != 1) {
            throw new WrongUsage(
                    found.isEmpty()
                            ? "No dataset or product has the id or name '%s'. 'footprint find' searches the datasets."
                                    .formatted(name)
                            : "'%s' fits more than one. Give one of these ids: %s."
                                    .formatted(
                                            name,
                                            Words.some(
                                                    found.stream().map(Node::id).toList())));
        }
        return found.get(0);
    }

    private static List<Node> nodes(
            InventoryModel model, Predicate<InputRow.Product> products, Predicate<BackgroundDataset> datasets) {
        return Stream.concat(
                        model.system().products().stream()
                                .filter(studied -> products.test(studied.product()))
                                .map(StudiedProduct::node),
                        model.datasets().entrySet().stream()
                                .filter(dataset -> datasets.test(dataset.getValue()))
                                .map(Map.Entry::getKey))
                .toList();
    }

    private static List<Problem> problemsOf(
            LifeCycleInventory inventory, Node root, InventoryModel model, Solutions solutions) {
        Cell error = solutions.leading().flagsOf(root).error();
        return Stream.concat(
                        solutions.problems().stream()
                                .filter(problem -> problem.cell().equals(error)),
                        model.defects().stream()
                                .filter(defect -> defect.dataset() == root
                                        || inventory.reached().contains(defect.dataset()))
                                .map(Defect::named))
                .toList();
    }
}
