package footprint.input.table;

import footprint.input.sheet.Value;

/** Why a cell cannot be used, whatever its column. */
record CellFault(String code, String message) {
    static boolean isIn(Value value) {
        return switch (value.kind()) {
            case ERROR, UNCALCULATED, MERGED -> true;
            default ->
                value.isInDoubt()
                        || value.text().startsWith("#") && value.text().matches("#(N/A|[A-Z/0]+[!?])");
        };
    }

    /** For a cell that has one. */
    static CellFault of(Value value) {
        String behind = value.look().behind();
        return switch (value.kind()) {
            case UNCALCULATED ->
                new CellFault(
                        "no-stored-value",
                        "The formula has no stored value, or only the 0 that a program put in its place. Open the workbook, let it calculate (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it.");
            case MERGED ->
                new CellFault(
                        "merged-figure",
                        "This figure is merged over several rows, so it could be for each or for all. Give each row its own.");
            case STRUCK_OUT ->
                new CellFault(
                        "struck-out",
                        "This cell is struck out, but the rest of its row, or a row that belongs to it, is not. Type what holds now without the line through it, or delete the row.");
            case PARTLY_STRUCK ->
                new CellFault(
                        "struck-out",
                        "Part of '%s' is struck out. Delete that part, or take the line off it.".formatted(behind));
            case RAISED ->
                new CellFault(
                        "raised-text",
                        "The cell has raised or lowered characters (%s), which may be a footnote mark or a power. Type it without them, such as 1000 for 10^3, and put a footnote in the comment column."
                                .formatted(behind));
            case DISGUISED ->
                new CellFault(
                        "number-format",
                        "The cell's number format (%s) makes it show something other than it holds. Set its format to General, and type what is meant."
                                .formatted(behind));
            default ->
                new CellFault(
                        "error-cell",
                        "The cell shows an error. Correct its formula or type the value."
                                + (value.text().equals("#NAME?")
                                        ? " Write a formula with the names of the variables table as text, without the equals sign."
                                        : ""));
        };
    }
}
