package footprint.output.files;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.organisation.FrozenYear;
import footprint.impact.organisation.Groups;
import footprint.impact.organisation.Organisation;
import footprint.impact.organisation.ReconciliationItem;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.input.rows.OrganisationRow;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The files on the organisation and on product groups. */
public record OrganisationFiles(Path folder, Method method) {
    static final String VIEWS = "organisation.csv";

    public void writeGroups(List<Groups.Group> groups, Solutions solutions) throws IOException {
        var rows = new StringBuilder("group,unit,status," + ResultFiles.SCORES + ",note\n");
        for (Groups.Group group : groups) {
            Result result = group.demand().in(solutions);
            rows.append(row(
                    result.total(),
                    group.note().isEmpty() ? result.note() : group.note(),
                    result.product().id(),
                    result.product().measure().unit().symbol(),
                    Words.label(result.status())));
        }
        Files.writeString(folder.resolve("groups.csv"), rows);
    }

    public void write(Organisation organisation, FrozenYear now, List<FrozenYear> earlier) throws IOException {
        writeViews(organisation);
        writeReconciliation(organisation);
        Impacts total = organisation.result().total();
        Csv.write(
                folder.resolve("organisation-results.csv"),
                "category,unit,characterised,normalised,weighted,per_turnover",
                IntStream.rangeClosed(0, Indicator.COUNT).mapToObj(i -> {
                    Indicator indicator = i == Indicator.COUNT ? null : Indicator.ALL.get(i);
                    boolean weighted = indicator != null && Indicator.CATEGORIES.contains(indicator);
                    return new String[] {
                        Indicator.columnOf(i),
                        indicator == null ? "Pt" : indicator.unit(),
                        indicator == null ? "" : Csv.number(total.get(indicator)),
                        weighted ? Csv.number(method.normalised(total, requireNonNull(indicator))) : "",
                        indicator == null
                                ? Csv.number(now.scores()[i])
                                : weighted ? Csv.number(method.weighted(total, indicator)) : "",
                        Csv.number(now.scores()[i] / organisation.turnover())
                    };
                }));
        List<String> communicated = organisation.details().list(OrganisationRow.Field.COMMUNICATED);
        Csv.write(
                folder.resolve("trend.csv"),
                "frozen_year,version,category,frozen,now,change,intensity_change,update_required,note",
                earlier.stream()
                        .flatMap(base -> IntStream.rangeClosed(0, Indicator.COUNT)
                                .mapToObj(i -> new String[] {
                                    String.valueOf(base.year()),
                                    String.valueOf(base.version()),
                                    Indicator.columnOf(i),
                                    Csv.number(base.scores()[i]),
                                    Csv.number(now.scores()[i]),
                                    Csv.number(now.change(base, i)),
                                    Csv.number(now.intensityChange(base, i)),
                                    Double.isNaN(now.change(base, i))
                                            ? ""
                                            : now.callsForUpdate(base, i, communicated) ? "yes" : "no",
                                    now.note(base)
                                })));
        if (!organisation.result().isWithheld()) {
            FrozenYears.write(folder.resolve(FrozenYears.CANDIDATE), now);
        }
    }

    private void writeViews(Organisation organisation) throws IOException {
        Result result = organisation.result();
        var sites = new TreeMap<String, Impacts>();
        var products = new LinkedHashMap<String, Impacts>();
        for (Organisation.Valued valued : organisation.items()) {
            ReconciliationItem item = valued.item();
            valued.addTo(sites);
            products.merge(
                    item.kind().compareTo(ReconciliationItem.Kind.CORPORATE) >= 0
                            ? Words.label(item.kind())
                            : item.name(),
                    valued.scores(),
                    Impacts::plus);
        }
        try (Writer out = Files.newBufferedWriter(folder.resolve(VIEWS))) {
            out.append("view,name," + ResultFiles.SCORES + ",note\n")
                    .append(row(
                            result.total(),
                            result.status() == Result.Status.COMPLETE
                                    ? result.note()
                                    : Words.label(result.status()) + ". " + result.note(),
                            "total",
                            ""));
            for (var part : organisation.classes().entrySet()) {
                out.append(row(part.getValue(), "", "class", Words.label(part.getKey())));
            }
            for (var part : result.stages().entrySet()) {
                out.append(row(part.getValue(), "", "stage", Words.label(part.getKey())));
            }
            for (var part : sites.entrySet()) {
                out.append(row(part.getValue(), "", "site", part.getKey()));
            }
            for (var part : products.entrySet()) {
                out.append(row(part.getValue(), "", "product", part.getKey()));
            }
        }
    }

    private void writeReconciliation(Organisation organisation) throws IOException {
        var rows = new StringBuilder("line,name,amount,unit," + ResultFiles.SCORES + ",note\n");
        for (ReconciliationItem.Kind kind : organisation.result().isWithheld()
                ? new ReconciliationItem.Kind[0]
                : ReconciliationItem.Kind.values()) {
            List<Organisation.Valued> own = organisation.items().stream()
                    .filter(valued -> valued.item().kind() == kind)
                    .toList();
            if (kind.compareTo(ReconciliationItem.Kind.CORPORATE) < 0 || own.isEmpty()) {
                rows.append(row(
                        own.stream().map(Organisation.Valued::scores).reduce(Impacts.ZERO, Impacts::plus),
                        "",
                        Words.label(kind),
                        "",
                        "",
                        ""));
                continue;
            }
            own.forEach(valued -> rows.append(row(
                    valued.scores(),
                    valued.item().reason(),
                    Words.label(kind),
                    valued.item().name(),
                    Csv.number(valued.item().term().amount()),
                    valued.item().term().node().measure().unit().symbol())));
        }
        rows.append(row(organisation.result().total(), organisation.result().note(), "total", "", "", ""));
        rows.append(row(
                organisation.ledger(),
                "The whole organisation, worked out from the reported quantities without the products' results.",
                "ledger",
                "",
                "",
                ""));
        rows.append(row(
                organisation.difference(),
                "What A = 1 for intermediates, and any sector rules, add to the ledger.",
                "rules",
                "",
                "",
                ""));
        Files.writeString(folder.resolve("reconciliation.csv"), rows);
    }

    private StringBuilder row(Impacts scores, String note, String... names) {
        return Csv.end(Csv.scores(Csv.texts(names), scores, method), note);
    }
}
