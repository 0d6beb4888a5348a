package footprint.output.questionnaire;

import footprint.basics.problem.Words;
import footprint.input.rows.Language;
import footprint.input.rows.Question;
import footprint.input.rows.SampledSites;
import footprint.inventory.system.Survey;
import footprint.standards.sampling.Design;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Writes one workbook for each chosen site, and apart from them one for each reserve. */
public final class Questionnaires {

    private final Map<String, Request> requests;
    private final Letterhead from;

    private record Request(String site, List<Question> questions, int year, Language language, boolean chosen) {
        Request and(Request other) {
            return new Request(
                    site,
                    Questions.merge(questions, other.questions),
                    Math.max(year, other.year),
                    language,
                    chosen || other.chosen);
        }
    }

    private Questionnaires(Map<String, Request> requests, Letterhead from) {
        this.from = from;
        this.requests = requests;
    }

    /** The function gives the year to ask about, from the year of the population's rows, which may be 0. */
    public static Questionnaires of(
            List<Survey> surveys, Questions questions, Letterhead from, int reserves, IntUnaryOperator yearToAsk) {
        var requests = new TreeMap<String, Request>();
        for (Survey survey :
                surveys.stream().filter(found -> !found.parts().isEmpty()).toList()) {
            List<Question> asked = questions.about(survey);
            questions.warnOfUntranslated(
                    asked,
                    survey.parts().stream()
                            .flatMap(part -> Stream.concat(
                                    part.stratum().sample().stream(), part.stratum().reserves(reserves).stream()))
                            .map(site -> from.languageOf(site.row()))
                            .distinct()
                            .sorted()
                            .toList());
            for (Survey.Part part : survey.parts()) {
                BiConsumer<Design.Site, Boolean> ask = (site, chosen) -> requests.merge(
                        Words.key(site.row().activity()),
                        new Request(
                                site.row().activity(),
                                asked,
                                yearToAsk.applyAsInt(site.row().year()),
                                from.languageOf(site.row()),
                                chosen),
                        Request::and);
                part.stratum().sample().forEach(site -> ask.accept(site, true));
                part.stratum().reserves(reserves).forEach(site -> ask.accept(site, false));
            }
        }
        return new Questionnaires(requests, from);
    }

    public void write(Path folder, OfferedUnits units) throws IOException {
        Files.createDirectories(folder.resolve("reserves"));
        var forms = new HashMap<List<Object>, Form>();
        for (Request request : requests.values()) {
            List<Object> layout = List.of(request.questions, request.year, request.language);
            Form form = forms.get(layout);
            if (form == null) {
                form = Form.of(
                        new FormLayout(request.questions, request.year, from, new Wording(request.language), units));
                forms.put(layout, form);
            }
            form.write(
                    (request.chosen ? folder : folder.resolve("reserves"))
                            .resolve(SampledSites.formOf(request.site, request.year)),
                    request.site);
        }
    }
}
