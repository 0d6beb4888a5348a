package footprint.output.questionnaire;

import footprint.basics.problem.FileNames;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow.Question;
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

/** Writes one workbook for each chosen site, and apart from them one for each reserve. */
public final class Questionnaires {

    private final Map<String, Request> requests;

    private record Request(String site, List<Question> questions, int year, boolean chosen) {
        Request and(Request other) {
            return new Request(
                    site,
                    Questions.merge(questions, other.questions),
                    Math.max(year, other.year),
                    chosen || other.chosen);
        }
    }

    private Questionnaires(Map<String, Request> requests) {
        this.requests = requests;
    }

    /** The function gives the year to ask about, from the year of the population's rows, which may be 0. */
    public static Questionnaires of(
            List<Survey> surveys, Questions questions, int reserves, IntUnaryOperator yearToAsk) {
        var requests = new TreeMap<String, Request>();
        for (Survey survey :
                surveys.stream().filter(found -> !found.parts().isEmpty()).toList()) {
            List<Question> asked = questions.about(survey);
            for (Survey.Part part : survey.parts()) {
                BiConsumer<Design.Site, Boolean> ask = (site, chosen) -> requests.merge(
                        Words.key(site.row().activity()),
                        new Request(
                                site.row().activity(),
                                asked,
                                yearToAsk.applyAsInt(site.row().year()),
                                chosen),
                        Request::and);
                part.stratum().sample().forEach(site -> ask.accept(site, true));
                part.stratum().reserves(reserves).forEach(site -> ask.accept(site, false));
            }
        }
        return new Questionnaires(requests);
    }

    public void write(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("reserves"));
        var forms = new HashMap<List<Object>, Form>();
        for (Request request : requests.values()) {
            List<Object> layout = List.of(request.questions, request.year);
            Form form = forms.get(layout);
            if (form == null) {
                form = Form.of(request.questions, request.year);
                forms.put(layout, form);
            }
            form.write(
                    (request.chosen ? folder : folder.resolve("reserves"))
                            .resolve("questionnaire-%d-%s.xlsx".formatted(request.year, FileNames.of(request.site))),
                    request.site);
        }
    }
}
