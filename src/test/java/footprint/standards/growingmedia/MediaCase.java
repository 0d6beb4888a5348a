package footprint.standards.growingmedia;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.MemoryInput;
import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.Requirement;
import footprint.input.sheet.Unreadable;
import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A grower's mix of 200 kg per m3, made of peat alone and held in memory. A test replaces the tables that it is about. */
abstract class MediaCase {
    static final String PRODUCTS = "product,unit,kind,rules";
    static final String MIX = "mix,m3,intermediate,growing-media";
    static final String MIXES = "product,application,density_kg_m3,moisture,distribution_loss";
    static final String CONSTITUENTS = "product,item,kind,share,density_kg_m3,moisture,origin,carbon_kg_m3";
    static final String SITES = "activity,year,climate,harvested_ha,ditches_ha,density_kg_m3,moisture,land_history";
    static final String OUTPUTS = "activity,item,amount,unit,year";

    /** The kg CO2 eq of a year of one boreal hectare, and of one hectare of ditches (Table 5-7). */
    static final double FIELD = (2.8 + 0.12) * 1000 * 44 / 12 + 2500 + 6.1 * 29.8 + 0.3 * 44 / 28 * 273;

    static final double DITCH = 542 * 29.8;

    final MemoryInput input = new MemoryInput()
            .climate(
                    "peat,m3,26",
                    "power,kWh,0.5",
                    "diesel,l,3",
                    "tap water,m3,0",
                    "road,tkm,0.1",
                    "drive,km,0.2",
                    "lime,kg,0.5",
                    "husk,kg,0.2")
            .file("roles.csv", "role,dataset", "truck,road", "car,drive")
            .file("products.csv", PRODUCTS, MIX)
            .file("mixes.csv", MIXES, "mix,potting,200,50%,0")
            .file("constituents.csv", CONSTITUENTS, "mix,peat,peat,100%,200,50%,FI,50");

    /** A table that has each of these rows for five years, in place of its "@". */
    void fiveYears(String file, int last, String header, String... rows) {
        input.file(
                file,
                Stream.concat(
                                Stream.of(header),
                                IntStream.rangeClosed(last - 4, last)
                                        .boxed()
                                        .flatMap(year -> Stream.of(rows).map(row -> row.replace("@", year.toString()))))
                        .toArray(String[]::new));
    }

    /** The mix takes its peat from one hectare, which yields 1,000 m3 a year. */
    void bog(int last) {
        fiveYears("peat-sites.csv", last, SITES, "bog,@,boreal,1,0,200,50%,forest");
        fiveYears("outputs.csv", last, OUTPUTS, "bog,milled,1000,m3,@");
        input.file("constituents.csv", CONSTITUENTS, "mix,milled,peat,100%,200,50%,FI,50");
    }

    /** The mix becomes the only constituent of a second one. */
    void blend() {
        input.file("products-blend.csv", PRODUCTS, "blend,m3,intermediate,growing-media")
                .file("mixes-blend.csv", MIXES, "blend,potting,200,50%,0")
                .file("constituents-blend.csv", CONSTITUENTS, "blend,mix,peat,100%,200,50%,FI,50");
    }

    Finding finding(String product, Requirement requirement) throws IOException, Unreadable {
        MemoryInput.Calculation run = input.calculate();
        assertThat(run.problems()).noneMatch(problem -> problem.startsWith("error"));
        return input
                .pipeline()
                .calculate(run.model(), run.solutions())
                .profile(run.product(product))
                .findings()
                .stream()
                .filter(finding -> finding.requirement() == requirement)
                .min(Finding.WORST_FIRST)
                .orElseThrow();
    }

    void expect(Requirement requirement, Verdict verdict, String... words) throws IOException, Unreadable {
        Finding finding = finding("mix", requirement);
        assertThat(finding.verdict()).as(finding.message()).isEqualTo(verdict);
        Stream.of(words).forEach(word -> assertThat(finding.message()).contains(word));
    }
}
