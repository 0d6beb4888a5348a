package footprint.output.history;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Builds a block of numbers and texts. Whole numbers take as few bytes as they need. */
public final class Bytes {
    private byte[] bytes = new byte[1024];
    private int size;

    public Bytes whole(int number) {
        room(5);
        int rest = number;
        for (; (rest & ~0x7F) != 0; rest >>>= 7) {
            bytes[size++] = (byte) (rest | 0x80);
        }
        bytes[size++] = (byte) rest;
        return this;
    }

    public Bytes large(long number) {
        room(Long.BYTES);
        for (int shift = Long.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
            bytes[size++] = (byte) (number >>> shift);
        }
        return this;
    }

    public Bytes figure(double number) {
        return large(Double.doubleToRawLongBits(number));
    }

    public Bytes figures(double[] numbers) {
        whole(numbers.length)
                .next(Double.BYTES * numbers.length)
                .asDoubleBuffer()
                .put(numbers);
        return this;
    }

    public Bytes wholes(int[] numbers) {
        whole(numbers.length).next(Integer.BYTES * numbers.length).asIntBuffer().put(numbers);
        return this;
    }

    public Bytes larges(long[] numbers) {
        whole(numbers.length).next(Long.BYTES * numbers.length).asLongBuffer().put(numbers);
        return this;
    }

    /** Adds all that another has, with nothing to mark its end. */
    public Bytes raw(Bytes other) {
        next(other.size).put(other.bytes, 0, other.size);
        return this;
    }

    public Bytes flag(boolean value) {
        return whole(value ? 1 : 0);
    }

    public Bytes text(String text) {
        return block(text.getBytes(StandardCharsets.UTF_8));
    }

    public Bytes block(byte[] block) {
        whole(block.length).next(block.length).put(block);
        return this;
    }

    public <T> Bytes all(Collection<T> values, Consumer<T> each) {
        whole(values.size());
        values.forEach(each);
        return this;
    }

    public int size() {
        return size;
    }

    public byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }

    private void room(int more) {
        if (bytes.length - size < more) {
            bytes = Arrays.copyOf(bytes, 2 * size + more);
        }
    }

    private ByteBuffer next(int length) {
        room(length);
        size += length;
        return ByteBuffer.wrap(bytes, size - length, length);
    }

    /** Reads such a block back. */
    public record Reading(ByteBuffer buffer) {
        public static Reading of(byte[] bytes) {
            return new Reading(ByteBuffer.wrap(bytes));
        }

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

        /** A number of things that follow. A damaged one must not claim all memory. */
        private int count() {
            return Objects.checkIndex(whole(), buffer.remaining() + 1);
        }

        public long large() {
            return buffer.getLong();
        }

        public double figure() {
            return buffer.getDouble();
        }

        public double[] figures() {
            double[] numbers = new double[count()];
            buffer.asDoubleBuffer().get(numbers);
            buffer.position(buffer.position() + Double.BYTES * numbers.length);
            return numbers;
        }

        public int[] wholes() {
            int[] numbers = new int[count()];
            buffer.asIntBuffer().get(numbers);
            buffer.position(buffer.position() + Integer.BYTES * numbers.length);
            return numbers;
        }

        public long[] larges() {
            long[] numbers = new long[count()];
            buffer.asLongBuffer().get(numbers);
            buffer.position(buffer.position() + Long.BYTES * numbers.length);
            return numbers;
        }

        /** The bytes of the nested block that comes next. */
        public byte[] bytes() {
            byte[] bytes = new byte[count()];
            buffer.get(bytes);
            return bytes;
        }

        public boolean flag() {
            return whole() != 0;
        }

        public String text() {
            return new String(bytes(), StandardCharsets.UTF_8);
        }

        /** Returns a reader for the nested block that comes next, and moves past it. */
        public Reading block() {
            int length = whole();
            ByteBuffer block = buffer.slice(buffer.position(), length);
            buffer.position(buffer.position() + length);
            return new Reading(block);
        }

        public <T> List<T> all(Supplier<T> each) {
            int size = count();
            var values = new ArrayList<T>(size);
            while (values.size() < size) {
                values.add(each.get());
            }
            return values;
        }
    }
}
