package footprint.standards.pef;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.Requirement;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Units;
import footprint.input.rows.ExchangeAttributes;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.standards.api.DeclaredUnit;
import footprint.standards.api.InputKind;
import footprint.standards.api.ResultView;
import java.util.List;
import java.util.Objects;

/** The company's own legs, freight and fuel that take a product from its gate, and how much of it they carry. */
public final class OutboundTransport {
    private final InputRow.Product product;
    private final List<ResultView.Booking> afterGate;
    private final List<ResultView.Booking> transport;

    public OutboundTransport(InputRow.Product product, List<ResultView.Booking> own) {
        this.product = product;
        afterGate = own.stream()
                .filter(booking -> booking.stage() == Stage.DISTRIBUTION && booking.amount() > 0)
                .toList();
        transport = afterGate.stream()
                .filter(booking -> isLeg(booking) || isFreight(booking) || isFuel(booking))
                .toList();
    }

    public List<ResultView.Booking> bookings() {
        return transport;
    }

    /** It passes only if they carry the whole product. */
    public Finding judge(Requirement requirement) {
        if (transport.isEmpty()) {
            List<String> others = afterGate.stream()
                    .filter(booking -> booking.row() instanceof ExchangeRow)
                    .map(ResultView.Booking::name)
                    .distinct()
                    .sorted()
                    .toList();
            return new Finding(
                    requirement,
                    Verdict.FAIL,
                    "Nothing carries it to its user%s. Add its legs to the transport table, or its fuel to inputs in the stage distribution, under a name with the word diesel or fuel."
                            .formatted(
                                    others.isEmpty()
                                            ? ""
                                            : ", since %s was not taken for transport".formatted(Words.some(others))));
        }
        double kilograms = DeclaredUnit.kilograms(product);
        double carried = carried();
        if (carried == Double.POSITIVE_INFINITY || carried >= kilograms * (1 - 1e-6)) {
            return new Finding(
                    requirement, Verdict.PASS, "The whole product is carried to its user by your own figures.");
        }
        return Double.isNaN(kilograms)
                ? new Finding(
                        requirement,
                        Verdict.NOT_CHECKED,
                        "It has no mass, so its outbound rows may carry only part of it. Give its mass_kg.")
                : new Finding(
                        requirement,
                        Verdict.FAIL,
                        "Its outbound rows carry no more than %s of the %s kg of one unit. Add legs for the rest; one with no item or mass_kg carries all of it."
                                .formatted(Words.figure(carried), Words.figure(kilograms)));
    }

    /** The most kg of one unit that the rows can be carrying. Tonne-kilometres are taken to go at least 1 km. */
    private double carried() {
        long years = transport.stream()
                .mapToInt(booking -> booking.row().attributes().year())
                .filter(year -> year != 0)
                .distinct()
                .count();
        double sum = 0;
        for (ResultView.Booking booking : transport) {
            ExchangeAttributes stated = booking.row().attributes();
            double times = booking.times()
                    / (stated.year() == 0 ? 1 : years)
                    / (stated.per() == InputRow.Per.FUNCTIONAL_UNIT ? product.referenceAmount() : 1);
            if (booking.row() instanceof Leg leg) {
                sum += times * Objects.requireNonNullElse(leg.kilograms(), Double.POSITIVE_INFINITY);
            } else if (booking.row() instanceof ExchangeRow row && isFreight(booking)) {
                sum += times
                        * row.amount()
                        * stated.unit().size()
                        / Units.of("tkm").size()
                        * 1000;
            } else {
                return Double.POSITIVE_INFINITY;
            }
        }
        return sum;
    }

    /** A leg of one input carries something else, and the consumer's car only comes from the shop. */
    private static boolean isLeg(ResultView.Booking booking) {
        return booking.row() instanceof Leg leg && leg.item().isEmpty() && booking.dimension() == Dimension.FREIGHT;
    }

    private static boolean isFreight(ResultView.Booking booking) {
        return booking.row() instanceof ExchangeRow row
                && row.attributes().unit().dimension() == Dimension.FREIGHT;
    }

    private static boolean isFuel(ResultView.Booking booking) {
        return booking.row() instanceof ExchangeRow row
                && !row.isEmission()
                && !isFreight(booking)
                && (InputKind.isMotorFuel(row.subject()) || InputKind.isMotorFuel(booking.name()));
    }
}
