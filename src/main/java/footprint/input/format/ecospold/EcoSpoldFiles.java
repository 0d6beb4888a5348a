package footprint.input.format.ecospold;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problems;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.DamagedParts;
import footprint.input.format.Part;
import footprint.input.format.SharedValues;
import footprint.input.xml.Element;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Collects what the files of one container give, in their order. Small ones are parsed ahead on other cores, and large ones are streamed. */
final class EcoSpoldFiles {
    private static final int SMALL_BYTES = 1 << 20;
    private static final int AHEAD = 32;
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

    final List<NumberedDataset> numbered = new ArrayList<>();
    final List<ProcessDataset> activities = new ArrayList<>();
    final Problems refusals = new Problems();
    final DamagedParts damaged = new DamagedParts();

    private final NumberedDatasets version1;
    private final ActivityDatasets version2;
    private final Queue<ForkJoinTask<Parsed>> coming = new ArrayDeque<>();

    private interface Content {
        /** Hands over a file's datasets, and says why it cannot be used, or "". */
        String feed(Consumer<Element> each);
    }

    private record Parsed(Cell place, List<Element> datasets, String fault) implements Content {
        static Parsed of(Cell place, byte[] content) {
            var datasets = new ArrayList<Element>(1);
            return new Parsed(place, datasets, parse(new ByteArrayInputStream(content), datasets::add));
        }

        @Override
        public String feed(Consumer<Element> each) {
            datasets.forEach(each);
            return fault;
        }
    }

    EcoSpoldFiles(String database) {
        var shared = new SharedValues();
        version1 = new NumberedDatasets(database, shared);
        version2 = new ActivityDatasets(database, shared);
    }

    void add(Part part) throws IOException {
        Cell place = part.place();
        InputStream in = part.content();
        byte[] start = in.readNBytes(SMALL_BYTES);
        if (start.length < SMALL_BYTES) {
            coming.add(ForkJoinTask.adapt(() -> Parsed.of(place, start)).fork());
            takeAllBut(AHEAD);
        } else {
            finish();
            take(place, each -> parse(new SequenceInputStream(new ByteArrayInputStream(start), in), each));
        }
    }

    /** Waits for the files that are still being parsed. */
    void finish() {
        takeAllBut(0);
    }

    private void takeAllBut(int left) {
        while (coming.size() > left) {
            Parsed next = coming.remove().join();
            take(next.place, next);
        }
    }

    private void take(Cell place, Content content) {
        var ofVersion1 = new ArrayList<NumberedDataset>();
        var ofVersion2 = new ArrayList<ProcessDataset>();
        var leftOut = new Problems();
        String fault = content.feed(dataset -> {
            if (dataset.name().equals(VERSION_1)) {
                ofVersion1.addAll(version1.read(dataset, place, leftOut));
            } else {
                ofVersion2.addAll(version2.read(dataset, place, leftOut));
            }
        });
        if (!fault.isEmpty()) {
            refusals.warn("unreadable-dataset", place, "", fault);
            damaged.add(place);
        } else if (ofVersion1.isEmpty()
                && ofVersion2.isEmpty()
                && leftOut.list().isEmpty()) {
            refusals.warn(
                    "unreadable-dataset",
                    place,
                    "",
                    "This EcoSpold file holds no dataset. Export it again, or remove it.");
        } else {
            numbered.addAll(ofVersion1);
            activities.addAll(ofVersion2);
            refusals.addAll(leftOut.list());
        }
    }

    private static String parse(InputStream in, Consumer<Element> each) {
        try {
            String root =
                    Element.stream(in, DATASETS, EcoSpoldFiles::isUnused, each).name();
            return root.equals("ecoSpold")
                    ? ""
                    : "It looks like EcoSpold, but its root element is '%s' and not 'ecoSpold', so it was left out. Export it again."
                            .formatted(root);
        } catch (XMLStreamException e) {
            return "This EcoSpold file is not valid XML%s, so it was left out. Export or copy it again."
                    .formatted(
                            e.getLocation() == null || e.getLocation().getLineNumber() < 1
                                    ? ""
                                    : " at line " + e.getLocation().getLineNumber());
        }
    }

    /** Most of an ecoinvent file is comments and properties. */
    private static boolean isUnused(XMLStreamReader tag) {
        String name = tag.getLocalName();
        return UNUSED.contains(name)
                || name.equals("property")
                        && !ActivityDatasets.WET_MASS.equals(tag.getAttributeValue(null, "propertyId"));
    }
}
