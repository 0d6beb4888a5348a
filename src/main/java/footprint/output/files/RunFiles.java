package footprint.output.files;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.interpretation.Assessment;
import footprint.interpretation.uncertainty.Sensitivity;
import footprint.inventory.InventoryModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The files of a run other than its results. */
public final class RunFiles {
    private RunFiles() {}

    public static void write(Path folder, List<Problem> problems, Map<String, String> facts) throws IOException {
        Csv.write(
                folder.resolve("problems.csv"),
                "severity,code,file,sheet,cell,value,message",
                problems.stream().map(p -> new String[] {
                    Words.label(p.severity()),
                    p.code(),
                    p.cell().file(),
                    p.cell().sheet(),
                    p.cell().address(),
                    p.value(),
                    p.message()
                }));

        Csv.write(
                folder.resolve("run.csv"),
                "field,value",
                facts.entrySet().stream().map(fact -> new String[] {fact.getKey(), fact.getValue()}));
    }

    public static void writeAssessment(Path folder, InventoryModel model, Assessment assessment, Method method)
            throws IOException {
        Csv.write(
                folder.resolve("dataset-defects.csv"),
                "dataset,name,used,effect,code,file,message",
                model.defects().stream().map(d -> new String[] {
                    d.dataset().id(),
                    d.name(),
                    model.system().use().isUsed(d.dataset()) ? "yes" : "no",
                    d.problem().isError() ? "unusable" : "incomplete",
                    d.problem().code(),
                    d.problem().cell().file(),
                    d.problem().message()
                }));
        Csv.write(
                folder.resolve("allocation.csv"),
                "activity,item,method,share,biogenic_carbon_share,justification,rules",
                model.shares().stream().map(s -> new String[] {
                    s.activity(),
                    s.item(),
                    s.method(),
                    Csv.number(s.share()),
                    Csv.number(s.biogenicCarbon()),
                    s.justification(),
                    s.rules()
                }));
        Csv.write(
                folder.resolve("allocation-sensitivity.csv"),
                "product,method,single_score_change,climate_change_change," + ResultFiles.SCORES + ",note",
                assessment.sensitivities().stream().map(s -> sensitivityRow(s, method)));
        RuleFiles.write(folder, model);
        MappingFile.write(folder, model.unmatched(), model.names(), method);
        SamplingFiles.writeIntervals(folder, assessment.intervals());
    }

    private static String[] sensitivityRow(Sensitivity sensitivity, Method method) {
        Impacts chosen = sensitivity.chosen().total();
        Impacts other = sensitivity.other().total();

        var row = new ArrayList<>(List.of(
                sensitivity.chosen().product().id(),
                Words.label(sensitivity.rule()),
                Csv.number(method.singleScore(other) / method.singleScore(chosen) - 1),
                Csv.number(other.get(Indicator.CLIMATE_CHANGE) / chosen.get(Indicator.CLIMATE_CHANGE) - 1),
                Csv.number(method.singleScore(other))));
        other.stream().mapToObj(Csv::number).forEach(row::add);
        row.add(sensitivity.other().note());
        return row.toArray(String[]::new);
    }
}
