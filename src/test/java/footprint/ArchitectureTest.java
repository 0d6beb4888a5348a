package footprint;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.Slices;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import footprint.app.pipeline.Pipeline;
import footprint.app.settings.BuiltInStandards;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystemBuilder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(Pipeline.class.getProtectionDomain().getCodeSource().getLocation())
            .that(DescribedPredicate.describe("are in the source", ArchitectureTest::isInSource));
    private static final List<String> AREAS =
            List.of("basics", "input", "standards", "inventory", "impact", "interpretation", "output", "app");

    /** Tests may be compiled into the same folder as the program. */
    private static boolean isInSource(JavaClass type) {
        return Files.exists(Path.of(
                "src/main/java", type.getName().replaceFirst("\\$.*", "").replace('.', '/') + ".java"));
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "footprint." + name + "..").toArray(String[]::new);
    }

    private static String[] packages(String... names) {
        return packages(List.of(names));
    }

    @Test
    void anAreaUsesOnlyEarlierOnes() {
        noClasses().should().resideOutsideOfPackages(packages(AREAS)).check(SOURCE);
        for (int i = 1; i < AREAS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(AREAS.get(i - 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(AREAS.subList(i, AREAS.size())))
                    .check(SOURCE);
        }
    }

    @Test
    void noPackagesFormACycle() {
        assertThat(Slices.matching("footprint.(**)").transform(SOURCE))
                .as("one slice for each package")
                .hasSize((int) SOURCE.stream()
                        .map(JavaClass::getPackageName)
                        .distinct()
                        .count());
        SlicesRuleDefinition.slices()
                .matching("footprint.(**)")
                .should()
                .beFreeOfCycles()
                .check(SOURCE);
    }

    @Test
    void theCalculationIsFreeOfSpringPoiAndSql() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        packages("basics", "input.rows", "standards", "inventory", "impact", "interpretation"))
                .or()
                .belongToAnyOf(Pipeline.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "org.apache.poi..", "java.sql..", "javax.sql..")
                .check(SOURCE);
    }

    @Test
    void springBatchStaysWithTheJobsAndTheCluster() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("app.batch", "app.cluster"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.springframework.batch..")
                .check(SOURCE);
    }

    @Test
    void onlyTheListOfBuiltInStandardsNamesOne() {
        String[] own = BuiltInStandards.ALL.all().stream()
                .map(standard -> standard.getClass().getPackageName() + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideOutsideOfPackages(own)
                .and()
                .doNotBelongToAnyOf(BuiltInStandards.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(own)
                .check(SOURCE);
    }

    @Test
    void aNodeIsWrittenOnlyInItsOwnPackage() {
        var fields = SOURCE.get(Node.class).getFields();
        assertThat(fields.stream()
                        .flatMap(field -> field.getAccessesToSelf().stream())
                        .filter(access -> access.getAccessType() == JavaFieldAccess.AccessType.SET)
                        .map(access -> access.getOriginOwner().getPackageName()))
                .containsOnly(Node.class.getPackageName());
        assertThat(fields)
                .noneMatch(field -> field.getModifiers().contains(JavaModifier.PUBLIC)
                        && !field.getModifiers().contains(JavaModifier.FINAL));
    }

    @Test
    void onlyLinkingAndKeptRunsBuildAProductSystem() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("inventory", "output.history"))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ProductSystemBuilder.class)
                .check(SOURCE);
    }

    /** Windows cannot rename or delete a file that is mapped, and Java cannot end a mapping. */
    @Test
    void noFileIsMapped() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(java.nio.MappedByteBuffer.class, java.nio.channels.FileChannel.MapMode.class)
                .check(SOURCE);
    }
}
