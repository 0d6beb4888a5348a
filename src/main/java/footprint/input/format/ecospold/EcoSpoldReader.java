package footprint.input.format.ecospold;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.BackgroundReader;
import footprint.input.format.Container;
import footprint.input.format.Part;
import footprint.input.sheet.Unreadable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads EcoSpold 1 and 2, which share their root element. A file is read whole or not at all. */
public final class EcoSpoldReader implements BackgroundReader {
    /** Also what is nearly EcoSpold, so that it is refused by name. */
    private static final Pattern SIGNS = Pattern.compile(
            "<(\\w+:)?(eco[sS]pold|EcoSpold|activityDataset|childActivityDataset|referenceFunction)[\\s>/]"
                    + "|xmlns(:\\w+)?\\s*=\\s*[\"']http://www\\.EcoInvent\\.org/EcoSpold0[12]");

    private static final Pattern MASTER_DATA = Pattern.compile("<(\\w+:)?valid[A-Z]\\w+[\\s>]");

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
        var reading = new EcoSpoldFiles(files.title());
        files.walk(part -> {
            if (!isMasterData(part)) {
                reading.add(part);
            }
        });
        reading.finish();
        Cell whole = Cell.wholeFile(files.name());
        var datasets =
                new ArrayList<>(NumberedLinks.resolve(reading.numbered, !reading.damaged.isEmpty(), whole, problems));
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
        return reading.damaged.flag(datasets);
    }
}
