package footprint.app.settings;

import footprint.input.table.Numbers;
import footprint.input.table.SheetLayout;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;

/** How input files are read. The layouts are the user's own. */
public record ReadSettings(Numbers.Mark decimalMark, List<SheetLayout> layouts) {
    /** A hash that changes whenever the layouts could read a file of this name in another way. */
    public String layoutsFor(String file) {
        return DigestUtils.sha256Hex(SheetLayout.readingOf(layouts, file));
    }
}
