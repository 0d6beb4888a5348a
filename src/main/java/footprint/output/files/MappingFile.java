package footprint.output.files;

import footprint.basics.method.Flow;
import footprint.basics.method.Method;
import footprint.basics.problem.Suggestions;
import footprint.basics.problem.Words;
import footprint.input.rows.Mapping;
import footprint.inventory.background.UnmatchedName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names that found nothing, as a mappings table to confirm and drop into the input folder. A suggestion counts only once it is copied to the column "to". */
public final class MappingFile {
    public static final String NAME = "mappings-to-confirm.csv";
    private static final int OFFERED = 3;
    /** Past this, the cause is a missing file rather than other people's names. */
    private static final int MOST_WITH_SUGGESTIONS = 2000;

    private MappingFile() {}

    public static void write(Path folder, List<UnmatchedName> unmatched, List<String> items, Method method)
            throws IOException {
        var ranked = new EnumMap<Mapping.Kind, Suggestions>(Mapping.Kind.class);
        Csv.write(
                folder.resolve(NAME),
                "name,kind,compartment,unit,to,to_compartment,factor,suggestion_1,suggestion_2,suggestion_3,comment",
                IntStream.range(0, unmatched.size()).mapToObj(i -> {
                    UnmatchedName name = unmatched.get(i);
                    var offers = new ArrayList<>(
                            i >= MOST_WITH_SUGGESTIONS
                                    ? List.<String>of()
                                    : ranked.computeIfAbsent(
                                                    name.kind(),
                                                    kind -> new Suggestions(
                                                            kind == Mapping.Kind.ITEM
                                                                    ? items
                                                                    : method.flows().stream()
                                                                            .map(Flow::name)
                                                                            .toList()))
                                            .best(name.words().replaceFirst(" \\[[^\\[]*]$", ""), OFFERED));
                    offers.addAll(Collections.nCopies(OFFERED - offers.size(), ""));
                    return Stream.of(
                                    Stream.of(
                                            name.name(),
                                            Words.label(name.kind()),
                                            name.compartment(),
                                            name.unit(),
                                            "",
                                            "",
                                            ""),
                                    offers.stream(),
                                    Stream.of((name.words().equals(name.name()) ? "" : name.words() + "; ")
                                            + "first at " + name.first()))
                            .flatMap(Function.identity())
                            .toArray(String[]::new);
                }));
    }
}
