package footprint.output.page;

import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Makes A4 documents of our self-contained pages. */
public final class Pdf {
    private static final String FONT = "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed%s.ttf";
    private static final int REGULAR = 400;
    private static final int BOLD = 700;
    private static final int LETTERS_A_LINE = 118;
    private static final String PAGE = """
            @page { size: A4; margin: 16mm 15mm 18mm; @bottom-left { content: "%s"; font: 8pt text; color: #b3400a; } @bottom-right { content: %s; font: 8pt text; color: #5b6770; } }
            body, code { font-family: text; }
            .wide table { -fs-table-paginate: paginate; table-layout: fixed; font-size: 0.88em; }
            .wide td, .wide th { padding-left: 0.5em; padding-right: 0.5em; }
            h2, h3 { -fs-page-break-min-height: 28mm; }
            """;

    /** A longer word, such as a file's path, could push a table past the edge of the page. */
    private static final Pattern LONG_WORD = Pattern.compile("\\S{34,}");

    static {
        XRLog.setLoggingEnabled(false);
    }

    private Pdf() {}

    /** Nothing outside the page is ever loaded. */
    public static byte[] of(String html, boolean numbersPages) throws IOException {
        Document page = Jsoup.parse(html);
        page.head()
                .appendElement("style")
                .appendChild(new DataNode(PAGE.formatted(
                        page.title().endsWith("confidential annex") ? "Confidential" : "",
                        numbersPages ? "counter(page) ' / ' counter(pages)" : "''")));
        page.select(".wide table").forEach(Pdf::setWidths);
        page.select("td")
                .forEach(cell -> cell.textNodes()
                        .forEach(text -> text.text(LONG_WORD
                                .matcher(text.getWholeText())
                                .replaceAll(word -> Matcher.quoteReplacement(withBreaks(word.group()))))));
        var out = new ByteArrayOutputStream();
        new PdfRendererBuilder()
                .useFont(() -> font(""), "text", REGULAR, BaseRendererBuilder.FontStyle.NORMAL, true)
                .useFont(() -> font("-Bold"), "text", BOLD, BaseRendererBuilder.FontStyle.NORMAL, true)
                .useReplacementText("?")
                .useUriResolver((base, address) -> null)
                .withProducer("Footprint")
                .withW3cDocument(new W3CDom().fromJsoup(page), "")
                .toStream(out)
                .run();
        return out.toByteArray();
    }

    /** The library would squeeze a short column beside a long one. So each gets room for its longest word, and long texts share the rest. */
    private static void setWidths(Element table) {
        List<Element> titles = table.select("thead th");
        double[] letters = new double[titles.size()];
        for (Element cell : table.select("th, td")) {
            String text = cell.wholeText();
            int longestWord =
                    Stream.of(text.split(" ")).mapToInt(String::length).max().orElse(0);
            double wanted = cell.nameIs("th")
                    ? Math.max(1.2 * longestWord, 0.55 * text.length())
                    : Math.max(Math.min(longestWord, 24), Math.min(text.length(), 4.5 * Math.sqrt(text.length())));
            int column = Math.min(cell.elementSiblingIndex(), letters.length - 1);
            letters[column] = Math.max(letters[column], wanted + 3);
        }
        double all = Arrays.stream(letters).sum();
        IntStream.range(0, letters.length)
                .forEach(i -> titles.get(i)
                        .attr("style", String.format(Locale.ROOT, "width: %.1f%%", 100 * letters[i] / all)));
        if (all > LETTERS_A_LINE) {
            table.attr(
                    "style",
                    String.format(Locale.ROOT, "font-size: %.2fem", Math.max(0.68, 0.88 * LETTERS_A_LINE / all)));
        }
    }

    private static String withBreaks(String word) {
        return word.replaceAll("(\\S{12,32}[/_.-]|\\S{32})(?=\\S{4})", "$1\u200B");
    }

    private static InputStream font(String style) {
        return requireNonNull(Pdf.class.getResourceAsStream(FONT.formatted(style)));
    }

    /** The letters of a page that the font lacks, and that its PDF shows as question marks. */
    public static String lettersLost(String html) throws IOException {
        try (var font = new TTFParser().parse(new RandomAccessReadBuffer(font("")))) {
            CmapLookup letters = font.getUnicodeCmapLookup();
            return Jsoup.parse(html)
                    .body()
                    .text()
                    .codePoints()
                    .filter(letter -> Character.isLetter(letter) && letters.getGlyphId(letter) == 0)
                    .distinct()
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining());
        }
    }

    public static String textOf(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document);
        }
    }
}
