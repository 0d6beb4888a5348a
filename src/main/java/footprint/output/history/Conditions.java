package footprint.output.history;

import footprint.basics.method.Method;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a run's results depend on besides its product system.
 *
 * @param method the hash of the method package
 * @param settings the settings that can move a result, one a line
 * @param files the hash of each input file
 */
public record Conditions(Method.Edition edition, String method, String settings, Map<String, String> files) {
    public Method weighting() {
        return new Method(edition, List.of());
    }

    void write(Bytes out) {
        out.text(edition.name())
                .figures(edition.points())
                .figures(edition.perPerson())
                .text(method)
                .text(settings)
                .all(files.entrySet(), file -> out.text(file.getKey()).text(file.getValue()));
    }

    static Conditions read(Bytes.Reading in) {
        return new Conditions(
                new Method.Edition(in.text(), false, Map.of(), in.figures(), in.figures()),
                in.text(),
                in.text(),
                in.all(() -> Map.entry(in.text(), in.text())).stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }
}
