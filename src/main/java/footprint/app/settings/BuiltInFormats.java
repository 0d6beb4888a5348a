package footprint.app.settings;

import footprint.input.format.Databases;
import footprint.input.format.ecospold.EcoSpoldReader;
import footprint.input.format.ilcd.IlcdReader;
import footprint.input.format.jsonld.JsonLdReader;
import footprint.input.format.simapro.SimaProReader;
import footprint.input.format.unusable.UnusableReader;
import java.util.List;

/** The one place that names the formats of background databases. A file goes to the first reader that recognises it. */
public final class BuiltInFormats {
    public static final Databases ALL = new Databases(List.of(
            // ecoinvent's cumulative workbook, tables of results and PACT

            // EcoSpold and JSON-LD, before ILCD, which takes any XML in a folder named "processes"
            new EcoSpoldReader(),
            new JsonLdReader(),

            // ILCD
            new IlcdReader(),

            // SimaPro, and formats that cannot be used
            new SimaProReader(),
            new UnusableReader()));

    private BuiltInFormats() {}
}
