package footprint.input.format.ilcd;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problems;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.Container;
import footprint.input.format.DamagedParts;
import footprint.input.format.Part;
import footprint.input.format.SharedValues;
import footprint.input.sheet.Unreadable;
import footprint.input.xml.Archive;
import footprint.input.xml.Element;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import tools.jackson.core.JacksonException;

/** Reads the processes of an ILCD archive, folder or loose file. Of a process's versions, the newest counts. */
final class ProcessReading {
    private final Container files;
    private final Problems problems;
    private final FlowLibrary flows = new FlowLibrary();
    private final DamagedParts damaged = new DamagedParts();
    private final SharedValues shared = new SharedValues();
    private final Map<String, List<Copy>> copies = new TreeMap<>();

    private record Copy(String version, Cell source, List<ProcessDataset> datasets) {}

    private ProcessReading(Container files, Problems problems) {
        this.files = files;
        this.problems = problems;
    }

    static List<ProcessDataset> read(Container files, Problems problems) throws IOException, Unreadable {
        var reading = new ProcessReading(files, problems);
        files.walk(part -> {
            if (!IlcdReader.isProcess(part)) {
                reading.parse(part)
                        .filter(root -> !reading.flows.add(root))
                        .ifPresent(root -> reading.leaveOut(part, root));
            }
        });
        files.walk(part -> {
            if (IlcdReader.isProcess(part)) {
                reading.parse(part)
                        .ifPresentOrElse(root -> reading.add(part, root), () -> reading.damaged.add(part.place()));
            }
        });
        if (reading.copies.isEmpty() && problems.list().isEmpty() && !Archive.accepts(files.name())) {
            throw new Unreadable(
                    "This holds ILCD flows or units, but no process. Put them in one folder or zip with the processes that use them.");
        }
        return reading.damaged.flag(Links.settle(
                reading.copies.values().stream().flatMap(reading::newest).toList()));
    }

    private Optional<Element> parse(Part part) throws IOException {
        boolean isJson = IlcdReader.isJson(part);
        try {
            return Optional.of(isJson ? JsonForm.parse(part.content()) : Element.parse(part.content()));
        } catch (XMLStreamException | JacksonException e) {
            problems.warn(
                    "unreadable-dataset",
                    part.place(),
                    "",
                    "This file is not valid %s and was left out. Ask its provider for a new copy."
                            .formatted(isJson ? "JSON" : "XML"));
            return Optional.empty();
        }
    }

    private void add(Part part, Element root) {
        if (!root.name().equals("processDataSet")) {
            leaveOut(part, root);
            return;
        }
        List<ProcessDataset> datasets =
                new ProcessConversion(part.place(), root, files.title(), flows, shared).datasets();
        copies.computeIfAbsent(datasets.get(0).id(), id -> new ArrayList<>(1))
                .add(new Copy(Ilcd.version(root), part.place(), datasets));
    }

    private void leaveOut(Part part, Element root) {
        if (root.name().equals("lifeCycleModelDataSet")) {
            problems.warn(
                    "life-cycle-model",
                    part.place(),
                    "",
                    "This is a life cycle model, whose links and scaling are not used. Export its result as a process, and remove this file.");
        } else {
            problems.warn(
                    "unreadable-dataset",
                    part.place(),
                    "",
                    "This file is no ILCD dataset of its folder's kind and was left out. Remove it, or ask its provider for a new copy.");
        }
    }

    /** Copies of the same version are all kept, so that any difference between them is reported. */
    private Stream<ProcessDataset> newest(List<Copy> all) {
        List<Copy> sorted = all.stream()
                .sorted(Comparator.comparing(Copy::version).reversed().thenComparing(Copy::source))
                .toList();
        Copy newest = sorted.get(0);
        sorted.stream()
                .filter(copy -> !copy.version.equals(newest.version))
                .forEach(copy -> problems.warn(
                        "older-version",
                        copy.source,
                        copy.datasets.get(0).id(),
                        "This version of the process was left out, since %s is newer. Remove the one that you do not want."
                                .formatted(newest.source.sheet())));
        return sorted.stream()
                .filter(copy -> copy.version.equals(newest.version))
                .flatMap(copy -> copy.datasets.stream());
    }
}
