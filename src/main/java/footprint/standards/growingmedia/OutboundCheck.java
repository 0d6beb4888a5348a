package footprint.standards.growingmedia;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.Requirement;
import footprint.basics.method.Ratings;
import footprint.standards.api.ResultView;
import footprint.standards.api.Standard;
import footprint.standards.pef.Delivery;
import footprint.standards.pef.OutboundTransport;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that the whole product reaches its user by the company's own figures, and how those are rated (4.1.3, 5.1.5, Table 5-13). */
record OutboundCheck(Standard.Study study, List<ResultView.Booking> own) {
    private static final Ratings WORST = new Ratings(2, 2, 2, 3);

    List<Finding> findings() {
        var transport = new OutboundTransport(study.product(), own);
        Finding primary = study.has(Delivery.TABLE)
                ? new Finding(
                        GrowingMediaRequirement.PRIMARY_OUTBOUND,
                        Verdict.FAIL,
                        "Outbound transport must be your own fuel use or legs. Replace its row in the delivery table, which is a default scenario.")
                : transport.judge(GrowingMediaRequirement.PRIMARY_OUTBOUND);
        return Stream.concat(
                        Stream.of(
                                primary,
                                new Finding(
                                        GrowingMediaRequirement.OUTBOUND_TRANSPORT,
                                        primary.verdict(),
                                        primary.message())),
                        quality(transport.bookings()).stream())
                .toList();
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
}
