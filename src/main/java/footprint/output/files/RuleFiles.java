package footprint.output.files;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.table.Fields;
import footprint.interpretation.quality.CompanyRating;
import footprint.inventory.InventoryModel;
import footprint.standards.api.Default;
import footprint.standards.api.Disclosure;
import footprint.standards.circular.AnnexLookup;
import footprint.standards.circular.Formula;
import footprint.standards.circular.Material;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The files that disclose what the rules assumed. */
public final class RuleFiles {
    private RuleFiles() {}

    public static void write(Path folder, InventoryModel model) throws IOException {
        Csv.write(
                folder.resolve("defaults.csv"),
                "subject,parameter,value,unit,section,file,sheet,cell",
                model.disclosure().defaults().stream()
                        .sorted(Comparator.comparing(Disclosure.Assumption::row, InputRow.BY_PLACE)
                                .thenComparing(assumption -> assumption.used().toString()))
                        .map(assumption -> {
                            Cell cell = assumption.row().idCell();
                            Default used = assumption.used();
                            return new String[] {
                                assumption.row().id(),
                                used.parameter(),
                                Csv.number(used.value()),
                                used.unit(),
                                used.section(),
                                cell.file(),
                                cell.sheet(),
                                cell.address()
                            };
                        }));
        Csv.write(
                folder.resolve("hand-over.csv"),
                "product,property,value,unit",
                model.disclosure().handOver().stream().map(figure ->
                        new String[] {figure.subject(), figure.name(), Csv.number(figure.value()), figure.unit()}));
        Csv.write(
                folder.resolve("circular-formula.csv"),
                "material,a,b,r1,q_in,r2,substituted,r3,lhv_mj,x_heat,x_electricity,scrap_option,annex_c_version",
                model.materials().values().stream().map(RuleFiles::row));
    }

    private static String[] row(AnnexLookup.Resolved settled) {
        Formula formula = settled.formula();
        Material material = settled.material();
        Material.Energy energy = material.energy();
        var row = new ArrayList<>(List.of(material.id()));
        java.util.stream.DoubleStream.of(
                        formula.a(),
                        0,
                        formula.r1(),
                        formula.qualityIn(),
                        formula.r2(),
                        formula.substituted(),
                        formula.r3(),
                        Fields.given(energy.lhvMj()),
                        energy.toHeat(),
                        energy.toElectricity())
                .mapToObj(Csv::number)
                .forEach(row::add);
        row.add(material.scrap() == null ? "" : Words.label(material.scrap()));
        row.add(settled.annexVersion());
        return row.toArray(String[]::new);
    }

    public static void writeQuality(Path folder, Collection<CompanyRating> ratings) throws IOException {
        Csv.write(
                folder.resolve("data-quality.csv"),
                "activity,situation,ter,ger,tir,p,dqr,level",
                ratings.stream()
                        .map(rating -> Stream.of(
                                        Stream.of(
                                                rating.node().id(),
                                                rating.node().isOwn() ? "1/1" : "2/1"),
                                        Arrays.stream(rating.ratings().all()).mapToObj(Csv::number),
                                        Stream.of(
                                                Csv.number(rating.ratings().overall()),
                                                rating.ratings().level()))
                                .flatMap(Function.identity())
                                .toArray(String[]::new)));
    }
}
