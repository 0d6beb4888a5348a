package footprint.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.IlcdZip;
import footprint.MemoryInput;
import footprint.Unwatched;
import footprint.WorkspaceCase;
import footprint.app.batch.Jobs;
import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.SettingsParser;
import footprint.app.store.Store;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The problems that only a folder of files can have. */
class FolderProblemsTest extends WorkspaceCase {
    private List<String> problems() throws Exception {
        try (Store store = Store.temporary()) {
            var jobs = new Jobs(
                    BuiltInStandards.ALL,
                    SettingsParser.of(Map.of()),
                    InputFolder.scan(work.input),
                    store,
                    new Unwatched());
            return MemoryInput.describe(jobs.read().data().diagnostics().problems());
        }
    }

    @Test
    void filesThatAreLeftOutAreNamed() throws Exception {
        work.file("letter.pdf", "Dear all")
                .file("products.csv", "product,unit", "box,kg")
                .file("products-copy.csv", "product,unit", "box,kg")
                .file("bill.xlsx", "no workbook");
        new IlcdZip()
                .process("works", IlcdZip.exchange(IlcdZip.CO2, "Output", 1))
                .process("broken", "<unclosed>")
                .write(work.place("data.zip"));
        assertThat(problems())
                .containsExactlyInAnyOrder(
                        "warning skipped-file letter.pdf",
                        "warning duplicate-file products-copy.csv",
                        "error unreadable-file bill.xlsx",
                        "warning unreadable-dataset data.zip [ILCD/processes/broken.xml]");
    }

    @Test
    void aMethodPackageWithClimateChangeAlone() throws Exception {
        work.file(
                        "method/flows.csv",
                        "FLOW_uuid,FLOW_name,FLOW_class0,FLOW_class1,FLOW_class2,FLOW_propertyUnit",
                        IlcdZip.CO2 + ",carbon dioxide (fossil),Emissions,Emissions to air,,kg")
                .file(
                        "method/factors.csv",
                        "method_uuid,method_name,flow_uuid,location,direction,factor",
                        IlcdZip.CLIMATE + ",Climate change," + IlcdZip.CO2 + ",,Output,1");
        assertThat(problems()).containsExactly("warning missing-category method");
    }
}
