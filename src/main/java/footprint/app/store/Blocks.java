package footprint.app.store;

import footprint.basics.method.Flow;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.input.rows.FileIds;
import footprint.output.ilcd.Versions;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** The stored form of large values: one compressed block each, since a row per number is slow. */
final class Blocks {
    private Blocks() {}

    private interface Encoder<T> {
        void write(DataOutputStream out, T value) throws IOException;
    }

    private interface Decoder<T> {
        T read(DataInputStream in) throws IOException;
    }

    static byte[] of(FileIds ids) {
        return pack(ids, (out, value) -> {
            writeAll(out, value.keys(), Blocks::writeText);
            writeAll(out, value.products(), Blocks::writeText);
        });
    }

    static FileIds ids(byte[] block) {
        return unpack(block, in -> new FileIds(readAll(in, Blocks::readText), readAll(in, Blocks::readText)));
    }

    static byte[] of(Method method) {
        return pack(method.edition(), (out, edition) -> {
            writeText(out, edition.name());
            writeMap(out, edition.indicators(), (to, indicator) -> writeText(to, indicator.name()));
            writeScores(out, edition.points());
            writeScores(out, edition.perPerson());
            writeAll(out, method.flows(), Blocks::writeFlow);
        });
    }

    static Method method(byte[] block) {
        return unpack(
                block,
                in -> new Method(
                        new Method.Edition(
                                readText(in),
                                false,
                                readMap(in, from -> Indicator.valueOf(readText(from))),
                                readScores(in),
                                readScores(in)),
                        readAll(in, Blocks::readFlow)));
    }

    private static void writeFlow(DataOutputStream out, Flow flow) throws IOException {
        for (String text :
                List.of(flow.uuid(), flow.name(), flow.group(), flow.compartment(), flow.unit(), flow.cas())) {
            writeText(out, text);
        }
        out.writeBoolean(flow.input());
        writeMap(out, flow.factors(), Blocks::writeScores);
    }

    private static Flow readFlow(DataInputStream in) throws IOException {
        return new Flow(
                readText(in),
                readText(in),
                readText(in).intern(),
                readText(in).intern(),
                readText(in).intern(),
                readText(in).intern(),
                in.readBoolean(),
                readMap(in, Blocks::readScores),
                Set.of());
    }

    private static void writeScores(DataOutputStream out, double[] scores) throws IOException {
        var bytes = ByteBuffer.allocate(Indicator.COUNT * Double.BYTES);
        bytes.asDoubleBuffer().put(scores);
        out.write(bytes.array());
    }

    private static double[] readScores(DataInputStream in) throws IOException {
        double[] scores = new double[Indicator.COUNT];
        ByteBuffer.wrap(in.readNBytes(Indicator.COUNT * Double.BYTES))
                .asDoubleBuffer()
                .get(scores);
        return scores;
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    }

    private static <T> void writeMap(DataOutputStream out, Map<String, T> map, Encoder<T> each) throws IOException {
        writeAll(out, map.entrySet(), (to, entry) -> {
            writeText(to, entry.getKey());
            each.write(to, entry.getValue());
        });
    }

    private static <T> Map<String, T> readMap(DataInputStream in, Decoder<T> each) throws IOException {
        return readAll(in, from -> Map.entry(readText(from), each.read(from))).stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static <T> void writeAll(DataOutputStream out, Collection<T> values, Encoder<T> each) throws IOException {
        out.writeInt(values.size());
        for (T value : values) {
            each.write(out, value);
        }
    }

    private static <T> List<T> readAll(DataInputStream in, Decoder<T> each) throws IOException {
        var values = new ArrayList<T>();
        for (int left = in.readInt(); left > 0; left--) {
            values.add(each.read(in));
        }
        return values;
    }

    private static <T> byte[] pack(T value, Encoder<T> encoder) {
        var bytes = new ByteArrayOutputStream();
        var deflater = new Deflater(Deflater.BEST_SPEED);
        try (var out = new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes, deflater)))) {
            encoder.write(out, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    private static <T> T unpack(byte[] block, Decoder<T> decoder) {
        try (var in = new DataInputStream(
                new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(block))))) {
            return decoder.read(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] ofVersions(Map<String, Versions.Version> versions) {
        return pack(
                versions,
                (out, all) -> writeMap(out, all, (to, version) -> {
                    writeText(to, version.fingerprint());
                    to.writeInt(version.number());
                }));
    }

    static Map<String, Versions.Version> versions(byte[] block) {
        return unpack(block, in -> readMap(in, from -> new Versions.Version(readText(from), from.readInt())));
    }

    /** Throws if the block is not as it was written. The compressed form ends in a checksum. */
    static void verify(byte[] block) {
        unpack(block, in -> in.transferTo(OutputStream.nullOutputStream()));
    }
}
