package footprint.app.settings;

import footprint.input.format.Databases;
import footprint.input.format.ecospold.EcoSpoldReader;
import footprint.input.format.ilcd.IlcdReader;
import footprint.input.format.jsonld.JsonLdReader;
import footprint.input.format.pact.PactReader;
import footprint.input.format.results.ResultsReader;
import footprint.input.format.simapro.SimaProReader;
import footprint.input.format.unusable.UnusableReader;
import java.util.List;

/**
 * The one place that names the formats of background databases. A file goes to the first reader that recognises it.
 * ILCD comes late, since it takes any XML in a folder named "processes".
 */
public final class BuiltInFormats {
    public static final Databases ALL = new Databases(List.of(
            new ResultsReader(),
            new PactReader(),
            new EcoSpoldReader(),
            new JsonLdReader(),
            new IlcdReader(),
            new SimaProReader(),
            new UnusableReader()));

    private BuiltInFormats() {}
}
