package footprint.input.format.simapro;

import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.BackgroundReader;
import footprint.input.format.Container;
import footprint.input.format.Part;
import footprint.input.format.SharedValues;
import footprint.input.sheet.Unreadable;
import footprint.input.xml.Limit;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the processes of SimaPro's CSV exports. A dataset's id and name are its product's name. */
public final class SimaProReader implements BackgroundReader {

    @Override
    public boolean recognises(Part file) throws IOException {
        return ExportHeader.begins(file.head());
    }

    @Override
    public List<ProcessDataset> read(Container files, Problems problems) throws IOException, Unreadable {
        var exports = new ArrayList<Export>();
        files.walk(part -> {
            try {
                exports.add(ExportParser.parse(part, problems));
            } catch (Unreadable e) {
                throw part.place().sheet().isEmpty()
                        ? e
                        : new Unreadable(part.place().sheet() + ": " + e.reason(), e);
            }
        });
        Set<String> made = namesUnder(Section.PRODUCTS, exports);
        Set<String> treated = namesUnder(Section.WASTE_TREATMENT, exports);
        var shared = new SharedValues();
        var datasets = new Namesakes();
        long exchanges = 0;
        for (Export export : exports) {
            var flows = new ExportFlows(export, made, treated, shared);
            String database = (export.project().isEmpty() ? files.title() : export.project()) + " (SimaPro)";
            while (!export.processes().isEmpty()) {
                ProcessBlock process = export.processes().remove();
                exchanges += (long) process.outputs().size() * process.lines().size();
                Limit.CELLS.check(exchanges);
                new ProcessConversion(process, export.parameters(), flows, database)
                        .datasets()
                        .forEach(dataset -> datasets.add(dataset, process.identifier()));
            }
        }
        return datasets.datasets();
    }

    private static Set<String> namesUnder(Section section, List<Export> exports) {
        return exports.stream()
                .flatMap(export -> export.processes().stream())
                .flatMap(process -> process.outputs().stream())
                .filter(output -> output.item().section() == section)
                .map(output -> Words.key(output.item().name()))
                .collect(Collectors.toSet());
    }

    /** For a file that is already in memory. */
    public static boolean isExport(byte[] content) {
        return ExportHeader.begins(new String(content, 0, Math.min(content.length, 200), StandardCharsets.ISO_8859_1));
    }
}
