package footprint.input.format.ilcd;

import footprint.basics.problem.Problems;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.BackgroundReader;
import footprint.input.format.Container;
import footprint.input.format.Part;
import footprint.input.sheet.Unreadable;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads ILCD process datasets, with the flows, flow properties and unit groups that give their units. */
public final class IlcdReader implements BackgroundReader {
    private static final Pattern ROOT =
            Pattern.compile("<(\\w+:)?(process|flow|flowProperty|unitGroup|lifeCycleModel)DataSet[\\s>]");
    private static final Pattern JSON = Pattern.compile("(?s)\\s*\\{.*\"processInformation\"\\s*:.*");
    private static final Pattern FOLDER =
            Pattern.compile("(?is).*/(processes|flows|flowproperties|unitgroups)/.*\\.xml");

    /** A damaged file is still known by its folder, so that it is reported. */
    @Override
    public boolean recognises(Part file) throws IOException {
        return ROOT.matcher(file.head()).find()
                || isJson(file)
                || FOLDER.matcher(file.path()).matches() && !file.head().contains("ecoSpold");
    }

    static boolean isJson(Part file) throws IOException {
        return JSON.matcher(file.head()).matches();
    }

    static boolean isProcess(Part file) throws IOException {
        Matcher root = ROOT.matcher(file.head());
        return root.find()
                ? "process".equals(root.group(2))
                : isJson(file) || file.path().toLowerCase(Locale.ROOT).contains("/processes/");
    }

    @Override
    public List<ProcessDataset> read(Container files, Problems problems) throws IOException, Unreadable {
        return ProcessReading.read(files, problems);
    }
}
