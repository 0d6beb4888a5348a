package footprint;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("footprint");
    private static final List<String> FLOW = List.of(
            "problem",
            "unit",
            "xml",
            "sheet",
            "method",
            "ilcd",
            "table",
            "ledger",
            "allocation",
            "rule",
            "circular",
            "pef",
            "growingmedia",
            "food",
            "fertiliser",
            "network",
            "sampling",
            "background",
            "link",
            "solve",
            "assess",
            "organisation",
            "export",
            "history",
            "questionnaire",
            "publish",
            "report",
            "store",
            "remote",
            "job",
            "benchmark",
            "cli");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "footprint." + name).toArray(String[]::new);
    }

    @Test
    void dataFlowsOneWay() {
        noClasses().should().resideOutsideOfPackages(packages(FLOW)).check(SOURCE);
        for (int i = 1; i < FLOW.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage("footprint." + FLOW.get(i - 1))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(FLOW.subList(i, FLOW.size())))
                    .check(SOURCE);
        }
    }

    @Test
    void rulesAreFreeOfSpringPoiAndSql() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(
                        List.of("sheet", "questionnaire", "publish", "report", "store", "remote", "job", "cli")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "org.apache.poi..", "java.sql..")
                .check(SOURCE);
    }

    @Test
    void onlyTheWiringNamesAStandard() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of("pef", "growingmedia", "food", "fertiliser", "job")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("pef", "growingmedia", "food", "fertiliser")))
                .check(SOURCE);
    }
}
