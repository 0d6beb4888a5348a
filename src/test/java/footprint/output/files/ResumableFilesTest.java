package footprint.output.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumableFilesTest {
    @Test
    void aPageThatAPowerCutHasEmptiedIsNotGoneOnFrom(@TempDir Path folder) throws IOException {
        ResumableFiles files = ResumableFiles.at(folder, Map.of()).orElseThrow();
        files.file(ResumableFiles.WHOLE, new byte[0]);
        files.writeWhole("chair.html", "2 kg".getBytes(StandardCharsets.UTF_8));
        Map<String, ResumableFiles.Extent> committed = files.extents();
        assertThat(ResumableFiles.at(folder, committed)).isPresent();

        Files.write(folder.resolve("chair.html"), new byte[4]);

        assertThat(ResumableFiles.at(folder, committed)).isEmpty();
    }
}
