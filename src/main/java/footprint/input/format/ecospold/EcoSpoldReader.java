package footprint.input.format.ecospold;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.BackgroundReader;
import footprint.input.format.Container;
import footprint.input.format.Part;
import footprint.input.format.SharedValues;
import footprint.input.sheet.Unreadable;
import footprint.input.xml.Element;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads EcoSpold 1 and 2, which share their root element. A file is read whole or not at all. */
public final class EcoSpoldReader implements BackgroundReader {
    /** Also what is nearly EcoSpold, so that it is refused by name. */
    private static final Pattern SIGNS = Pattern.compile(
            "<(\\w+:)?(eco[sS]pold|EcoSpold|activityDataset|childActivityDataset|referenceFunction)[\\s>/]"
                    + "|xmlns(:\\w+)?\\s*=\\s*[\"']http://www\\.EcoInvent\\.org/EcoSpold0[12]");

    private static final Pattern MASTER_DATA = Pattern.compile("<(\\w+:)?valid[A-Z]\\w+[\\s>]");
    private static final String VERSION_1 = "dataset";
    private static final Set<String> DATASETS = Set.of(VERSION_1, "activityDataset", "childActivityDataset");
    private static final Set<String> UNUSED = Set.of(
            "comment",
            "generalComment",
            "pedigreeMatrix",
            "synonym",
            "tag",
            "parameter",
            "review",
            "source",
            "person",
            "technology",
            "productionVolumeComment",
            "productionVolumeUncertainty",
            "transferCoefficient",
            "usedUserMasterData",
            "classificationSystem");

    /** A loose file of master data is left alone, since the datasets beside it do not need it. */
    @Override
    public boolean recognises(Part file) throws IOException {
        if (isMasterData(file) && file.place().sheet().isEmpty()) {
            return false;
        }
        return file.path().toLowerCase(Locale.ROOT).endsWith(".spold")
                || file.head().stripLeading().startsWith("<")
                        && SIGNS.matcher(file.head()).find();
    }

    private static boolean isMasterData(Part file) throws IOException {
        return file.head().contains("<valid")
                && !file.head().contains("<ecoSpold")
                && MASTER_DATA.matcher(file.head()).find();
    }

    @Override
    public List<ProcessDataset> read(Container files, Problems problems) throws IOException, Unreadable {
        var reading = new Reading(files.title());
        files.walk(part -> {
            if (!isMasterData(part)) {
                reading.add(part);
            }
        });
        Cell whole = Cell.wholeFile(files.name());
        var datasets = new ArrayList<>(NumberedLinks.resolve(reading.numbered, whole, problems));
        datasets.addAll(reading.activities);
        if (datasets.isEmpty()) {
            throw new Unreadable(
                    reading.refusals.list().stream()
                            .findFirst()
                            .map(first -> first.cell().sheet().isEmpty()
                                    ? first.message()
                                    : first.cell().sheet() + ": " + first.message())
                            .orElse(
                                    "It holds only EcoSpold's master data, which are lists of names. Add the folder 'datasets' of the same release, or remove it."));
        }
        problems.addAll(reading.refusals.list());
        long unplaced = datasets.stream()
                .flatMap(dataset -> dataset.exchanges().stream())
                .filter(exchange -> exchange.flow().type() == FlowType.ELEMENTARY
                        && exchange.flow().compartment().isEmpty())
                .count();
        if (unplaced > 0) {
            problems.warn(
                    "no-compartment",
                    whole,
                    "",
                    "It has %s with no compartment, which cannot be matched to an EF flow by name. Export it again with its compartments; from openLCA, use JSON-LD."
                            .formatted(Words.count(unplaced, "elementary exchange")));
        }
        return datasets;
    }

    /** Most of an ecoinvent file is comments and properties. */
    private static boolean isUnused(XMLStreamReader tag) {
        String name = tag.getLocalName();
        return UNUSED.contains(name)
                || name.equals("property")
                        && !ActivityDatasets.WET_MASS.equals(tag.getAttributeValue(null, "propertyId"));
    }

    /** What the files of one container have given so far. */
    private static final class Reading {
        private final NumberedDatasets version1;
        private final ActivityDatasets version2;
        private final List<NumberedDataset> numbered = new ArrayList<>();
        private final List<ProcessDataset> activities = new ArrayList<>();
        private final Problems refusals = new Problems();

        Reading(String database) {
            var shared = new SharedValues();
            version1 = new NumberedDatasets(database, shared);
            version2 = new ActivityDatasets(database, shared);
        }

        void add(Part part) throws IOException {
            int numberedBefore = numbered.size();
            int activitiesBefore = activities.size();
            var leftOut = new Problems();
            String fault = faultOf(part, leftOut);
            if (fault.isEmpty()) {
                refusals.addAll(leftOut.list());
            } else {
                numbered.subList(numberedBefore, numbered.size()).clear();
                activities.subList(activitiesBefore, activities.size()).clear();
                refusals.warn("unreadable-dataset", part.place(), "", fault);
            }
        }

        /** Reads a file, and says why it cannot be used, or "". */
        private String faultOf(Part part, Problems leftOut) throws IOException {
            int before = numbered.size() + activities.size();
            try {
                Element root = Element.stream(part.content(), DATASETS, EcoSpoldReader::isUnused, dataset -> {
                    if (dataset.name().equals(VERSION_1)) {
                        numbered.addAll(version1.read(dataset, part.place(), leftOut));
                    } else {
                        activities.addAll(version2.read(dataset, part.place(), leftOut));
                    }
                });
                if (!root.name().equals("ecoSpold")) {
                    return "It looks like EcoSpold, but its root element is '%s' and not 'ecoSpold', so it was left out. Export it again."
                            .formatted(root.name());
                }
            } catch (XMLStreamException e) {
                return "This EcoSpold file is not valid XML%s, so it was left out. Export or copy it again."
                        .formatted(
                                e.getLocation() == null || e.getLocation().getLineNumber() < 1
                                        ? ""
                                        : " at line " + e.getLocation().getLineNumber());
            }
            return numbered.size() + activities.size() == before
                            && leftOut.list().isEmpty()
                    ? "This EcoSpold file holds no dataset. Export it again, or remove it."
                    : "";
        }
    }
}
