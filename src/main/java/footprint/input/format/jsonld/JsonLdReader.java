package footprint.input.format.jsonld;

import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.BackgroundReader;
import footprint.input.format.Container;
import footprint.input.format.DamagedParts;
import footprint.input.format.Part;
import footprint.input.sheet.Unreadable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;

/** Reads openLCA's processes, after the flows, units, categories and locations that they refer to. */
public final class JsonLdReader implements BackgroundReader {
    private static final Pattern TYPE = Pattern.compile(
            "\"@type\"\\s*:\\s*\"(Process|Exchange|ProcessDocumentation|Flow|FlowProperty|UnitGroup|Category|Location|ImpactMethod|ImpactCategory|ProductSystem|Result|Epd)\"");
    private static final Pattern FOLDER =
            Pattern.compile("(?is).*/(processes|flows|flow_properties|unit_groups|categories|locations)/[^/]*\\.json");
    private static final String PROCESS = "Process";
    private static final Map<String, String> TYPES = Map.of(
            "processes",
            PROCESS,
            "flows",
            "Flow",
            "flow_properties",
            "FlowProperty",
            "unit_groups",
            "UnitGroup",
            "categories",
            "Category",
            "locations",
            "Location");

    /** A damaged file is still known by its folder, so that it is reported. */
    @Override
    public boolean recognises(Part file) throws IOException {
        return FOLDER.matcher(file.path()).matches()
                || file.head().stripLeading().startsWith("{")
                        && TYPE.matcher(file.head()).find();
    }

    @Override
    public List<ProcessDataset> read(Container files, Problems problems) throws IOException, Unreadable {
        var known = new ReferenceData();
        var refusals = new Problems();
        var processes = new HashSet<String>();
        var damaged = new DamagedParts();
        files.walk(part -> {
            Matcher first = TYPE.matcher(part.head());
            if (first.find()
                    && first.group(1).equals(PROCESS)
                    && typeByFolder(part).equals(PROCESS)) {
                processes.add(part.path());
                return;
            }
            parse(part, refusals, damaged).ifPresent(entity -> {
                String type = typeOf(entity, part);
                if (type.equals(PROCESS)) {
                    processes.add(part.path());
                } else {
                    known.add(type, entity);
                }
            });
        });
        var reading = new ProcessProducts(files.title(), known, new ExchangeReading(known));
        var datasets = new ArrayList<ProcessDataset>();
        files.only(processes::contains)
                .walk(part -> parse(part, refusals, damaged)
                        .filter(entity -> typeOf(entity, part).equals(PROCESS))
                        .ifPresent(process -> {
                            if (process.id().isEmpty()) {
                                refusals.warn(
                                        "unreadable-dataset",
                                        part.place(),
                                        process.name(),
                                        "This openLCA process has no @id, so it was left out. Export it again.");
                            } else {
                                datasets.addAll(reading.of(process, part.place()));
                            }
                        }));
        if (datasets.isEmpty()) {
            throw new Unreadable(
                    refusals.list().stream()
                            .findFirst()
                            .map(first -> first.cell().sheet().isEmpty()
                                    ? first.message()
                                    : first.cell().sheet() + ": " + first.message())
                            .orElse(
                                    "It is openLCA's JSON-LD, but holds no process. Methods, results and flows alone are not read: export the processes, with their default providers, or remove it."));
        }
        problems.addAll(refusals.list());
        return damaged.flag(datasets);
    }

    private static String typeOf(Entity entity, Part part) {
        return entity.text("@type").isEmpty() ? typeByFolder(part) : entity.text("@type");
    }

    private static String typeByFolder(Part part) {
        Matcher folder = FOLDER.matcher(part.path());
        return folder.matches() ? TYPES.getOrDefault(Words.key(folder.group(1)), "") : "";
    }

    private static Optional<Entity> parse(Part part, Problems refusals, DamagedParts damaged) throws IOException {
        try {
            return Optional.of(Entity.parse(part.content()));
        } catch (JacksonException e) {
            if (typeByFolder(part).isEmpty() || typeByFolder(part).equals(PROCESS)) {
                damaged.add(part.place());
            }
            TokenStreamLocation place = e.getLocation();
            refusals.warn(
                    "unreadable-dataset",
                    part.place(),
                    "",
                    "This openLCA file is not valid JSON, or contradicts itself%s, so it was left out. Export or copy it again."
                            .formatted(place == null || place.getLineNr() < 1 ? "" : ", at line " + place.getLineNr()));
            return Optional.empty();
        }
    }
}
