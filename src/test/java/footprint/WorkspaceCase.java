package footprint;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty workspace. */
public abstract class WorkspaceCase {
    public @TempDir Path folder;

    public Workspace work;

    @BeforeEach
    void makeWorkspace() throws IOException {
        work = new Workspace(folder);
    }
}
