package footprint.input.sheet;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** The records of one part of an .xlsb workbook: each is a type, a length and its fields (MS-XLSB, 2.1.4). */
final class XlsbRecords {
    private XlsbRecords() {}

    interface Visitor {
        void visit(int type, ByteBuffer fields) throws IOException;
    }

    static void walk(OfficePackage parts, String part, Visitor visitor) throws IOException {
        try (InputStream in = new BufferedInputStream(parts.open(part))) {
            for (int first = in.read(); first >= 0; first = in.read()) {
                int type = whole(first, in, 2);
                int length = whole(in.read(), in, 4);
                byte[] fields = in.readNBytes(length);
                if (fields.length < length) {
                    throw new EOFException(part);
                }
                visitor.visit(type, ByteBuffer.wrap(fields).order(ByteOrder.LITTLE_ENDIAN));
            }
        }
    }

    /** Seven bits a byte, the lowest first. The eighth says that more follow. */
    private static int whole(int first, InputStream in, int mostBytes) throws IOException {
        int number = 0;
        int next = first;
        for (int i = 0; next >= 0 && i < mostBytes; i++) {
            number |= (next & 0x7F) << 7 * i;
            if (next < 0x80) {
                return number;
            }
            next = in.read();
        }
        throw new EOFException("A record is cut short");
    }

    /** A count of characters, or -1 for none, and then those in UTF-16. */
    static String text(ByteBuffer fields) {
        int bytes = Math.multiplyExact(2, Math.max(0, fields.getInt()));
        String text = new String(fields.array(), fields.position(), bytes, StandardCharsets.UTF_16LE);
        fields.position(fields.position() + bytes);
        return text;
    }
}
