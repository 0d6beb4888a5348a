package footprint.output.files;

import footprint.basics.method.Impacts;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.organisation.Organisation;
import footprint.impact.organisation.ReconciliationItem;
import footprint.impact.solve.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** organisation.csv: the organisation's total, split by class of activity, by stage, by site and by product. */
public final class OrganisationFile {
    static final String NAME = "organisation.csv";

    private record Row(String view, String name, Impacts scores, String note) {}

    private OrganisationFile() {}

    public static void write(Path folder, Organisation organisation, Method method) throws IOException {
        Columns.<Row>none()
                .text("view", Row::view)
                .text("name", Row::name)
                .scores(method, Row::scores)
                .text("note", Row::note)
                .write(folder.resolve(NAME), rows(organisation).stream());
        KeptCopies.copy(folder.resolve(NAME));
    }

    /** What belongs to no product stands under its kind. */
    static Map<String, Impacts> byProduct(Organisation organisation) {
        var products = new LinkedHashMap<String, Impacts>();
        for (Organisation.Valued valued : organisation.items()) {
            ReconciliationItem item = valued.item();
            products.merge(
                    item.kind().compareTo(ReconciliationItem.Kind.CORPORATE) >= 0
                            ? Words.label(item.kind())
                            : item.name(),
                    valued.scores(),
                    Impacts::plus);
        }
        return products;
    }

    private static List<Row> rows(Organisation organisation) {
        var sites = new TreeMap<String, Impacts>();
        organisation.items().forEach(valued -> valued.addTo(sites));
        Result result = organisation.result();
        String status = result.status() == Result.Status.COMPLETE ? "" : Words.label(result.status()) + ". ";
        var rows = new ArrayList<>(List.of(new Row("total", "", result.total(), status + result.note())));
        organisation.classes().forEach((name, scores) -> rows.add(new Row("class", Words.label(name), scores, "")));
        result.stages().forEach((name, scores) -> rows.add(new Row("stage", Words.label(name), scores, "")));
        sites.forEach((name, scores) -> rows.add(new Row("site", name, scores, "")));
        byProduct(organisation).forEach((name, scores) -> rows.add(new Row("product", name, scores, "")));
        return rows;
    }
}
