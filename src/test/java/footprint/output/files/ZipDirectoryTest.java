package footprint.output.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipFile;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZipDirectoryTest {
    private static @TempDir Path folder;

    /** The file is sparse, so a start beyond 4 GB takes no space. */
    @ParameterizedTest
    @CsvSource({"3,0", "70000,0", "3,5000000000"})
    void javaReadsEveryEntry(int entries, long start) throws IOException {
        Path file = folder.resolve(entries + "-" + start + ".zip");
        var written = new LinkedHashMap<ZipDirectory.Entry, Long>();
        try (var channel = FileChannel.open(
                        file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE);
                var out = new BufferedOutputStream(Channels.newOutputStream(channel.position(start)))) {
            long offset = start;
            for (int i = 0; i < entries; i++) {
                Packed content = Packed.of(("entry " + i).getBytes(StandardCharsets.UTF_8), true);
                var entry = ZipDirectory.Entry.of("ILCD/" + i, content);
                out.write(entry.header());
                out.write(content.bytes());
                written.put(entry, offset);
                offset += entry.length();
            }
            var directory = new ZipDirectory(out, offset);
            for (var entry : written.entrySet()) {
                directory.add(entry.getKey(), entry.getValue());
            }
            directory.finish();
        }
        try (var zip = new ZipFile(file.toFile())) {
            assertThat(zip.size()).isEqualTo(entries);
            assertThat(zip.getInputStream(zip.getEntry("ILCD/" + (entries - 1))))
                    .hasContent("entry " + (entries - 1));
            assertThat(zip.getEntry("ILCD/0").getTimeLocal()).isEqualTo("1980-02-01T00:00");
        }
    }

    @Test
    void stretchesEndToEndUnpackAsOneWithTheirCombinedChecksum() throws IOException {
        var random = new Random(1);
        for (int round = 0; round < 100; round++) {
            byte[] all = new byte[1 + random.nextInt(100_000)];
            random.nextBytes(all);
            int cut = random.nextInt(all.length + 1);
            Packed first = Packed.of(Arrays.copyOf(all, cut), false);
            Packed last = Packed.of(Arrays.copyOfRange(all, cut, all.length), true);
            var crc = new CRC32();
            crc.update(all);
            assertThat(Packed.crcOfBoth(first.crc(), last.crc(), last.size())).isEqualTo(crc.getValue());
            assertThat(new InflaterInputStream(
                                    new ByteArrayInputStream(ArrayUtils.addAll(first.bytes(), last.bytes())),
                                    new Inflater(true))
                            .readAllBytes())
                    .isEqualTo(all);
        }
    }
}
