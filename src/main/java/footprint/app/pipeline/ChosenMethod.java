package footprint.app.pipeline;

import footprint.app.store.ParsedFiles;
import footprint.basics.method.BuiltInMethod;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.method.PublishedMapping;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Problem;
import footprint.input.format.ilcd.MethodPackage;
import footprint.input.format.mapping.MappingFiles;
import footprint.input.sheet.Unreadable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.Uncheck;

/**
 * The method that a run uses: the package in input/method/, or else the built-in one.
 *
 * @param hash that of the package's files and the mapping files; "" for the built-in method alone
 */
public record ChosenMethod(Method method, String hash, List<Problem> problems) {

    public static ChosenMethod load(InputFolder folder, ParsedFiles parsed) throws IOException {
        var problems = new ArrayList<Problem>();
        var byHash = new TreeMap<String, String>();
        var mappings = new TreeMap<String, List<PublishedMapping>>();
        for (String file : folder.methodFiles()) {
            Optional<List<PublishedMapping>> rows = readMappings(folder, file);
            if (rows.isPresent()) {
                mappings.putIfAbsent(folder.hashOf(file), rows.get());
            } else if (MethodPackage.accepts(file)) {
                byHash.put(folder.hashOf(file), file);
            } else if (!file.matches("(?is).*\\.(txt|md|pdf)")) {
                problems.add(
                        Problem.warning(
                                "skipped-file",
                                Cell.wholeFile(file),
                                "",
                                "This file was skipped. A method package is a .zip, or its tables as .csv or .csv.gz. A mapping file is randonneur's JSON, openLCA's CSV, GLAD's table, or a table with the columns name and ef_uuid."));
            }
        }
        ChosenMethod chosen = ofPackage(folder, parsed, byHash);
        problems.addAll(chosen.problems);
        if (mappings.isEmpty()) {
            return new ChosenMethod(chosen.method, chosen.hash, List.copyOf(problems));
        }
        for (List<PublishedMapping> rows : mappings.values()) {
            if (!rows.isEmpty()
                    && rows.stream()
                            .allMatch(row -> chosen.method.called(row.to()).isEmpty())) {
                problems.add(Problem.warning(
                        "unused-mapping-file",
                        Cell.wholeFile(rows.get(0).file()),
                        "",
                        "None of its rows leads to a flow of the method, so it has no effect. Use a file that maps to EF 3.1."
                                + (byHash.isEmpty() ? " " + Method.DOWNLOAD : "")));
            }
        }
        return new ChosenMethod(
                chosen.method.with(
                        mappings.values().stream().flatMap(List::stream).toList()),
                DigestUtils.sha256Hex(chosen.hash + mappings.keySet()),
                List.copyOf(problems));
    }

    private static Optional<List<PublishedMapping>> readMappings(InputFolder folder, String file) {
        try {
            return MappingFiles.read(file, folder.root().resolve(file));
        } catch (Unreadable e) {
            throw new Failure("The method file %s cannot be read. %s".formatted(file, e.reason()), e);
        }
    }

    private static ChosenMethod ofPackage(InputFolder folder, ParsedFiles parsed, Map<String, String> byHash) {
        if (byHash.isEmpty()) {
            return new ChosenMethod(BuiltInMethod.EF_3_1, "", List.of());
        }
        var problems = new ArrayList<Problem>();
        String hash = DigestUtils.sha256Hex(String.join(" ", byHash.keySet()));
        Method method = parsed.method(hash, () -> parse(folder, byHash));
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
