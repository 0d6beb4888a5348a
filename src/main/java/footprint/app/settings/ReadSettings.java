package footprint.app.settings;

import footprint.input.table.Numbers;
import footprint.input.table.SheetLayout;
import java.util.List;

/** How input files are read. The layouts are the user's own. */
public record ReadSettings(Numbers.Mark decimalMark, List<SheetLayout> layouts) {}
