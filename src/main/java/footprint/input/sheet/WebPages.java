package footprint.input.sheet;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The pages of a saved web page. A "single file web page" (MHTML, RFC 2557) packs several like the attachments of an e-mail.
 *
 * @param styles the style sheets that are packed with them
 */
record WebPages(List<String> pages, String styles) {
    private static final Pattern BOUNDARY = Pattern.compile("(?i)boundary\\s*=\\s*(?:\"([^\"]+)\"|([^\\s;]+))");
    private static final Pattern END_OF_HEADERS = Pattern.compile("\\r?\\n\\r?\\n");
    private static final Pattern QUOTED = Pattern.compile("=(?:[ \\t]*\\r?\\n|(\\p{XDigit}{2}))");

    /** The decoder is given the bytes of a page, and its headers. */
    static WebPages unpack(byte[] content, BiFunction<byte[], String, String> decode) throws IOException {
        // Latin-1 keeps each byte as one character.
        String all = new String(content, StandardCharsets.ISO_8859_1);
        Matcher boundary = BOUNDARY.matcher(all);
        List<String> parts = List.of(all);
        if (boundary.find()) {
            String line = "--" + Objects.toString(boundary.group(1), boundary.group(2));
            if (!all.contains(line + "--")
                    && !all.stripTrailing().toLowerCase(Locale.ROOT).endsWith("</html>")) {
                throw new IOException("The last part has no end");
            }
            parts = Stream.of(all.split(Pattern.quote(line), -1)).skip(1).toList();
        }
        var pages = new ArrayList<String>();
        var styles = new StringBuilder();
        for (String part : parts) {
            Matcher gap = END_OF_HEADERS.matcher(part);
            String headers = gap.find() ? part.substring(0, gap.start()).toLowerCase(Locale.ROOT) : "";
            // Excel draws the tabs of its sheets as a table in a page of its own.
            if (headers.contains("text/html") && !headers.contains("tabstrip.htm")) {
                pages.add(decode.apply(bytesOf(headers, part.substring(gap.end())), headers));
            } else if (headers.contains("text/css")) {
                styles.append(new String(bytesOf(headers, part.substring(gap.end())), StandardCharsets.UTF_8));
            }
        }
        return new WebPages(pages, styles.toString());
    }

    private static byte[] bytesOf(String headers, String body) {
        if (headers.matches("(?s).*encoding:\\s*base64.*")) {
            return Base64.getMimeDecoder().decode(body);
        }
        String plain = headers.contains("quoted-printable")
                ? QUOTED.matcher(body)
                        .replaceAll(found -> found.group(1) == null
                                ? ""
                                : Matcher.quoteReplacement(
                                        String.valueOf((char) HexFormat.fromHexDigits(found.group(1)))))
                : body;
        return plain.getBytes(StandardCharsets.ISO_8859_1);
    }
}
