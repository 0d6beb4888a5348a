package footprint.input.rows;

import footprint.basics.problem.Words;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The languages in which a supplier can be asked. */
public enum Language {
    EN,
    DE,
    FR,
    NL,
    ES,
    IT;

    /** By its code, its English name or its own: de, German or Deutsch. */
    public static Optional<Language> named(String text) {
        return Stream.of(values())
                .filter(language -> Stream.of(
                                language.name(),
                                language.locale().getDisplayLanguage(Locale.ENGLISH),
                                language.locale().getDisplayLanguage(language.locale()))
                        .map(Words::squash)
                        .anyMatch(Words.squash(text)::equals))
                .findFirst();
    }

    public Locale locale() {
        return this == EN ? Locale.UK : Locale.forLanguageTag(Words.label(this));
    }

    /** The column of the questions table that has a question in this language. */
    public String questionColumn() {
        return "question_" + Words.label(this);
    }
}
