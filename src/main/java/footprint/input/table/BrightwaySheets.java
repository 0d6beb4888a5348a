package footprint.input.table;

import footprint.basics.problem.Words;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.table.BrightwayActivity.Section;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;

/** Splits the sheets of one file in Brightway's layout into activities and parameters. */
final class BrightwaySheets {
    final List<BrightwayActivity> activities = new ArrayList<>();
    final List<Section> projectParameters = new ArrayList<>();
    final List<Section> databaseParameters = new ArrayList<>();
    private String database = "";

    BrightwaySheets(List<Sheet> sheets) {
        sheets.forEach(this::read);
    }

    static boolean starts(Row row, String word) {
        return row.at(0).text().equalsIgnoreCase(word);
    }

    static boolean startsSharedParameters(Row row) {
        return (starts(row, "project parameters") || starts(row, "database parameters"))
                && row.at(1).isBlank();
    }

    private void read(Sheet sheet) {
        BrightwayActivity activity = null;
        Section section = null;
        for (Row row : sheet.rows()) {
            // Among an activity's properties, "database" is one of them.
            boolean inProperties = activity != null && section == null;
            if (starts(row, "activity")) {
                activity = new BrightwayActivity(sheet, row, database, new HashMap<>(), new Section(), new Section());
                activities.add(activity);
                section = null;
            } else if (startsSharedParameters(row)) {
                section = new Section();
                (starts(row, "project parameters") ? projectParameters : databaseParameters).add(section);
            } else if (starts(row, "database")
                    && !inProperties
                    && row.values().stream().skip(2).allMatch(value -> value.isBlank())) {
                database = row.at(1).text();
                activity = null;
                section = null;
            } else if (activity != null && (starts(row, "exchanges") || starts(row, "parameters"))) {
                section = starts(row, "exchanges") ? activity.exchanges() : activity.parameters();
            } else if (section != null) {
                section.add(row);
            } else if (activity != null) {
                activity.properties().putIfAbsent(Words.squash(row.at(0).text()), row);
            }
        }
    }
}
