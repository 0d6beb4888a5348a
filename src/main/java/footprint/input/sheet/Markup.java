package footprint.input.sheet;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Tells the workbooks that are written as text with tags from delimited text, and reads them. */
record Markup(String file, Cells cells, Problems problems) {
    private static final int HEAD_BYTES = 1 << 14;
    private static final Pattern PACKED = Pattern.compile(
            "(?is)(?:[\\w-]+:[^\\n]*\\n(?:[ \\t][^\\n]*\\n){0,9}){0,20}?(?:mime-version:|content-type:\\s*multipart/related)");
    private static final Pattern XML_2003 = Pattern.compile("<(\\w+:)?Workbook[\\s>]");
    private static final Pattern FLAT_ODS = Pattern.compile("<office:document\\s");
    private static final Pattern HTML = Pattern.compile("(?i)<(!doctype html|html|head|body|meta|style|table)[\\s>]");
    private static final Pattern DECLARED =
            Pattern.compile("(?i)(?:charset|<\\?xml[^>]*encoding)\\s*=\\s*[\"']?(\\w[\\w-]*)");
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** Empty for anything that is no markup. */
    Optional<List<Sheet>> read(byte[] content) throws IOException, XMLStreamException, Unreadable {
        String head = headOf(content);
        if (PACKED.matcher(head).lookingAt()) {
            return Optional.of(HtmlReader.read(WebPages.unpack(content, this::decode), cells));
        }
        if (!head.startsWith("<")) {
            return Optional.empty();
        }
        if (XML_2003.matcher(head).find()) {
            return Optional.of(Xml2003Reader.read(xmlOf(content), cells));
        }
        if (FLAT_ODS.matcher(head).find()) {
            return Optional.of(OdsReader.read(xmlOf(content), cells, new OdsStyles()));
        }
        if (HTML.matcher(head).find()) {
            return Optional.of(HtmlReader.read(new WebPages(List.of(decode(content, "")), ""), cells));
        }
        if (head.startsWith("<?xml")) {
            throw new Unreadable("The file is XML, but no workbook. Export it again as .xlsx or .csv.");
        }
        return Optional.empty();
    }

    /** Its start, without a byte order mark or spaces. Only ASCII is sure to come out right. */
    static String headOf(byte[] content) {
        return Words.trim(new String(
                content,
                0,
                Math.min(content.length, HEAD_BYTES),
                wideCharsetOf(content).orElse(StandardCharsets.UTF_8)));
    }

    private static Optional<Charset> wideCharsetOf(byte[] content) {
        if (content.length < 4) {
            return Optional.empty();
        }
        if (content[0] == -1 && content[1] == -2 || content[1] == 0 && content[3] == 0) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return content[0] == -2 && content[1] == -1 || content[0] == 0 && content[2] == 0
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    /** Exports often have a blank line before their declaration, or declare an encoding that they do not use. Excel minds neither. */
    private InputStream xmlOf(byte[] content) {
        return new ByteArrayInputStream(Words.trim(decode(content, ""))
                .replaceFirst("^<\\?xml\\s[^>]*>", "")
                .getBytes(StandardCharsets.UTF_8));
    }

    /** Text in another encoding is hardly ever valid UTF-8, so that is tried before what the file declares. */
    private String decode(byte[] content, String headers) {
        Optional<Charset> wide = wideCharsetOf(content);
        if (wide.isPresent()) {
            return Words.trim(new String(content, wide.get()));
        }
        try {
            return Words.trim(StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(content))
                    .toString());
        } catch (CharacterCodingException e) {
            Optional<String> declared = DECLARED.matcher(headers + "\n" + headOf(content))
                    .results()
                    .map(found -> found.group(1))
                    .filter(name -> !name.matches("(?i)utf.*|.*ascii") && Charset.isSupported(name))
                    .findFirst();
            if (declared.isEmpty()) {
                problems.warn(
                        "encoding",
                        Cell.wholeFile(file),
                        "",
                        "The file is not UTF-8 and was read as Western European (Windows-1252). If names look wrong, open it and save it as .xlsx.");
            }
            // Browsers and Excel take Latin-1 for Windows-1252, which adds the euro sign.
            return new String(
                    content,
                    declared.map(Charset::forName)
                            .filter(charset -> !charset.equals(StandardCharsets.ISO_8859_1))
                            .orElse(WESTERN));
        }
    }
}
