package footprint.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class TerminalTest {
    @Test
    void aConsoleGetsItsOwnEncodingAndAFileGetsUtf8() {
        var windows = new Properties();
        windows.setProperty("sun.stderr.encoding", "cp850");

        assertThat(Terminal.charsetOf("stderr", windows, Optional.empty()).name())
                .isEqualTo("IBM850");
        assertThat(Terminal.charsetOf("stdout", windows, Optional.empty())).isEqualTo(StandardCharsets.UTF_8);
        assertThat(Terminal.charsetOf("stdout", new Properties(), Optional.of(Charset.forName("cp437")))
                        .name())
                .isEqualTo("IBM437");
    }
}
