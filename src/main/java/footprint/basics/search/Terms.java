package footprint.basics.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.en.EnglishMinimalStemFilter;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.util.CharTokenizer;

/** Splits a text into the terms that a search compares: words without case, accents or plural. No other ending is cut, so "natural" is never "nature". */
public final class Terms {
    /** Codes that are written with or without a break, such as R-134a and EURO 4. */
    private static final Pattern BROKEN_CODE = Pattern.compile("(?i)\\b(r|h?c?fc|pfc|hfo|euro|pm)[- ](?=\\d)");

    /** A figure with a letter that only says what it counts: the flour T55, a lorry of 32t. */
    private static final Pattern LETTERED_FIGURE = Pattern.compile("t\\d+|\\d+t");

    private static final Analyzer ANALYSER = new Analyzer() {
        @Override
        protected TokenStreamComponents createComponents(String field) {
            Tokenizer words = CharTokenizer.fromTokenCharPredicate(Character::isLetterOrDigit);
            return new TokenStreamComponents(
                    words, new EnglishMinimalStemFilter(new ASCIIFoldingFilter(new LowerCaseFilter(words))));
        }
    };

    private Terms() {}

    /** In the order of the text. */
    public static List<String> of(String text) {
        var terms = new ArrayList<String>();
        String joined = BROKEN_CODE
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll("$1");
        try (TokenStream stream = ANALYSER.tokenStream("", joined)) {
            CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
            stream.reset();
            while (stream.incrementToken()) {
                terms.add(spelt(term.toString()));
            }
            stream.end();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return terms;
    }

    private static String spelt(String term) {
        if (term.length() <= 4 && LETTERED_FIGURE.matcher(term).matches()) {
            return term.replace("t", "");
        }
        // The stemmer leaves "tomatoes" as it is.
        return term.endsWith("toes")
                ? term.substring(0, term.length() - 2)
                : term.replace("sulph", "sulf").replace("aluminum", "aluminium");
    }
}
