package footprint.output.files;

import footprint.basics.finding.Requirement;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.interpretation.Assessment;
import footprint.interpretation.Assessor;
import footprint.interpretation.Profile;
import footprint.interpretation.quality.CompanyRating;
import footprint.standards.api.Disclosure;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The CSV files that have rows for each product. */
public final class ResultFiles {
    /** The organisation has rows only in these, since its results have files of their own. */
    private static final List<ProductFile<?>> INTERPRETATION =
            List.of(FindingsFile.FILE, HotspotsFile.FILE, ImprovementsFile.FILE, AdditionalFile.FILE);

    private final List<ProductFile<?>> layouts;

    /** The declared indicators are those of the sector standards' own tables. */
    public ResultFiles(Assessor assessor, Assessment assessment, List<Indicator> declared) {
        Method method = assessor.method();
        layouts = Stream.concat(
                        Stream.of(
                                ResultsFile.of(method, assessor::label),
                                StagesFile.of(method),
                                DefaultAFile.of(method),
                                BreakdownFiles.byPart(method),
                                BreakdownFiles.byFigure(declared, assessor::label),
                                DataQualityFile.FILE,
                                SensitivityFile.of(method, assessment.sensitivities())),
                        INTERPRETATION.stream())
                .toList();
    }

    /** By the name of each file. */
    public Map<String, String> headers() {
        return layouts.stream()
                .collect(Collectors.toMap(
                        ProductFile::name, layout -> layout.columns().header()));
    }

    /** Any thread may call it. */
    public void render(List<Profile> profiles, ShardPart part) {
        var text = new StringBuilder(1 << 16);
        for (ProductFile<?> layout : layouts) {
            text.setLength(0);
            profiles.forEach(profile -> layout.append(profile, text));
            part.add(layout.name(), text);
        }
    }

    public static void appendOrganisation(ResumableFiles files, Profile organisation) throws IOException {
        for (ProductFile<?> layout : INTERPRETATION) {
            var text = new StringBuilder();
            layout.append(organisation, text);
            files.started(layout.name()).append(List.of(text), (StringBuilder rows) -> rows);
        }
    }

    public static void appendInformation(ResumableFiles files, List<Disclosure.Information> figures)
            throws IOException {
        files.started(AdditionalFile.FILE.name()).append(figures, AdditionalFile.FILE.columns()::line);
    }

    public static void appendSharedRatings(ResumableFiles files, Collection<CompanyRating> ratings) throws IOException {
        files.started(DataQualityFile.FILE.name()).append(List.copyOf(ratings), DataQualityFile.FILE.columns()::line);
    }

    /** Adds a row to findings.csv for each rule that went unchecked for products that are not listed in full. */
    public static void appendUnchecked(ResumableFiles files, Map<Requirement, Long> productsByRule) throws IOException {
        files.started(FindingsFile.FILE.name())
                .append(
                        List.copyOf(productsByRule.entrySet()),
                        rule -> FindingsFile.uncheckedLine(rule.getKey(), rule.getValue()));
    }
}
