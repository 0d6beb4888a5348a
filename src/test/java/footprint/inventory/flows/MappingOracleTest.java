package footprint.inventory.flows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import footprint.basics.method.Flow;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.method.PublishedMapping;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.FlowType;
import footprint.input.format.ilcd.MethodPackage;
import footprint.input.format.mapping.MappingFiles;
import footprint.input.rows.InputDataBuilder;
import footprint.input.rows.Mappings;
import footprint.input.sheet.Unreadable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the built-in matching with published mappings, which are not part of the project. */
class MappingOracleTest {
    private static final Path DATA = Path.of(System.getProperty("footprint.data", "../shared/data"));
    private static @Nullable Method method;

    private static Method method() {
        assumeTrue(Files.isDirectory(DATA.resolve("mappings")));
        if (method == null) {
            method = MethodPackage.read(List.of(
                    DATA.resolve("ef-3.1/characterisation-factors.csv.gz"),
                    DATA.resolve("ef-3.1/elementary-flows.csv.gz")));
        }
        return method;
    }

    private static FlowMapper mapper(Method method) {
        return new FlowMapper(method, new Mappings(new InputDataBuilder().build()));
    }

    private static DatasetFlow flowOf(PublishedMapping row) {
        return new DatasetFlow(row.id(), row.name(), FlowType.ELEMENTARY, row.unit(), row.compartment(), "", "");
    }

    @ParameterizedTest
    @CsvSource({"ecoinvent-to-ef31.csv.gz,0.7,0.95", "names-to-ef31.csv.gz,0.7,0.95", "openlca-to-ef31.csv.gz,0.7,0.95"
    })
    void mostFlowsWithAFactorAreMappedAlikeByNameAlone(String file, double leastMapped, double leastAlike)
            throws Unreadable {
        Method ef = method();
        FlowMapper mapper = mapper(ef);
        int all = 0;
        int mapped = 0;
        int alike = 0;
        for (PublishedMapping row :
                MappingFiles.read(file, DATA.resolve("mappings").resolve(file)).orElseThrow()) {
            Flow theirs = ef.flow(row.to()).orElseThrow();
            FlowMatch ours = mapper.of(
                    new DatasetFlow("", row.name(), FlowType.ELEMENTARY, row.unit(), row.compartment(), "", ""));
            if (theirs.hasFactors()) {
                all++;
                mapped += ours.isResolved() ? 1 : 0;
                alike += ours.isResolved() && agree(ours, theirs, row.factor()) ? 1 : 0;
            }
        }

        assertThat((double) mapped / all).as("%d of %d are mapped", mapped, all).isGreaterThan(leastMapped);
        assertThat((double) alike / mapped)
                .as("%d of %d are alike", alike, mapped)
                .isGreaterThan(leastAlike);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ecoinvent-to-ef31.csv.gz", "openlca-to-ef31.csv.gz"})
    void aPublishedFileIsFollowedInEveryRow(String file) throws Unreadable {
        Method ef = method();
        List<PublishedMapping> rows =
                MappingFiles.read(file, DATA.resolve("mappings").resolve(file)).orElseThrow();
        FlowMapper mapper = mapper(ef.with(rows));

        // Three obsolete rows give an occupation in m2, which does not convert.
        assertThat(rows)
                .isNotEmpty()
                .filteredOn(row -> !row.name().contains("tillage (obsolete)"))
                .filteredOn(
                        row -> !agree(mapper.of(flowOf(row)), ef.flow(row.to()).orElseThrow(), row.factor()))
                .isEmpty();
    }

    /** The same score per unit in every category, within 0.5%. */
    private static boolean agree(FlowMatch ours, Flow theirs, double factor) {
        Flow flow = ours.flow();
        return Indicator.ALL.stream().allMatch(indicator -> {
            double expected = theirs.factor(indicator, "") * factor;
            return Math.abs((flow == null ? 0 : flow.factor(indicator, "") * ours.factor()) - expected)
                    <= 0.005 * Math.abs(expected);
        });
    }
}
