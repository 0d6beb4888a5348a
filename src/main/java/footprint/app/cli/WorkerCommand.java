package footprint.app.cli;

import footprint.app.cluster.Broker;
import footprint.app.cluster.Worker;
import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.Settings;
import footprint.app.settings.WrongUsage;
import footprint.app.store.Store;
import picocli.CommandLine;

@CommandLine.Command(name = "worker", description = "Calculates and exports for distributed runs, until it is stopped.")
final class WorkerCommand extends WorkspaceCommand {
    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "JOB",
            description = "The job whose settings store and broker to use (default: portfolio).")
    private String job = "portfolio";

    @Override
    public Integer call() throws Exception {
        Settings settings = options.settings(job);
        if (!settings.cluster().isDistributed()) {
            throw new WrongUsage("A worker needs the settings store and broker, from its job or from --set.");
        }
        try (Store store = Store.shared(settings.cluster().store());
                var broker = Broker.connect(settings.cluster(), store);
                var worker = Worker.open(BuiltInStandards.ALL, store, terminal()::say)) {
            terminal().say("Waiting for work. Ctrl-C stops.");
            worker.serve(broker, Stop::isRequested);
        }
        return 0;
    }
}
