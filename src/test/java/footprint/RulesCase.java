package footprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A workspace in which every role has a dataset of its own, so that a test can read off how much of each a product takes. */
public abstract class RulesCase extends WorkspaceCase {
    /** Binds the roles, each given as "role,unit,kg CO2 eq" with an optional ",location", and any further datasets as "id,unit,kg CO2 eq". */
    public void bind(List<String> roles, String... datasets) throws IOException {
        var all = new ArrayList<>(List.of(datasets));
        var rows = new ArrayList<>(List.of("role,dataset,location"));
        for (String role : roles) {
            String[] parts = (role + ",").split(",", -1);
            all.add("d-%s%s,%s,%s".formatted(parts[0], parts[3], parts[1], parts[2]));
            rows.add("%s,d-%1$s%s,%2$s".formatted(parts[0], parts[3]));
        }
        work.climate(all.toArray(String[]::new)).file("roles.csv", rows.toArray(String[]::new));
    }

    public void runClean(String... options) {
        assertThat(work.run(options)).as(work.err).isZero();
        assertThat(work.err).isEmpty();
    }

    public void expectError(String expected) throws IOException {
        assertThat(work.run()).isOne();
        assertThat(work.problems("error")).as(work.err).containsExactly(expected);
        assertThat(work.withStatus("withheld")).isNotEmpty();
    }

    public String verdict(String product, String rule) throws IOException {
        return work.rows("findings.csv").stream()
                .filter(row ->
                        row.get("product").equals(product) && row.get("rule").equals(rule))
                .map(row -> row.get("verdict"))
                .collect(Collectors.joining(" "));
    }

    public double additional(String subject, String information) throws IOException {
        return work.rows("additional.csv").stream()
                .filter(row -> row.get("subject").equals(subject)
                        && row.get("information").equals(information))
                .mapToDouble(row -> Double.parseDouble(row.get("value")))
                .findFirst()
                .orElseThrow();
    }

    /** The climate change of one row of a standard's own breakdown. */
    public double part(String product, String kind, String name) {
        try {
            return work.rows("breakdown.csv").stream()
                    .filter(row -> row.get("product").equals(product)
                            && row.get("kind").equals(kind)
                            && row.get("name").equals(name))
                    .mapToDouble(row -> Double.parseDouble(row.get("climate_change")))
                    .findFirst()
                    .orElseThrow();
        } catch (IOException e) {
            throw new java.io.UncheckedIOException(e);
        }
    }
}
