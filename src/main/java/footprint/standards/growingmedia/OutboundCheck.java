package footprint.standards.growingmedia;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.Requirement;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Units;
import footprint.input.rows.ExchangeAttributes;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.standards.api.DeclaredUnit;
import footprint.standards.api.ResultView;
import footprint.standards.api.Standard;
import footprint.standards.pef.Delivery;
import footprint.standards.pef.Leg;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that the whole product reaches its user by the company's own figures, and how those are rated (4.1.3, 5.1.5, Table 5-13). */
record OutboundCheck(Standard.Study study, List<ResultView.Booking> own) {
    private static final Ratings WORST = new Ratings(2, 2, 2, 3);

    List<Finding> findings() {
        List<ResultView.Booking> afterGate = own.stream()
                .filter(booking -> booking.stage() == Stage.DISTRIBUTION && booking.amount() > 0)
                .toList();
        List<ResultView.Booking> transport = afterGate.stream()
                .filter(booking -> isLeg(booking) || isFreight(booking) || isFuel(booking))
                .toList();
        Finding primary = coverage(afterGate, transport);
        return Stream.concat(
                        Stream.of(
                                primary,
                                new Finding(
                                        GrowingMediaRequirement.OUTBOUND_TRANSPORT,
                                        primary.verdict(),
                                        primary.message())),
                        quality(transport).stream())
                .toList();
    }

    private Finding coverage(List<ResultView.Booking> afterGate, List<ResultView.Booking> transport) {
        Requirement requirement = GrowingMediaRequirement.PRIMARY_OUTBOUND;
        if (study.has(Delivery.TABLE)) {
            return new Finding(
                    requirement,
                    Verdict.FAIL,
                    "Outbound transport must be your own fuel use or legs. Replace its row in the delivery table, which is a default scenario.");
        }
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
        double kilograms = DeclaredUnit.kilograms(study.product());
        double carried = carried(transport);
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
    private double carried(List<ResultView.Booking> transport) {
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
                    / (stated.per() == InputRow.Per.FUNCTIONAL_UNIT
                            ? study.product().referenceAmount()
                            : 1);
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

    private static Optional<Finding> quality(List<ResultView.Booking> transport) {
        Requirement requirement = GrowingMediaRequirement.COMPANY_DATA_QUALITY;
        return transport.stream()
                .filter(booking -> IntStream.range(0, WORST.all().length)
                        .anyMatch(i -> booking.ratings().all()[i] > WORST.all()[i]))
                .findFirst()
                .map(booking -> new Finding(
                        requirement,
                        Verdict.FAIL,
                        "Outbound transport is rated worse than allowed (ter, ger, tir and p: 2, 2, 2, 3): %s. Collect better data."
                                .formatted(booking.row().idCell())))
                .or(() -> transport.stream()
                        .filter(booking -> Double.isNaN(booking.ratings().overall()))
                        .findFirst()
                        .map(booking -> new Finding(
                                requirement,
                                Verdict.NOT_CHECKED,
                                "Outbound transport is not rated: %s. Give ter, ger, tir and p in that row of inputs, or for a leg in the activities table."
                                        .formatted(booking.row().idCell()))));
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
                && (Utilities.isMotorFuel(row.subject()) || Utilities.isMotorFuel(booking.name()));
    }
}
