package footprint.input.format.ilcd;

import footprint.input.xml.Element;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The flows, flow properties or unit groups of a database, each in all the versions that it holds. */
final class Versioned<T> {
    /** A version has several entries only where its copies differ. */
    private final Map<String, TreeMap<String, Set<T>>> byId = new HashMap<>();

    void add(String id, String version, T dataset) {
        byId.computeIfAbsent(id, key -> new TreeMap<>())
                .computeIfAbsent(version, key -> new HashSet<>())
                .add(dataset);
    }

    Set<String> ids() {
        return byId.keySet();
    }

    /** Those of the version that is asked for, or else of the newest, in an order that does not depend on the files'. */
    List<T> find(Link link) {
        TreeMap<String, Set<T>> versions = byId.get(link.id());
        if (versions == null) {
            return List.of();
        }
        return versions.getOrDefault(link.version(), versions.lastEntry().getValue()).stream()
                .sorted(Comparator.comparing(String::valueOf))
                .toList();
    }

    /** A reference to a dataset. Its version is "" if it asks for none. */
    record Link(String id, String version) {
        static Link at(Element element, String... path) {
            String version = element.attribute("version", path);
            return new Link(Ilcd.target(element, path), version.isEmpty() ? "" : Ilcd.sortable(version));
        }
    }
}
