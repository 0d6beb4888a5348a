package footprint.input.format.unusable;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;

/** What users may take for a database although it cannot be used, and what to give instead. */
public enum UnusableFormat {
    SIMAPRO_METHOD(
            "This is a SimaPro impact assessment method, which is not used: the method is the EF reference package in input/method/. Export processes as SimaPro CSV instead, and take the method out."),
    SIMAPRO_STAGES(
            "SimaPro product stages (assemblies, life cycles, disposal scenarios) are not read. Export only the processes that they use, and list those in the inputs table."),
    SIMAPRO_WASTE_SCENARIO(
            "SimaPro waste scenarios are not read. Export only their waste treatments, and give each its share of the waste."),
    SIMAPRO_WITHOUT_PROCESSES(
            "This SimaPro export holds no process with a product. Select the processes in SimaPro, and export them as SimaPro CSV in its place."),
    SIMAPRO_DATABASE(
            "This is part of SimaPro's own database, or a backup of it, which only SimaPro opens. Export the processes as SimaPro CSV in its place."),
    SIMAPRO_SHEET(
            "This is a SimaPro process laid out for Excel or for printing. Export the processes as SimaPro CSV in its place."),
    OPENLCA_DATABASE(
            "This is an openLCA database (.zolca), which only openLCA opens. Restore it there, export its processes as JSON-LD, and put that zip in its place."),
    BRIGHTWAY_BACKUP(
            "This is a Brightway backup or package, which only Brightway opens. Restore it there, export the database to Excel, and put that workbook in its place."),
    SEVEN_ZIP(
            "This is a .7z archive, as ecoinvent ships them, which is not opened. Unpack it into a folder in input/background/, or pack its files as a .zip, and take the .7z out."),
    RAR(
            "This is a .rar archive, which is not opened. Unpack it into a folder in input/background/, or pack its files as a .zip, and take the .rar out."),
    ILCD_METHOD(
            "This is an ILCD method package: it has characterisation factors but no ILCD process. If it is the EF reference package, move its zip to input/method/; otherwise take it out.");

    public static final String CODE = "unusable-format";

    private final String advice;

    UnusableFormat(String advice) {
        this.advice = advice;
    }

    /** The names are those of what was left out, or "". */
    public Problem at(Cell place, String names) {
        return Problem.warning(CODE, place, names, advice);
    }
}
