package footprint;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty workspace. */
abstract class WorkspaceCase {
    @TempDir
    Path folder;

    Workspace work;

    @BeforeEach
    void makeWorkspace() throws IOException {
        work = new Workspace(folder);
    }
}
