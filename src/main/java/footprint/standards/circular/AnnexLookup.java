package footprint.standards.circular;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.input.table.Fields;
import footprint.standards.api.Default;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles a material's parameters: the user's own, then Annex C in the method's order, then the defaults (PEF method, 4.4.8.2 to 4.4.8.13). */
public final class AnnexLookup {
    /** The material under which Annex C gives each country's split of incineration and landfill. */
    private static final String MUNICIPAL_WASTE = "municipal waste";

    private final Material material;
    private final List<AnnexRow> annex;
    private final String name;
    private final String application;
    private final List<Default> assumed = new ArrayList<>();
    private final Set<String> versions = new TreeSet<>();
    private final List<String> unconsulted = new ArrayList<>();
    private final List<Cell> footnoted = new ArrayList<>();

    /**
     * A material's formula, with the defaults and the versions of Annex C behind it.
     *
     * @param unconsulted the parameters that took the last fallback with no row of Annex C to look in
     * @param footnoted the figures taken from Annex C that have a star
     */
    public record Resolved(
            Material material,
            Formula formula,
            List<Default> assumed,
            String annexVersion,
            List<String> unconsulted,
            List<Cell> footnoted) {
        public Resolved {
            assumed = List.copyOf(assumed);
            unconsulted = List.copyOf(unconsulted);
            footnoted = List.copyOf(footnoted);
        }
    }

    private AnnexLookup(Material material, List<AnnexRow> annex) {
        this.material = material;
        this.annex = annex;
        name = AnnexRow.materialOf(
                material.listing().material().isEmpty()
                        ? material.id()
                        : material.listing().material());
        application = AnnexRow.applicationOf(material.listing().application());
    }

    public static Resolved of(Material material, List<AnnexRow> annex) throws Refusal {
        return new AnnexLookup(material, annex).settle();
    }

    /** Whether rows of Annex C under this name may bear on the material, so that a fault in them must withhold it. */
    public static boolean bearsOn(String listed, Material material) {
        String key = AnnexRow.materialOf(listed);
        return key.equals(MUNICIPAL_WASTE) || new AnnexLookup(material, List.of()).namesItsRatio(key);
    }

    private Resolved settle() throws Refusal {
        List<AnnexRow> listed = rowsOf(name);
        checkListed(listed);
        List<AnnexRow> forApplication = application.isEmpty() ? List.of() : nearest(listed, application);
        List<AnnexRow> forEither = Stream.concat(forApplication.stream(), nearest(listed, "").stream())
                .toList();
        double a = choose("a", Rates::a, forEither, 0.5, "PEF 4.4.8.2");
        double r1 = choose("r1", Rates::r1, forApplication, 0, "PEF 4.4.8.6");
        double r2 =
                Boolean.FALSE.equals(material.recyclable()) ? 0 : choose("r2", Rates::r2, forEither, 0, "PEF 4.4.8.9");
        double in = r1 == 0 ? 1 : quality("q_in", Rates::qualityIn, forEither);
        double out = r2 == 0 || material.substitutesAnother() ? 1 : quality("q_out", Rates::qualityOut, forEither);
        double r3 = burnt(r2);
        if (r2 + r3 > 1 + 1e-9) {
            throw new Refusal(
                    "out-of-range",
                    material.cell("r3"),
                    Words.figure(r3),
                    "r2 and r3 sum to %s. Accepted: at most 1.".formatted(Words.figure(r2 + r3)));
        }
        return new Resolved(
                material,
                new Formula(a, r1, in, r2, out * Objects.requireNonNullElse(material.substitutesAmount(), 1.0), r3),
                assumed,
                String.join("; ", versions),
                unconsulted,
                footnoted);
    }

    private void checkListed(List<AnnexRow> listed) throws Refusal {
        String named = material.listing().material();
        if (listed.isEmpty() && (!application.isEmpty() || ratios().isEmpty() && !named.isEmpty())) {
            throw new Refusal(
                    "not-in-annex",
                    material.cell(named.isEmpty() ? "application" : "annex_material"),
                    named.isEmpty() ? material.id() : named,
                    "The annex-c table has no such material."
                            + Spelling.hint(
                                    ratios().isEmpty() ? named : name.split(" ")[0],
                                    annex.stream()
                                            .filter(row -> ratios().isEmpty() || !row.isQualityRatio())
                                            .map(AnnexRow::id)
                                            .toList()));
        }
        List<String> applications = listed.stream().map(AnnexRow::application).toList();
        if (!application.isEmpty() && !applications.contains(application)) {
            throw new Refusal(
                    "not-in-annex",
                    material.cell("application"),
                    material.listing().application(),
                    "The annex-c table has no such application of this material. Leave it blank for the material's average."
                            + Spelling.hint(application, applications));
        }
    }

    /** Where Annex C has several ratios for a material, which one holds depends on the recycling dataset, so the user must choose. */
    private double quality(String column, Function<Rates, @Nullable Double> rate, List<AnnexRow> rows) throws Refusal {
        List<AnnexRow> offered =
                ratios().stream().filter(row -> rate.apply(row.rates()) != null).toList();
        boolean open =
                rate.apply(material.rates()) == null && rows.stream().allMatch(row -> rate.apply(row.rates()) == null);
        if (open
                && offered.stream()
                                .mapToDouble(row -> Fields.given(rate.apply(row.rates())))
                                .distinct()
                                .count()
                        > 1) {
            throw new Refusal(
                    "missing-value",
                    material.cell(column),
                    "",
                    "Annex C has several quality ratios for this material: %s. Write the one that fits your recycling in the column %s."
                            .formatted(
                                    Words.some(offered.stream()
                                            .map(row -> "%s in %s"
                                                    .formatted(
                                                            Words.figure(Fields.given(rate.apply(row.rates()))),
                                                            row.cell(column)))
                                            .toList()),
                                    column));
        }
        return Math.min(
                1,
                choose(
                        column,
                        rate,
                        Stream.concat(rows.stream(), offered.stream()).toList(),
                        1,
                        "PEF 4.4.8.5"));
    }

    private List<AnnexRow> ratios() {
        return annex.stream()
                .filter(row -> row.isQualityRatio() && namesItsRatio(AnnexRow.materialOf(row.id())))
                .toList();
    }

    /** The sheet of ratios has longer names: "paper and cardboard", "pet mechanical recycling", and "ldpe film" for a film only. */
    private boolean namesItsRatio(String listed) {
        if (!listed.startsWith(name + " ")) {
            return listed.equals(name);
        }
        String rest = listed.substring(name.length() + 1);
        return rest.startsWith("and ") || rest.endsWith("recycling") || application.contains(rest);
    }

    private double burnt(double r2) {
        Double own = material.energy().r3();
        if (own != null) {
            return own;
        }
        AnnexRow split = Stream.of(rowsOf(name), rowsOf(MUNICIPAL_WASTE))
                .flatMap(rows -> nearest(rows, "").stream())
                .filter(row -> row.incinerated() != null)
                .findFirst()
                .orElse(null);
        return split == null
                ? note("r3", 0, "PEF 4.4.8.13")
                : note("r3", (1 - r2) * requireNonNull(split.incinerated()), cite(split, "incinerated"));
    }

    private List<AnnexRow> rowsOf(String key) {
        return annex.stream()
                .filter(row ->
                        !row.isQualityRatio() && AnnexRow.materialOf(row.id()).equals(key))
                .toList();
    }

    /** The country's row, then the European one. */
    private List<AnnexRow> nearest(List<AnnexRow> rows, String use) {
        return Stream.of(material.listing().country(), "")
                .distinct()
                .flatMap(country -> rows.stream()
                        .filter(row ->
                                row.application().equals(use) && row.country().equals(country)))
                .toList();
    }

    private double choose(
            String column,
            Function<Rates, @Nullable Double> rate,
            List<AnnexRow> rows,
            double fallback,
            String section) {
        Double own = rate.apply(material.rates());
        if (own != null) {
            return own;
        }
        for (AnnexRow row : rows) {
            Double listed = rate.apply(row.rates());
            if (listed != null) {
                return note(column, listed, cite(row, column));
            }
        }
        if (rows.isEmpty()) {
            unconsulted.add(column);
        }
        return note(column, fallback, section);
    }

    private String cite(AnnexRow row, String column) {
        versions.add(row.version());
        if (row.footnoted().contains(column)) {
            footnoted.add(row.cell(column));
        }
        return "PEF Annex C, " + row.idCell();
    }

    private double note(String column, double value, String section) {
        assumed.add(new Default(column, value, "share", section));
        return value;
    }
}
