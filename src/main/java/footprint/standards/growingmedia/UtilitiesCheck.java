package footprint.standards.growingmedia;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.Requirement;
import footprint.basics.unit.Dimension;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.standards.api.InputKind;
import footprint.standards.api.ResultView;
import footprint.standards.api.Standard;
import footprint.standards.pef.Electricity;
import java.util.List;

/** Checks that the plant's own energy and water are both in the result (4.1.2, 5.1.2). A constituent's do not count. */
record UtilitiesCheck(Standard.Study study, List<ResultView.Booking> own) {
    Finding finding() {
        Requirement requirement = GrowingMediaRequirement.PRIMARY_UTILITIES;
        List<ResultView.Booking> atPlant =
                own.stream().filter(booking -> booking.stage().isUpToGate()).toList();
        List<ResultView.Booking> energy = atPlant.stream()
                .filter(booking -> booking.amount() > 0 && isEnergy(booking))
                .toList();
        if (energy.isEmpty()) {
            return new Finding(
                    requirement,
                    Verdict.FAIL,
                    "It has no energy of its own plant. Add a whole year's energy and water to the utilities table.");
        }
        if (energy.stream().allMatch(booking -> booking.row() instanceof ExchangeRow)) {
            return new Finding(
                    requirement,
                    Verdict.NOT_CHECKED,
                    "Its plant's energy is in inputs, which does not say what time it covers. Put a whole year's energy and water in the utilities table.");
        }
        // A row with the amount 0 adds nothing to the result, but says that there is none.
        boolean hasWater = atPlant.stream().anyMatch(UtilitiesCheck::isWater)
                || study.rows(Utility.class).stream()
                        .anyMatch(row -> row.perCubicMetre() == 0 && InputKind.isWater(row.item()));
        return hasWater
                ? new Finding(requirement, Verdict.PASS, "The plant's energy and water are primary data.")
                : new Finding(
                        requirement,
                        Verdict.NOT_CHECKED,
                        "The plant has its energy, but no row whose item is called water. Add one to the utilities table, with the amount 0 if it uses none.");
    }

    private static boolean isEnergy(ResultView.Booking booking) {
        return booking.row() instanceof Electricity
                || booking.row() instanceof Utility && !isWater(booking)
                || booking.row() instanceof ExchangeRow row && InputKind.isEnergy(row);
    }

    private static boolean isWater(ResultView.Booking booking) {
        String written = itemOf(booking.row());
        return !written.isEmpty()
                && (booking.dimension() == Dimension.MASS || booking.dimension() == Dimension.VOLUME)
                && (InputKind.isWater(written) || InputKind.isWater(booking.name()));
    }

    private static String itemOf(InputRow row) {
        if (row instanceof Utility utility) {
            return utility.item();
        }
        return row instanceof ExchangeRow input ? input.subject() : "";
    }
}
