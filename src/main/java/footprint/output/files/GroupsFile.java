package footprint.output.files;

import footprint.basics.method.Method;
import footprint.impact.organisation.Groups;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** groups.csv: the result of each product group. */
public final class GroupsFile {
    private record Row(Groups.Group group, Result result) {}

    private GroupsFile() {}

    public static void write(Path folder, List<Groups.Group> groups, Solutions solutions, Method method)
            throws IOException {
        Columns.<Row>none()
                .text("group", row -> row.result.product().id())
                .text("unit", row -> row.result.product().measure().unit().symbol())
                .label("status", row -> row.result.status())
                .scores(method, row -> row.result.total())
                .text("note", row -> row.group.note().isEmpty() ? row.result.note() : row.group.note())
                .label(
                        "basis",
                        row -> row.result.isWithheld()
                                ? null
                                : row.result.studied().basis())
                .write(
                        folder.resolve("groups.csv"),
                        groups.stream()
                                .map(group -> new Row(group, group.demand().in(solutions))));
    }
}
