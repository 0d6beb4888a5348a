package footprint.standards.pef;

import footprint.basics.problem.Words;
import footprint.input.table.Fields;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How full a road vehicle runs, weighted by km over the way out and back (PEF method, 4.4.3.1). */
final class Load {
    /** An empty vehicle is taken to carry 1 kg. */
    private static final double LEAST_TONNES = 0.001;

    private Load() {}

    /** Null where the row leaves it to the default. */
    static @Nullable Double utilisation(Fields row) {
        Double stated = row.number("utilisation", n -> n > 0 && n <= 1, "a share above 0, up to 1");
        Double tonnes = tonnes(row);
        Double back = row.notNegative("return_load_t");
        Double empty = row.notNegative("empty_return");
        if (tonnes == null) {
            Stream.of("payload_t", "return_load_t")
                    .forEach(column -> row.forbid(column, "unless load_t or cargo_m3 is given"));
            if (stated == null) {
                row.forbid("empty_return", "with the default utilisation, which includes empty returns");
            }
            return stated == null ? null : stated / (1 + Objects.requireNonNullElse(empty, 0.0));
        }
        row.forbid("utilisation", "where the load is given");
        row.require("payload_t", "with a load");
        if (back == null) {
            row.require("empty_return", "with a load: the km driven empty over the km of the delivery, or 0");
        } else {
            row.forbid("empty_return", "where the return load is given");
        }
        double payload = Fields.given(row.positive("payload_t"));
        if (Math.max(tonnes, back == null ? 0 : back) > payload * (1 + 1e-9)) {
            row.refuse(
                    "out-of-range",
                    "payload_t",
                    "The load of %s t is above this payload."
                            .formatted(Words.figure(Math.max(tonnes, back == null ? 0 : back))));
        }
        double out = Math.max(tonnes, LEAST_TONNES);
        return (back == null ? out / (1 + Fields.given(empty)) : (out + back) / 2) / payload;
    }

    /** A vehicle that is full by volume carries its cargo space times the goods' density. */
    private static @Nullable Double tonnes(Fields row) {
        Double space = row.positive("cargo_m3");
        if (space == null) {
            row.forbid("density_kg_m3", "unless cargo_m3 is given");
            return row.notNegative("load_t");
        }
        row.forbid("load_t", "where cargo_m3 is given");
        row.require("density_kg_m3", "with cargo_m3");
        return space * Fields.given(row.positive("density_kg_m3")) / 1000;
    }
}
