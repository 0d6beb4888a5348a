package footprint.inventory.background;

import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.FlowType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the datasets that may provide a product or treat a waste. */
final class Providers {
    private final Background background;
    private final Map<Service, List<BackgroundDataset>> byService = new HashMap<>();

    /** Making a flow, or treating it. */
    private record Service(String flow, boolean treats) {}

    Providers(Background background) {
        this.background = background;
        for (BackgroundDataset dataset : background.all()) {
            DatasetExchange reference = dataset.reference();
            if (reference != null) {
                byService
                        .computeIfAbsent(
                                new Service(Words.key(reference.flow().id()), dataset.treats()),
                                service -> new ArrayList<>(1))
                        .add(dataset);
            }
        }
    }

    /**
     * The one that the file names, or else those with the flow as their reference.
     * What leaves a process goes to a treatment. What enters it, or leaves it as a credit, comes from a maker.
     */
    List<BackgroundDataset> of(BackgroundDataset consumer, DatasetExchange exchange) {
        if (!exchange.provider().isEmpty()) {
            return named(
                            Words.key(exchange.provider()),
                            Words.key(exchange.flow().id()))
                    .stream()
                    .toList();
        }
        String flow = Words.key(exchange.flow().id());
        List<BackgroundDataset> services = nearest(consumer, new Service(flow, true)).stream()
                .filter(provider -> isBoughtAsService(exchange, provider))
                .toList();
        if (!services.isEmpty() && !byService.containsKey(new Service(flow, false))) {
            return services;
        }
        boolean leaves = exchange.netOutput() > 0;
        List<BackgroundDataset> found = nearest(consumer, new Service(flow, leaves));
        // A negative amount undoes its exchange: less is made for a negative input, and less is treated for a negative
        // output.
        return found.isEmpty() && exchange.amount() < 0 ? nearest(consumer, new Service(flow, !leaves)) : found;
    }

    /**
     * Whether a process lists a waste treatment among the products that it takes, as SimaPro allows.
     * A positive amount then uses the treatment, and a negative one avoids it.
     */
    static boolean isBoughtAsService(DatasetExchange exchange, BackgroundDataset provider) {
        DatasetExchange reference = provider.reference();
        return exchange.input()
                && exchange.flow().type() == FlowType.PRODUCT
                && reference != null
                && reference.input()
                && reference.flow().type() == FlowType.WASTE;
    }

    /** Two databases may share a flow, so those in the consumer's own file come first. */
    private List<BackgroundDataset> nearest(BackgroundDataset consumer, Service service) {
        List<BackgroundDataset> all = byService.getOrDefault(service, List.of());
        List<BackgroundDataset> own = all.size() < 2
                ? all
                : all.stream()
                        .filter(dataset ->
                                dataset.source().file().equals(consumer.source().file()))
                        .toList();
        return own.isEmpty() ? all : own;
    }

    /** A link written PROCESS_FLOW also fits the dataset with the id PROCESS, if that flow is its reference. */
    private Optional<BackgroundDataset> named(String id, String flow) {
        Optional<BackgroundDataset> exact = background.withId(id);
        if (exact.isPresent() || !id.endsWith("_" + flow)) {
            return exact;
        }
        return background
                .withId(id.substring(0, id.length() - flow.length() - 1))
                .filter(dataset -> {
                    DatasetExchange reference = dataset.reference();
                    return reference != null && Words.key(reference.flow().id()).equals(flow);
                });
    }
}
