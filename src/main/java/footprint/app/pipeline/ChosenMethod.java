package footprint.app.pipeline;

import footprint.app.settings.Version;
import footprint.app.store.Store;
import footprint.basics.method.BuiltInMethod;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Problem;
import footprint.input.format.ilcd.MethodPackage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.Uncheck;

/**
 * The method that a run uses: the package in input/method/, or else the built-in one.
 *
 * @param hash that of the package's files; "" for the built-in method
 */
public record ChosenMethod(Method method, String hash, List<Problem> problems) {

    public static ChosenMethod load(InputFolder folder, Store store) throws IOException {
        var problems = new ArrayList<Problem>();
        var byHash = new TreeMap<String, String>();
        for (String file : folder.methodFiles()) {
            if (MethodPackage.accepts(file)) {
                byHash.put(folder.hashOf(file), file);
            } else if (!file.matches("(?is).*\\.(txt|md|pdf)")) {
                problems.add(Problem.warning(
                        "skipped-file",
                        Cell.wholeFile(file),
                        "",
                        "This file was skipped. A method package is a .zip, or its tables as .csv or .csv.gz."));
            }
        }
        if (byHash.isEmpty()) {
            return new ChosenMethod(BuiltInMethod.EF_3_1, "", List.copyOf(problems));
        }
        String hash = DigestUtils.sha256Hex(String.join(" ", byHash.keySet()));
        Method method = store.method(Version.BUILD, hash, () -> parse(folder, byHash));
        List<String> lacking = Indicator.CATEGORIES.stream()
                .filter(category -> !method.edition().indicators().containsValue(category))
                .map(Indicator::column)
                .toList();
        if (!lacking.isEmpty()) {
            problems.add(Problem.warning(
                    "missing-category",
                    Cell.wholeFile("method"),
                    "",
                    "The package has no factors for %s, which stay empty wherever flows are characterised. %s"
                            .formatted(String.join(", ", lacking), Method.DOWNLOAD)));
        }
        return new ChosenMethod(method, hash, List.copyOf(problems));
    }

    private static Method parse(InputFolder folder, Map<String, String> byHash) {
        Method parsed = MethodPackage.read(
                byHash.values().stream().map(folder.root()::resolve).toList());
        if (!byHash.entrySet().stream()
                .allMatch(file -> file.getKey().equals(Uncheck.apply(folder::hashOf, file.getValue())))) {
            throw new Failure("The method package changed while it was read. Run again once it has been copied.");
        }
        return parsed;
    }
}
