package footprint.input.format.simapro;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.input.format.Part;
import footprint.input.format.unusable.UnusableFormat;
import footprint.input.formula.ParameterScope;
import footprint.input.sheet.Unreadable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads an export's blocks in one pass. Each starts with its heading and closes with the row "End". */
final class ExportParser {
    private static final Map<String, Section> SUBSTANCE_LISTS = Map.of(
            "rawmaterials", Section.RESOURCES,
            "airborneemissions", Section.AIR,
            "waterborneemissions", Section.WATER,
            "emissionstosoil", Section.SOIL);
    private static final Set<String> DATABASE_PARAMETERS =
            Set.of("databaseinputparameters", "databasecalculatedparameters");
    private static final Set<String> PROJECT_PARAMETERS =
            Set.of("projectinputparameters", "projectcalculatedparameters");
    private static final String PROCESS = "process";
    private static final String UNITS = "units";
    private static final String STAGE = "productstage";

    private final Cell file;
    private final ExportHeader header;
    private final ExportRows rows;
    private final Problems problems;
    private final ProcessParser.Shared shared = new ProcessParser.Shared(new HashMap<>(), new HashMap<>());
    private final Deque<ProcessBlock> processes = new ArrayDeque<>();
    private final List<UnitTable.Row> units = new ArrayList<>();
    private final List<ParameterScope.Definition> database = new ArrayList<>();
    private final List<ParameterScope.Definition> project = new ArrayList<>();
    private final Map<Export.Substance, String> casNumbers = new HashMap<>();
    private final Map<UnusableFormat, List<String>> unusable = new EnumMap<>(UnusableFormat.class);
    private @Nullable ProcessParser process;
    private String block = "";
    private int blockRow;
    private String previousWord = "";
    private boolean afterBlank = true;

    private ExportParser(Part part, Problems problems) throws IOException, Unreadable {
        file = part.place();
        header = ExportHeader.of(part.head());
        rows = new ExportRows(part, header.separator());
        this.problems = problems;
    }

    static Export parse(Part part, Problems problems) throws IOException, Unreadable {
        return new ExportParser(part, problems).parse();
    }

    private Export parse() throws IOException, Unreadable {
        while (rows.next()) {
            String word = rows.width() == 1 ? Words.squash(rows.word(0)) : "";
            take(word);
            previousWord = word;
            afterBlank = rows.width() == 0;
        }
        if (holdsAmounts(block)) {
            throw new Unreadable(
                    "The file is cut short: the block that starts in row %d has no row 'End'. Copy or export it again."
                            .formatted(blockRow));
        }
        unusable.forEach((format, names) -> problems.add(format.at(file, Words.some(names))));
        if (processes.isEmpty() && unusable.isEmpty()) {
            problems.add(UnusableFormat.SIMAPRO_WITHOUT_PROCESSES.at(file, ""));
        }
        return new Export(
                rows.decode(header.project()),
                processes,
                new UnitTable(units, problems),
                ParameterScope.of(header.sign()).with(database).with(project),
                casNumbers);
    }

    private static boolean holdsAmounts(String heading) {
        return heading.equals(PROCESS)
                || heading.equals(UNITS)
                || DATABASE_PARAMETERS.contains(heading)
                || PROJECT_PARAMETERS.contains(heading);
    }

    private void take(String word) throws Unreadable {
        if (process != null && process.awaitsValue()) {
            process.take(word);
        } else if (word.equals("end")) {
            close();
        } else if (word.startsWith("csvseparator") && blockRow > 0) {
            throw new Unreadable(
                    "A second export begins near row %d, with units and parameters of its own. Keep each export in its own file."
                            .formatted(rows.number()));
        } else if (block.isEmpty()
                ? !word.isEmpty() && !rows.word(0).startsWith("{")
                : afterBlank && holdsAmounts(word)) {
            if (process != null && word.equals(PROCESS)) {
                process.noteMissingEnd();
            }
            close();
            open(word);
        } else if (process != null) {
            process.take(word);
        } else if (rows.width() > 0) {
            takeRow();
        }
    }

    private void open(String heading) throws Unreadable {
        if (blockRow > 0 && isStray(heading)) {
            throw new Unreadable(
                    "The section '%s' in row %d lies outside any process. A row 'Process' is missing, or a row 'End' comes too early. Correct it, or export the file again."
                            .formatted(rows.word(0), rows.number()));
        }
        block = heading;
        blockRow = rows.number();
        if (heading.equals(PROCESS)) {
            process = new ProcessParser(rows, header, shared, here());
        } else if (heading.equals("method") || heading.equals("impactcategory")) {
            namesOf(UnusableFormat.SIMAPRO_METHOD);
        } else if (heading.equals(STAGE)) {
            namesOf(UnusableFormat.SIMAPRO_STAGES);
        }
    }

    /** Some sections share their heading with a list of substances. */
    private static boolean isStray(String heading) {
        Section section = Section.headed(heading);
        return section != null
                && !Set.of(Section.SOIL, Section.FINAL_WASTE, Section.NON_MATERIAL, Section.ISSUES)
                        .contains(section);
    }

    private void takeRow() {
        Section listed = SUBSTANCE_LISTS.get(block);
        if (block.equals(UNITS)) {
            units.add(new UnitTable.Row(
                    here(),
                    rows.cell(0),
                    header.sign().numberOf(ProcessParser.amountOf(rows, header, 2)),
                    rows.cell(3)));
        } else if (DATABASE_PARAMETERS.contains(block)) {
            database.add(ProcessParser.parameterOf(rows, header));
        } else if (PROJECT_PARAMETERS.contains(block)) {
            project.add(ProcessParser.parameterOf(rows, header));
        } else if (listed != null && rows.word(2).matches("\\d+-\\d\\d-\\d")) {
            casNumbers.put(
                    new Export.Substance(listed, Words.key(rows.cell(0))),
                    rows.word(2).replaceFirst("^0+(?=\\d\\d)", ""));
        } else if (block.equals(STAGE) && previousWord.equals("products")) {
            namesOf(UnusableFormat.SIMAPRO_STAGES).add(rows.cell(0));
        }
    }

    private void close() {
        if (process != null) {
            keep(process.finish());
        }
        process = null;
        block = "";
    }

    private void keep(ProcessBlock finished) {
        List<ProcessBlock.Output> outputs = finished.outputs();
        if (outputs.stream().allMatch(output -> output.item().name().isEmpty())) {
            problems.warn(
                    "process-without-product",
                    finished.place(),
                    finished.identifier(),
                    "This process names nothing under 'Products' or 'Waste treatment', and was left out. Give it a product, or remove it.");
        } else if (outputs.stream().anyMatch(output -> output.item().section() == Section.WASTE_SCENARIO)) {
            namesOf(UnusableFormat.SIMAPRO_WASTE_SCENARIO)
                    .add(outputs.get(0).item().name());
        } else {
            processes.add(finished);
        }
    }

    private List<String> namesOf(UnusableFormat format) {
        return unusable.computeIfAbsent(format, key -> new ArrayList<>());
    }

    private Cell here() {
        return new Cell(file.file(), file.sheet(), rows.number(), 0);
    }
}
