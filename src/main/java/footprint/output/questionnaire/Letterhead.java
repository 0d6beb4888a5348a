package footprint.output.questionnaire;

import footprint.input.rows.Language;
import footprint.input.rows.PopulationSite;
import footprint.input.rows.StudyRow;
import footprint.inventory.InventoryModel;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who asks the sites, and by when. A text that is not known is "".
 *
 * @param language for the sites that have none of their own
 */
public record Letterhead(
        String sender, String contact, @Nullable LocalDate deadline, Language language) {
    /** With the company's name and the study's e-mail address, where the settings say nothing. */
    public Letterhead completedBy(InventoryModel model) {
        return new Letterhead(
                sender.isEmpty() ? model.company() : sender,
                contact.isEmpty() ? model.study().ofAll(StudyRow.Field.EMAIL) : contact,
                deadline,
                language);
    }

    /** The settings that still have to be given. */
    public List<String> missing() {
        return Stream.of(
                        sender.isEmpty() ? "sender" : "",
                        contact.isEmpty() ? "contact" : "",
                        deadline == null ? "deadline" : "")
                .filter(name -> !name.isEmpty())
                .toList();
    }

    Language languageOf(PopulationSite site) {
        return Objects.requireNonNullElse(site.contact().language(), language);
    }

    /** One for each fact that is known. */
    List<String> lines(Wording words, boolean withDeadline) {
        return Stream.of(
                        sender.isEmpty() ? "" : words.of("sender", sender),
                        contact.isEmpty() ? "" : words.of("contact", contact),
                        deadline == null || !withDeadline
                                ? ""
                                : words.of(
                                        "deadline",
                                        deadline.format(DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                                                .withLocale(words.language().locale()))))
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
