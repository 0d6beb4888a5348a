package footprint.standards.circular;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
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
    public static final String MUNICIPAL_WASTE = "municipal waste";

    private final Material material;
    private final List<AnnexRow> annex;
    private final List<Default> assumed = new ArrayList<>();
    private final Set<String> versions = new TreeSet<>();

    /** A material's formula, with the defaults and the versions of Annex C behind it. */
    public record Resolved(Material material, Formula formula, List<Default> assumed, String annexVersion) {
        public Resolved {
            assumed = List.copyOf(assumed);
        }
    }

    private AnnexLookup(Material material, List<AnnexRow> annex) {
        this.material = material;
        this.annex = annex;
    }

    public static Resolved of(Material material, List<AnnexRow> annex) throws Refusal {
        return new AnnexLookup(material, annex).settle();
    }

    private Resolved settle() throws Refusal {
        Material.Listing listing = material.listing();
        List<AnnexRow> listed = rowsOf(listing.material().isEmpty() ? material.id() : listing.material());
        String application = Words.key(listing.application());
        checkListed(listed, application);
        List<AnnexRow> forApplication = application.isEmpty() ? List.of() : nearest(listed, application);
        List<AnnexRow> forEither = Stream.concat(forApplication.stream(), nearest(listed, "").stream())
                .toList();
        double a = choose("a", Rates::a, forEither, 0.5, "PEF 4.4.8.2");
        double r1 = choose("r1", Rates::r1, forApplication, 0, "PEF 4.4.8.6");
        double r2 =
                Boolean.FALSE.equals(material.recyclable()) ? 0 : choose("r2", Rates::r2, forEither, 0, "PEF 4.4.8.9");
        double in = r1 == 0 ? 1 : Math.min(1, choose("q_in", Rates::qualityIn, forEither, 1, "PEF 4.4.8.5"));
        double out = r2 == 0 || material.substitutesAnother()
                ? 1
                : Math.min(1, choose("q_out", Rates::qualityOut, forEither, 1, "PEF 4.4.8.5"));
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
                String.join("; ", versions));
    }

    private void checkListed(List<AnnexRow> listed, String application) throws Refusal {
        String named = material.listing().material();
        if (listed.isEmpty() && !(named + application).isEmpty()) {
            throw new Refusal(
                    "not-in-annex",
                    material.cell(named.isEmpty() ? "application" : "annex_material"),
                    named.isEmpty() ? material.id() : named,
                    "The annex-c table has no such material."
                            + Spelling.hint(
                                    named, annex.stream().map(AnnexRow::id).toList()));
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

    private double burnt(double r2) {
        Double own = material.energy().r3();
        if (own != null) {
            return own;
        }
        AnnexRow split = Stream.of(
                        rowsOf(
                                material.listing().material().isEmpty()
                                        ? material.id()
                                        : material.listing().material()),
                        rowsOf(MUNICIPAL_WASTE))
                .flatMap(rows -> nearest(rows, "").stream())
                .filter(row -> row.incinerated() != null)
                .findFirst()
                .orElse(null);
        return split == null
                ? note("r3", 0, "PEF 4.4.8.13")
                : note("r3", (1 - r2) * requireNonNull(split.incinerated()), cite(split));
    }

    private List<AnnexRow> rowsOf(String name) {
        return annex.stream()
                .filter(row -> Words.key(row.id()).equals(Words.key(name)))
                .toList();
    }

    /** The country's row, then the European one. */
    private List<AnnexRow> nearest(List<AnnexRow> rows, String application) {
        return Stream.of(material.listing().country(), "")
                .distinct()
                .flatMap(country -> rows.stream()
                        .filter(row -> row.application().equals(application)
                                && row.country().equals(country)))
                .toList();
    }

    private double choose(
            String name, Function<Rates, @Nullable Double> rate, List<AnnexRow> rows, double fallback, String section) {
        Double own = rate.apply(material.rates());
        if (own != null) {
            return own;
        }
        for (AnnexRow row : rows) {
            Double listed = rate.apply(row.rates());
            if (listed != null) {
                return note(name, listed, cite(row));
            }
        }
        return note(name, fallback, section);
    }

    private String cite(AnnexRow row) {
        versions.add(row.version());
        return "PEF Annex C, " + row.idCell();
    }

    private double note(String name, double value, String section) {
        assumed.add(new Default(name, value, "share", section));
        return value;
    }
}
