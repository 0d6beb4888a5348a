package footprint.output.ilcd;

import footprint.basics.problem.Words;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** Builds the text of an ILCD file. */
final class Xml {
    static final int SHORT = 500;
    static final int LONG = 1000;
    private static final String HEAD =
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<%sDataSet xmlns=\"http://lca.jrc.it/ILCD/%s\" xmlns:common=\"http://lca.jrc.it/ILCD/Common\" version=\"1.1\">\n";

    private final StringBuilder text = new StringBuilder(1 << 10);
    private final Deque<String> open = new ArrayDeque<>();

    /** Starts a fragment, with no root element. */
    Xml() {}

    /** Starts a whole file of one kind, such as "flowProperty". */
    Xml(String kind) {
        text.append(HEAD.formatted(kind, StringUtils.capitalize(kind)));
        open.push(kind + "DataSet");
    }

    /** Attributes are given as name, value, name, value. */
    Xml open(String name, String... attributes) {
        tag(name, attributes).append(">\n");
        open.push(name);
        return this;
    }

    Xml close() {
        text.append("</").append(open.pop()).append(">\n");
        return this;
    }

    Xml empty(String name, String... attributes) {
        tag(name, attributes).append("/>\n");
        return this;
    }

    /** Writes nothing for "". */
    Xml value(String name, String value, String... attributes) {
        if (!value.isEmpty()) {
            tag(name, attributes)
                    .append('>')
                    .append(Words.forXml(value))
                    .append("</")
                    .append(name)
                    .append(">\n");
        }
        return this;
    }

    Xml prose(String name, String value) {
        return value(name, value, "xml:lang", "en");
    }

    Xml prose(String name, String value, int longest) {
        return prose(name, cut(value, longest));
    }

    Xml reference(String name, Reference target) {
        return open(
                        name,
                        "type",
                        target.kind().type,
                        "refObjectId",
                        target.uuid(),
                        "uri",
                        "../" + target.kind().folder + "/" + target.uuid() + ".xml")
                .prose("common:shortDescription", target.name(), SHORT)
                .close();
    }

    Xml classes(String element, String item, List<String> path, String... attributes) {
        open("classificationInformation").open(element, attributes);
        for (int level = 0; level < Math.min(path.size(), 10); level++) {
            value(item, path.get(level), "level", String.valueOf(level));
        }
        return close().close();
    }

    /** Adds what another has written and finished. */
    Xml insert(String fragment) {
        text.append(fragment);
        return this;
    }

    /** What has been written so far, with any open elements left open. */
    String start() {
        return text.toString();
    }

    String finish() {
        while (!open.isEmpty()) {
            close();
        }
        return text.toString();
    }

    /** Shortens a text to the length that ILCD allows, without splitting a surrogate pair. */
    static String cut(String value, int longest) {
        return value.length() <= longest
                ? value
                : value.substring(0, longest - (Character.isHighSurrogate(value.charAt(longest - 2)) ? 2 : 1)) + "…";
    }

    private StringBuilder tag(String name, String... attributes) {
        text.append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            text.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(Words.forXml(attributes[i + 1]))
                    .append('"');
        }
        return text;
    }
}
