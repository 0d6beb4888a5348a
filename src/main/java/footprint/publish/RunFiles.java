package footprint.publish;

import footprint.link.Linked;
import footprint.problem.Problem;
import footprint.problem.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The files of a run other than its results. */
public final class RunFiles {
    private RunFiles() {}

    public static void write(Path folder, List<Problem> problems, Linked linked, Map<String, String> facts)
            throws IOException {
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
                folder.resolve("allocation.csv"),
                "activity,item,method,share",
                linked.shares().stream()
                        .map(s -> new String[] {s.activity(), s.item(), Words.label(s.key()), Csv.number(s.share())}));
        Csv.write(
                folder.resolve("dataset-defects.csv"),
                "dataset,name,used,effect,code,file,message",
                linked.defects().stream().map(d -> new String[] {
                    d.dataset().id(),
                    d.name(),
                    d.dataset().isUsed() ? "yes" : "no",
                    d.problem().isError() ? "unusable" : "incomplete",
                    d.problem().code(),
                    d.problem().cell().file(),
                    d.problem().message()
                }));
        Csv.write(
                folder.resolve("run.csv"),
                "field,value",
                facts.entrySet().stream().map(fact -> new String[] {fact.getKey(), fact.getValue()}));
    }
}
