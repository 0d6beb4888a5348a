package footprint.output.files;

import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Bytes that are compressed as a zip holds them.
 *
 * @param crc that of the bytes before compressing
 * @param size likewise
 */
public record Packed(long crc, long size, byte[] bytes) {
    private static final int POLYNOMIAL = 0xEDB88320;
    private static final int ONE = 1 << 31;

    /** Starting a compressor takes longer than compressing a small file. */
    private static final ThreadLocal<Deflater> DEFLATERS =
            ThreadLocal.withInitial(() -> new Deflater(Deflater.BEST_SPEED, true));

    /** Any but the last can be followed by another within one entry. */
    public static Packed of(byte[] content, boolean isLast) {
        Deflater deflater = DEFLATERS.get();
        deflater.reset();
        deflater.setInput(content);
        if (isLast) {
            deflater.finish();
        }
        byte[] packed = new byte[content.length / 2 + Byte.MAX_VALUE];
        int length = 0;
        do {
            packed = length < packed.length ? packed : Arrays.copyOf(packed, 2 * length);
            length += deflater.deflate(
                    packed, length, packed.length - length, isLast ? Deflater.NO_FLUSH : Deflater.SYNC_FLUSH);
        } while (isLast ? !deflater.finished() : length == packed.length);
        var crc = new CRC32();
        crc.update(content);
        return new Packed(crc.getValue(), content.length, Arrays.copyOf(packed, length));
    }

    /** The CRC of two stretches end to end. The first one's is multiplied by x to the power of the second one's bits. */
    public static long crcOfBoth(long first, long second, long sizeOfSecond) {
        int shifted = (int) first;
        int power = ONE >>> Byte.SIZE;
        for (long rest = sizeOfSecond; rest != 0; rest >>>= 1) {
            shifted = (rest & 1) == 0 ? shifted : times(shifted, power);
            power = times(power, power);
        }
        return Integer.toUnsignedLong(shifted) ^ second;
    }

    /** The product of two polynomials modulo that of the CRC. The highest bit stands for 1, and the lowest for x to the 31st. */
    private static int times(int one, int other) {
        int product = 0;
        int term = other;
        for (int bit = ONE; bit != 0; bit >>>= 1) {
            product ^= (one & bit) == 0 ? 0 : term;
            term = (term & 1) == 0 ? term >>> 1 : term >>> 1 ^ POLYNOMIAL;
        }
        return product;
    }
}
