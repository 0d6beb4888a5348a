package footprint.standards.fertiliser;

import footprint.basics.finding.Coverage;
import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.ExchangeAttributes;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.standards.api.InputKind;
import footprint.standards.api.Plant;
import footprint.standards.pef.Electricity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** Judges whether a plant's rows hold all its feedstocks (5.2.1), and all its energy of a normal year (6.2). */
record PlantFindings(Plant plant) {
    private static final int YEAR = 12;

    /** Leaves room for rounded figures. */
    private static final double TOLERANCE = 0.01;

    /** The name under which the books give the rows of the electricity table. */
    private static final String ELECTRICITY = "electricity";

    /** An amount that the plant takes in its mean year, in the row's unit. */
    private record Use(String name, String id, double amount, ExchangeAttributes attributes) {
        InputKind kind() {
            return InputKind.of(attributes.unit().dimension(), List.of(name, id));
        }

        boolean isIn(PlantBook book) {
            return book.topic().equals(Words.key(name)) || book.topic().equals(Words.key(id));
        }
    }

    List<Finding> findings() {
        return List.of(feedstocks(), energy());
    }

    private List<Use> uses() {
        var uses = new ArrayList<Use>();
        for (Plant.Row each : plant.rows()) {
            if (each.row() instanceof ExchangeRow input
                    && input.attributes().cutOff().isEmpty()
                    && input.attributes().serviceLife() == 0) {
                uses.add(new Use(input.subject(), each.item(), input.amount() * each.times(), input.attributes()));
            } else if (each.row() instanceof Electricity power) {
                uses.add(new Use(ELECTRICITY, ELECTRICITY, power.amount() * each.times(), power.attributes()));
            }
        }
        return uses.stream().filter(use -> use.amount != 0).toList();
    }

    private Finding feedstocks() {
        double listed = plant.rows().stream()
                .mapToDouble(
                        each -> each.row() instanceof Feedstock feedstock ? feedstock.kilograms() * each.times() : 0)
                .sum();
        double water = 0;
        var lacking = new HashMap<String, Double>();
        var unweighed = new TreeSet<String>();
        for (Use use : uses()) {
            Unit unit = use.attributes.unit();
            if (use.kind() == InputKind.WATER) {
                water += use.amount * unit.size() * (unit.dimension() == Dimension.VOLUME ? 1000 : 1);
            } else if (isIngredient(use) && unit.dimension() == Dimension.MASS) {
                lacking.merge(use.name, use.amount * unit.size(), Double::sum);
            } else if (isIngredient(use) && unit.dimension() == Dimension.VOLUME) {
                unweighed.add(use.name);
            }
        }
        double without =
                lacking.values().stream().mapToDouble(Double::doubleValue).sum();
        var coverage = new Coverage(listed + without, without, lacking, List.copyOf(unweighed));
        if (!coverage.isFull()) {
            return ofFeedstocks(
                    Verdict.NOT_CHECKED,
                    "No price or status is given for %s that '%s' takes in. Move these from the inputs table to the feedstocks table, or give what is no ingredient its fate or stage."
                            .formatted(coverage.gap(), plant.id()));
        }
        if (listed == 0 || !(listed + water >= (1 - TOLERANCE) * plant.kilograms())) {
            return ofFeedstocks(
                    Verdict.NOT_CHECKED,
                    Double.isNaN(plant.kilograms())
                            ? "The feedstocks of '%s' cannot be held against what it makes. Give the product its mass_kg."
                                    .formatted(plant.id())
                            : "'%s' makes %s kg from %s kg of feedstocks and water. List the rest in the feedstocks table."
                                    .formatted(
                                            plant.id(),
                                            Words.rounded(plant.kilograms()),
                                            Words.rounded(listed + water)));
        }
        return ofFeedstocks(Verdict.PASS, "Every ingredient is a feedstock whose status agrees with its price.");
    }

    private static boolean isIngredient(Use use) {
        InputRow.Fate fate = use.attributes.fate();
        return use.kind() == InputKind.OTHER
                && use.attributes.stage() != Stage.MANUFACTURING
                && fate != InputRow.Fate.PACKAGING
                && fate != InputRow.Fate.WASTE;
    }

    private static Finding ofFeedstocks(Verdict verdict, String message) {
        return new Finding(FertiliserRequirement.FEEDSTOCK_STATUS, verdict, message);
    }

    private Finding energy() {
        List<Use> uses = uses();
        List<Use> energy =
                uses.stream().filter(use -> use.kind() == InputKind.ENERGY).toList();
        List<PlantBook> books = plant.rows().stream()
                .map(Plant.Row::row)
                .filter(PlantBook.class::isInstance)
                .map(PlantBook.class::cast)
                .toList();
        if (energy.isEmpty() && books.isEmpty()) {
            return ofEnergy(
                    Verdict.FAIL,
                    "'%s' takes no electricity, fuel or heat. Add those of a year of normal operation to its inputs."
                            .formatted(plant.id()));
        }
        if (plant.outputs().isEmpty()) {
            return ofEnergy(
                    Verdict.NOT_CHECKED,
                    "The rows of '%s' are per unit, so they cannot be held against the plant's books. Give the plant's outputs of a year in the outputs table."
                            .formatted(plant.id()));
        }
        Optional<String> fault = periodFault(energy)
                .or(() -> books.stream()
                        .flatMap(book -> bookFault(book, uses).stream())
                        .findFirst());
        if (fault.isPresent()) {
            return ofEnergy(Verdict.FAIL, fault.get());
        }
        List<String> unbooked = energy.stream()
                .filter(use -> books.stream().noneMatch(use::isIn))
                .map(Use::name)
                .distinct()
                .sorted()
                .toList();
        return unbooked.isEmpty() && !energy.isEmpty()
                ? ofEnergy(
                        Verdict.PASS,
                        "Every plant's energy is that of at least a year of normal operation, and adds up to its books.")
                : ofEnergy(
                        Verdict.NOT_CHECKED,
                        "The energy of '%s' must be that of a year of normal operation, and add up to its books. Give the books' total of %s in the plant-books table."
                                .formatted(plant.id(), unbooked.isEmpty() ? "each fuel" : Words.some(unbooked)));
    }

    /** Finds outputs of under a year, or a period of output that has no energy. */
    private Optional<String> periodFault(List<Use> energy) {
        for (InputRow.Output made : plant.outputs()) {
            boolean covered = energy.isEmpty()
                    || energy.stream()
                            .map(Use::attributes)
                            .anyMatch(used -> (used.year() == 0 || made.year() == 0 || used.year() == made.year())
                                    && (used.period().isEmpty()
                                            || made.period().isEmpty()
                                            || Words.key(used.period()).equals(Words.key(made.period()))));
            if (!covered) {
                return Optional.of("'%s' has no energy for the year and period of %s. Add it to the inputs."
                        .formatted(plant.id(), made.idCell()));
            }
        }
        double made = plant.outputs().stream()
                .map(row -> Map.entry(row.year(), Words.key(row.period())))
                .distinct()
                .mapToDouble(part -> monthsIn(part.getValue()))
                .sum();
        double used = energy.stream()
                .map(use -> Map.entry(use.attributes.year(), Words.key(use.attributes.period())))
                .distinct()
                .mapToDouble(part -> monthsIn(part.getValue()))
                .sum();
        double months = energy.isEmpty() ? made : Math.min(made, used);
        return months < YEAR
                ? Optional.of(
                        "The periods of '%s' make %s of the 12 months that are required. Add the others, with 0 where it stood still."
                                .formatted(plant.id(), Words.figure(months)))
                : Optional.empty();
    }

    /** A label that is no month, quarter or half may be a whole year. */
    private static double monthsIn(String period) {
        String label = period.replaceAll("\\d{4}|[-/. ]", "");
        if (label.matches(
                "jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?|m?(0[1-9]|1[0-2])")) {
            return 1;
        }
        if (label.matches("q[1-4]")) {
            return 3;
        }
        return label.matches("h[12]") ? 6 : YEAR;
    }

    /** With pooled years, the mean of the books is held against the mean of the rows. */
    private Optional<String> bookFault(PlantBook book, List<Use> uses) {
        if (book.months() < YEAR || !book.normal()) {
            return Optional.of("The books at %s are for %s. Give those of at least 12 months of normal operation."
                    .formatted(
                            book.idCell(), book.normal() ? book.months() + " months" : "a time that was not normal"));
        }
        int year = book.attributes().year();
        if (year != 0 && plant.outputs().stream().allMatch(made -> made.year() != 0 && made.year() != year)) {
            return Optional.of(
                    "The books at %s are for %d, and the plant's outputs are not. Give the books of the same year."
                            .formatted(book.idCell(), year));
        }
        var measure = new Measure(book.attributes().unit(), null);
        double booked = plant.rows().stream()
                .mapToDouble(each ->
                        each.row() instanceof PlantBook other && other.topic().equals(book.topic())
                                ? other.amount()
                                        * each.times()
                                        * measure.per(other.attributes().unit()).orElse(Double.NaN)
                                : 0)
                .sum();
        double assigned = uses.stream()
                .filter(use -> use.isIn(book))
                .mapToDouble(
                        use -> use.amount * measure.per(use.attributes.unit()).orElse(Double.NaN))
                .sum();
        if (Double.isNaN(booked + assigned)) {
            return Optional.of(
                    "The books at %s count '%s' in a unit that its other rows do not convert to. Use one unit."
                            .formatted(book.idCell(), book.name()));
        }
        return Math.abs(assigned - booked) <= TOLERANCE * booked
                ? Optional.empty()
                : Optional.of(
                        "The rows of '%s' and its products hold %s %s of '%s', and the books at %s give %s. All of it must be divided over the products."
                                .formatted(
                                        plant.id(),
                                        Words.rounded(assigned),
                                        measure.unit(),
                                        book.name(),
                                        book.idCell(),
                                        Words.rounded(booked)));
    }

    private static Finding ofEnergy(Verdict verdict, String message) {
        return new Finding(FertiliserRequirement.PLANT_ENERGY, verdict, message);
    }
}
