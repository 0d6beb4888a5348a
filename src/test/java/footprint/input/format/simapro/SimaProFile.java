package footprint.input.format.simapro;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Writes small exports. In a section, "|" ends a row. */
public final class SimaProFile {
    public static final String HEADER = header("Semicolon", ".");

    private SimaProFile() {}

    static String header(String separator, String sign) {
        return "{SimaPro 9.5.0.0}\r\n{processes}\r\n{Project: Bakery}\r\n{CSV separator: %s}\r\n{Decimal separator: %s}\r\n\r\n"
                .formatted(separator, sign);
    }

    public static String process(String... sections) {
        return "Process\r\n\r\n" + block(sections);
    }

    static String block(String... sections) {
        return Arrays.stream(sections)
                        .map(section -> section.replace("|", "\r\n") + "\r\n\r\n")
                        .collect(Collectors.joining())
                + "End\r\n\r\n";
    }

    /** One kg of a product, which emits the amount of carbon dioxide in kg. */
    static String emitting(String product, String amount) {
        return process(
                "Products|%s;kg;1;100".formatted(product),
                "Emissions to air|Carbon dioxide;;kg;%s;Undefined;0;0;0;".formatted(amount));
    }
}
