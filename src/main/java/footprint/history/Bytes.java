package footprint.history;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Builds a block of numbers and texts. Whole numbers take as few bytes as they need. */
public final class Bytes {
    private ByteBuffer buffer = ByteBuffer.allocate(1024);

    public Bytes whole(int number) {
        room(5);
        int rest = number;
        for (; (rest & ~0x7F) != 0; rest >>>= 7) {
            buffer.put((byte) (rest | 0x80));
        }
        buffer.put((byte) rest);
        return this;
    }

    public Bytes figure(double number) {
        room(Double.BYTES).putDouble(number);
        return this;
    }

    public Bytes figures(double[] numbers) {
        whole(numbers.length);
        for (double number : numbers) {
            figure(number);
        }
        return this;
    }

    public Bytes flag(boolean value) {
        return whole(value ? 1 : 0);
    }

    public Bytes text(String text) {
        return block(text.getBytes(StandardCharsets.UTF_8));
    }

    public Bytes block(byte[] bytes) {
        whole(bytes.length).room(bytes.length).put(bytes);
        return this;
    }

    public <T> Bytes all(Collection<T> values, Consumer<T> each) {
        whole(values.size());
        values.forEach(each);
        return this;
    }

    public byte[] toArray() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(2 * buffer.position() + bytes).put(buffer.flip());
        }
        return buffer;
    }

    /** Reads such a block back. */
    public record Reading(ByteBuffer buffer) {
        public int whole() {
            int number = 0;
            for (int shift = 0; ; shift += 7) {
                byte next = buffer.get();
                number |= (next & 0x7F) << shift;
                if (next >= 0) {
                    return number;
                }
            }
        }

        public double figure() {
            return buffer.getDouble();
        }

        public double[] figures() {
            double[] numbers = new double[whole()];
            Arrays.setAll(numbers, i -> figure());
            return numbers;
        }

        public boolean flag() {
            return whole() != 0;
        }

        public String text() {
            byte[] bytes = new byte[whole()];
            buffer.get(bytes);
            return new String(bytes, StandardCharsets.UTF_8);
        }

        /** A block of its own, which this reading passes over. */
        public Reading block() {
            int length = whole();
            ByteBuffer block = buffer.slice(buffer.position(), length);
            buffer.position(buffer.position() + length);
            return new Reading(block);
        }

        public <T> List<T> all(Supplier<T> each) {
            int size = whole();
            var values = new ArrayList<T>(size);
            while (values.size() < size) {
                values.add(each.get());
            }
            return values;
        }
    }
}
