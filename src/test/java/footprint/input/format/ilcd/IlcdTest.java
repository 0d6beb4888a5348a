package footprint.input.format.ilcd;

import static footprint.IlcdZip.CO2;
import static footprint.IlcdZip.exchange;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.IlcdZip;
import footprint.WorkspaceCase;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IlcdTest extends WorkspaceCase {
    private final IlcdZip zip =
            new IlcdZip().flow("part", "Product").flow("ore", "Product").flow("slag", "Waste");

    private int run() throws IOException {
        zip.write(work.place("background/data.zip"));
        return work.file("products.csv", "product,unit", "x,kg")
                .file("inputs.csv", "activity,item,amount,unit", "x,Name of works,1,kg")
                .run();
    }

    @ParameterizedTest
    @CsvSource({"Input,1,Output,2", "Output,-1,Output,2", "Output,-1,Input,-2"})
    void wasteIsABurdenInEitherConvention(String treated, double reference, String sent, double amount)
            throws IOException {
        zip.process("works", exchange("part", "Output", 1), exchange("slag", sent, amount))
                .process("tip", exchange("slag", treated, reference), exchange(CO2, "Output", 0.5));

        assertThat(run()).isZero();

        work.expectClimate("x", 1);
        assertThat(work.withStatus("complete")).containsExactly("x");
    }

    @Test
    void severalProvidersAreAGapUntilOneIsNamed() throws IOException {
        zip.process(
                        "works",
                        exchange("part", "Output", 10),
                        exchange("ore", "Input", 20),
                        exchange(CO2, "Output", 8),
                        exchange(CO2, "Input", 3))
                .process("pit", exchange("ore", "Output", 4), exchange(CO2, "Output", 1))
                .process("mine", exchange("ore", "Output", 1), exchange(CO2, "Output", 9));
        assertThat(run()).isZero();
        work.expectClimate("x", (8 - 3) / 10.0);
        assertThat(work.withStatus("incomplete")).containsExactly("x");

        work.file("supply.csv", "item,from,share", "ore,pit,1");
        assertThat(run()).isZero();
        work.expectClimate("x", 0.5 + 2 * 0.25);
        assertThat(work.withStatus("complete")).containsExactly("x");
    }

    @Test
    void aDeclaredUnitStandsForTheWholeInventory() throws IOException {
        zip.process("works", exchange("part", "Output", 1), exchange("soda", "Input", 50))
                .process("cell", exchange("soda", "Output", 1000), exchange(CO2, "Output", 800));
        work.file("background/datasets.csv", "dataset,unit", "cell,t");

        assertThat(run()).isZero();

        work.expectClimate("x", 50 * 0.8);
    }

    @Test
    void statedAllocationApplies() throws IOException {
        zip.process(
                "works",
                exchange("part", "Output", 1),
                exchange("ore", "Output", 1),
                exchange(CO2, "Output", 10)
                        + "<allocations><allocation internalReferenceToCoProduct='0' allocatedFraction='30'/></allocations>");

        assertThat(run()).isZero();

        work.expectClimate("x", 3);
    }

    @ParameterizedTest
    @CsvSource({"ore,7", "08a91e70-3ddc-11dd-923d-0050c2490048,0.5"})
    void resultsServeOnlyWhereTheInventoryIsNotTerminated(String taken, double expected) throws IOException {
        zip.process("works", exchange("part", "Output", 2), exchange(CO2, "Output", 2), exchange(taken, "Input", 1))
                .climateResult("works", 14);

        assertThat(run()).isZero();

        work.expectClimate("x", expected);
    }

    @Test
    void aFlowThatLeadsNowhereIsNamed() throws IOException {
        zip.process("works", exchange("part", "Output", 1), exchange("gravel", "Input", 1));

        assertThat(run()).isZero();

        assertThat(work.withStatus("incomplete")).containsExactly("x");
        assertThat(work.err).contains("gravel");
    }

    @Test
    void theInventoryOfALoopOfProcessesIsExported() throws IOException {
        new IlcdZip()
                .flow("power", "Product")
                .flow("coal", "Product")
                .process(
                        "station",
                        IlcdZip.exchange("power", "Output", 1),
                        IlcdZip.exchange("coal", "Input", 0.5),
                        IlcdZip.exchange(IlcdZip.CO2, "Output", 2))
                .process(
                        "mine",
                        IlcdZip.exchange("coal", "Output", 1),
                        IlcdZip.exchange("power", "Input", 1),
                        IlcdZip.exchange(IlcdZip.CO2, "Output", 1))
                .write(work.place("background/loop.zip"));
        work.file("products.csv", "product,unit", "lamp,kg")
                .file("inputs.csv", "activity,item,amount,unit", "lamp,station,3,kg")
                .run();
        // The station's x = 2 + 0.5 (1 + x) gives 5.
        try (var zip =
                new ZipFile(work.output.resolve("portfolio/ef-datasets.zip").toFile())) {
            String xml = new String(
                    zip.getInputStream(zip.stream()
                                    .filter(entry -> entry.getName().contains("processes/"))
                                    .findFirst()
                                    .orElseThrow())
                            .readAllBytes(),
                    StandardCharsets.UTF_8);
            assertThat(Double.parseDouble(xml.replaceFirst("(?s).*" + IlcdZip.CO2 + ".*?<meanAmount>(.*?)<.*", "$1")))
                    .isCloseTo(15, within(1e-12));
        }
    }
}
