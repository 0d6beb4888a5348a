package footprint.input.format;

import footprint.basics.problem.Problems;
import footprint.basics.process.ProcessDataset;
import footprint.input.sheet.Unreadable;
import java.io.IOException;
import java.util.List;

/** Reads the process datasets of one file format. Any thread may use it. */
public interface BackgroundReader {

    /** Whether a file is one that it needs, judged by its content. It must be quick, since it is asked of every file. */
    boolean recognises(Part file) throws IOException;

    /**
     * Reads the files that it has recognised in one archive, folder or loose file.
     *
     * @param problems takes warnings that concern no one dataset, such as a part that is not valid XML
     * @throws Unreadable if none of it can be used, with what to do instead
     */
    List<ProcessDataset> read(Container files, Problems problems) throws IOException, Unreadable;
}
