package footprint.input.table;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** What a title that is not ours seems to be about, by the words in it. */
enum ColumnLooks {
    PRICE("price|cost|\\brate\\b|preis|kosten|prix|cout|prijs|precio|prezz|[€$£]|\\b(eur|usd|gbp|chf)\\b"),
    /** Stocks, orders, people, grades and results. */
    HARMLESS(
            "stock|bestand\\b|voorraad|on hand|inventory|available|\\bmin(imum)?\\b|mindest|moq|reorder|\\bpack|compan|supplier|vendor|lieferant|buyer|quality|confidence|risk|co2|emission|gwp|ghg|carbon|uncertain|returned|transferred|\\bvalue|\\bwert|invoice|deliver|purchase|original|currency|exchange|\\bload\\b|content|\\b(19|20)\\d\\d\\b"),
    LOST(
            "scrap|wast|\\bloss|ausschuss|verschnitt|schwund|verlust|abfall|rebut|perte|chute|uitval|afval|verlies|merma|desperdicio|scarto|sfrido|zuschlag|overage|shrink|allowance"),
    YIELD("yield|ausbeute|rendement|rendimiento|\\bresa\\b"),
    FACTOR("factor|faktor|facteur|fattore|multipl|\\bcoef|\\btimes\\b"),
    AMOUNT(
            "qty|quantit|amount|\\bcount\\b|pieces|\\bpcs\\b|number of|\\bno of|\\bqte\\b|menge|anzahl|stuckzahl|aantal|hoeveelheid|cantidad|\\b(per|pro|je) \\d"),
    BASE(
            "^(base|basis|output|pour|per|lotto|lote)$|(batch|\\blot|\\blos|charge|\\brun) ?(size|gro|qty|quant|menge|weight)|(base|basis|bezugs|output|order|reqd|required) ?(qty|quant|menge|amount)|produced|to produce|servings|portion"),
    LEVEL("level|\\blvl|indent|hierarch|stufe|ebene|niveau|nivel|livello"),
    PARENT(
            "parent|assembl|finished|belongs|part of|used in|baugruppe|ubergeordnet|endprodukt|\\bpere\\b|\\bouder|padre|assieme"),
    ALTERNATIVE("alternati\\w* (bom|bill|stuckliste|recipe)|^alternati\\w*$|^alt( bom)?$|stlal|stucklistenalternative"),
    VERSION("variant|version|revision|\\bbom( (id|no|number|usage))?$|valid from|gultig ab"),
    PLANT("\\bplant\\b|\\bwerk\\b"),
    END_DATE("valid (to|until)|gultig bis|end date|expir"),
    /** A mark on some rows that says that they do not count, or not always. */
    EXCEPTION(
            "delet|obsolete|inactive|\\bdn[pfi]\\b|do not (place|populate|fit)|exclude|optional|usage prob|alt item|apply on variant|geloscht|loschk"),
    CODE("code|\\bid\\b|schlussel|class|type|categor");

    private final Pattern words;

    ColumnLooks(String words) {
        this.words = Pattern.compile(words);
    }

    boolean fits(String title) {
        return words.matcher(StringUtils.stripAccents(title.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "))
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}€$£]+", " ")
                        .strip())
                .find();
    }

    static boolean isPrice(String title) {
        return PRICE.fits(title) && !LOST.fits(title);
    }

    static boolean isHarmless(String title) {
        return isPrice(title) || HARMLESS.fits(title);
    }

    static boolean mayScaleAmounts(String title) {
        return !isHarmless(title)
                && !CODE.fits(title)
                && Stream.of(LOST, YIELD, FACTOR, BASE).anyMatch(looks -> looks.fits(title));
    }
}
