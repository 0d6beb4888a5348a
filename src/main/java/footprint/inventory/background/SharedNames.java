package footprint.inventory.background;

import footprint.basics.problem.Words;
import footprint.basics.process.ProcessDataset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Keeps apart databases whose datasets are known by name, such as two releases of one library.
 * If two files disagree on any name, all that they share get their file in their id, since equal processes may have unequal suppliers.
 */
final class SharedNames {
    private SharedNames() {}

    static List<ProcessDataset> apart(List<ProcessDataset> all) {
        List<List<ProcessDataset>> shared = all.stream()
                .filter(SharedNames::isProcessKnownByName)
                .collect(Collectors.groupingBy(process -> Words.key(process.id())))
                .values()
                .stream()
                .filter(copies -> copies.size() > 1
                        && copies.stream().map(SharedNames::fileOf).distinct().count() > 1)
                .toList();
        Set<String> disagreeing = shared.stream()
                .filter(copies -> !copies.stream().allMatch(copies.get(0)::saysTheSameAs))
                .flatMap(List::stream)
                .map(SharedNames::fileOf)
                .collect(Collectors.toSet());
        Map<String, Set<String>> renamedByFile = shared.stream()
                .filter(copies -> copies.stream().map(SharedNames::fileOf).anyMatch(disagreeing::contains))
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(
                        SharedNames::fileOf,
                        Collectors.mapping(process -> Words.key(process.id()), Collectors.toSet())));
        return all.stream()
                .map(process -> Optional.ofNullable(renamedByFile.get(fileOf(process)))
                        .map(ids -> renamed(process, ids))
                        .orElse(process))
                .toList();
    }

    private static boolean isProcessKnownByName(ProcessDataset process) {
        return process.results().isEmpty() && process.id().equals(process.name());
    }

    private static ProcessDataset renamed(ProcessDataset process, Set<String> ids) {
        UnaryOperator<String> rename = id -> ids.contains(Words.key(id))
                ? "%s [%s]".formatted(id, fileOf(process).replaceFirst("^background/", ""))
                : id;
        return process.withId(rename.apply(process.id()))
                .withExchanges(process.exchanges().stream()
                        .map(exchange -> exchange.withProvider(rename.apply(exchange.provider())))
                        .toList());
    }

    private static String fileOf(ProcessDataset process) {
        return process.source().file();
    }
}
