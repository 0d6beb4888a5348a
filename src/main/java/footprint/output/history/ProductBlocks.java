package footprint.output.history;

import static java.util.Objects.requireNonNull;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Requirement;
import footprint.basics.problem.Words;
import footprint.basics.value.Lazy;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.io.function.Uncheck;

/** The blocks of a kept run's products. Since format 3 a block holds a shard; before, it held one product. Any thread may use it. */
final class ProductBlocks {
    private static final int HELD = 16;
    private static final int LONGEST_LENGTHS = 10;
    private final Source source;
    private final int format;
    private final Supplier<SnapshotReader> shared;
    private final Map<String, Entry> products = new LinkedHashMap<>();
    private final Map<Place, Block> held = new LinkedHashMap<>(HELD, 0.75f, true);

    /** A file, or bytes that were sent. */
    interface Source {
        ByteBuffer read(long start, int length) throws IOException;
    }

    private record Place(long start, int length) {}

    private record Entry(Place block, int index) {}

    /** What the products of a block refer to by number. */
    record Lists(SnapshotReader.Lists ofExchanges, List<Finding> findings) {}

    /** A product's record, and its block's lists, which are decoded only if they are asked for. */
    record Stored(Bytes.Reading in, Supplier<Lists> lists) {}

    private record Block(ByteBuffer records, int[] starts, Supplier<Lists> lists) {}

    ProductBlocks(Source source, long size, int format, Supplier<SnapshotReader> shared) throws IOException {
        this.source = source;
        this.format = format;
        this.shared = shared;
        for (long position = 0; position < size; ) {
            var head = new Bytes.Reading(source.read(position, (int) Math.min(LONGEST_LENGTHS, size - position)));
            int length = head.whole();
            var place = new Place(position + head.buffer().position(), length);
            // Either kind of block starts with a length: that of the list of ids, or of the one id.
            int ofIds = head.whole();
            ByteBuffer ids = source.read(position + head.buffer().position(), ofIds);
            var in = new Bytes.Reading(ids);
            List<String> all = format < Snapshot.IN_BLOCKS
                    ? List.of(StandardCharsets.UTF_8.decode(ids).toString())
                    : in.all(in::text);
            for (int i = 0; i < all.size(); i++) {
                products.put(Words.key(all.get(i)), new Entry(place, i));
            }
            position = place.start + length;
            if (position > size) {
                throw new EOFException("A block is cut short");
            }
        }
    }

    Set<String> keys() {
        return Collections.unmodifiableSet(products.keySet());
    }

    Stored of(String key) {
        Entry entry = requireNonNull(products.get(key));
        Block block = Uncheck.apply(this::blockAt, entry.block);
        return new Stored(
                new Bytes.Reading(block.records.duplicate().position(block.starts[entry.index])), block.lists);
    }

    private synchronized Block blockAt(Place place) throws IOException {
        Block block = held.get(place);
        if (block == null) {
            if (held.size() == HELD) {
                held.remove(held.keySet().iterator().next());
            }
            block = decode(new Bytes.Reading(source.read(place.start, place.length)));
            held.put(place, block);
        }
        return block;
    }

    private Block decode(Bytes.Reading in) {
        if (format < Snapshot.IN_BLOCKS) {
            return new Block(
                    in.buffer(), new int[1], () -> new Lists(shared.get().lists(), List.of()));
        }
        in.block();
        int[] starts = in.wholes();
        Bytes.Reading lists = in.block();
        return new Block(
                in.buffer().slice(),
                starts,
                new Lazy<>(() -> new Lists(
                        SnapshotReader.lists(
                                lists,
                                format,
                                flows -> Arrays.stream(lists.larges())
                                        .mapToObj(shared.get().byKey())
                                        .toList()),
                        lists.all(() -> new Finding(
                                new Requirement.Cited(lists.text(), lists.text()),
                                Finding.Verdict.valueOf(lists.text()),
                                lists.text())))));
    }

    /** The blocks that hold any of these products, end to end. */
    byte[] excerpt(List<String> keys) throws IOException {
        var out = new Bytes();
        for (Place place : keys.stream()
                .map(products::get)
                .filter(Objects::nonNull)
                .map(Entry::block)
                .distinct()
                .toList()) {
            byte[] block = new byte[place.length];
            source.read(place.start, place.length).get(block);
            out.block(block);
        }
        return out.toArray();
    }
}
