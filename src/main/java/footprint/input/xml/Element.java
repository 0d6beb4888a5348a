package footprint.input.xml;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** An XML element, known by local names. Document types are refused, so no entity reaches outside the file. */
public record Element(String name, Map<String, String> attributes, String content, List<Element> children) {
    private static final int BYTES = 130;
    private static final int BYTES_AN_ATTRIBUTE = 80;
    private static final XMLInputFactory FACTORY = new WstxInputFactory();

    static {
        FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        FACTORY.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Damage then shows as a checked exception, at the point where it is read.
        FACTORY.setProperty("com.ctc.wstx.lazyParsing", false);
    }

    public static XMLStreamReader reader(InputStream in) throws XMLStreamException {
        return FACTORY.createXMLStreamReader(in);
    }

    public static Element parse(InputStream in) throws XMLStreamException {
        return stream(in, "", element -> {});
    }

    /** The element at whose start tag the reader stands. */
    public static Element at(XMLStreamReader xml) throws XMLStreamException {
        return read(xml, new Selection(Set.of(), tag -> false, element -> {}), 1);
    }

    /** Hands over each element of the given name as it is read, and returns the document without them. */
    public static Element stream(InputStream in, String streamed, Consumer<Element> each) throws XMLStreamException {
        XMLStreamReader xml = reader(in);
        try {
            return root(xml, new Selection(Set.of(streamed), tag -> false, each));
        } finally {
            xml.close();
        }
    }

    /** The same for several names. An element whose start tag passes the test is left out, which saves building what nobody reads. */
    public static Element stream(
            InputStream in, Set<String> streamed, Predicate<XMLStreamReader> skipped, Consumer<Element> each)
            throws XMLStreamException {
        XMLStreamReader xml = reader(in);
        try {
            Element root = root(xml, new Selection(streamed, skipped, each));
            // A second document after the first would otherwise be lost unnoticed.
            while (xml.hasNext()) {
                xml.next();
            }
            return root;
        } finally {
            xml.close();
        }
    }

    /** @param held the bytes that the tree takes so far */
    private record Selection(
            Set<String> streamed, Predicate<XMLStreamReader> skipped, Consumer<Element> each, long[] held) {
        Selection(Set<String> streamed, Predicate<XMLStreamReader> skipped, Consumer<Element> each) {
            this(streamed, skipped, each, new long[1]);
        }
    }

    private static void skip(XMLStreamReader xml, int depth) throws XMLStreamException {
        for (int level = depth; level >= depth; ) {
            Limit.XML_DEPTH.check(level);
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                level++;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                level--;
            }
        }
    }

    private static Element root(XMLStreamReader xml, Selection selection) throws XMLStreamException {
        while (!xml.isStartElement()) {
            xml.next();
        }
        return read(xml, selection, 1);
    }

    private static Element read(XMLStreamReader xml, Selection selection, int depth) throws XMLStreamException {
        Limit.XML_DEPTH.check(depth);
        String name = xml.getLocalName();
        Map<String, String> attributes = xml.getAttributeCount() == 0 ? Map.of() : new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        selection.held[0] += BYTES + (attributes.isEmpty() ? 0 : BYTES + BYTES_AN_ATTRIBUTE * attributes.size());
        HeapShare.checkAlone(selection.held[0]);
        var children = new ArrayList<Element>();
        var content = new StringBuilder();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT && selection.skipped.test(xml)) {
                skip(xml, depth + 1);
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                long before = selection.held[0];
                Element child = read(xml, selection, depth + 1);
                if (selection.streamed.contains(child.name)) {
                    selection.each.accept(child);
                    selection.held[0] = before;
                } else {
                    children.add(child);
                }
            } else if (children.isEmpty()
                    && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                content.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        return new Element(name, attributes, content.toString(), children);
    }

    /** The elements at a path of child names. */
    public List<Element> all(String... path) {
        var found = new ArrayList<Element>(1);
        collect(path, 0, found);
        return found;
    }

    private void collect(String[] path, int depth, List<Element> found) {
        if (depth == path.length) {
            found.add(this);
            return;
        }
        for (Element child : children) {
            if (child.name.equals(path[depth])) {
                child.collect(path, depth + 1, found);
            }
        }
    }

    /** The text at a path, in English where there is a choice, or "". */
    public String text(String... path) {
        String text = "";
        for (Element element : all(path)) {
            if (!element.content.isBlank()
                    && (text.isEmpty() || element.attribute("lang").equals("en"))) {
                text = element.content.strip();
            }
        }
        return text;
    }

    /** An attribute of this element, or of the first one at a path, or "". */
    public String attribute(String attribute, String... path) {
        if (path.length == 0) {
            return attributes.getOrDefault(attribute, "").strip();
        }
        List<Element> found = all(path);
        return found.isEmpty()
                ? ""
                : found.get(0).attributes.getOrDefault(attribute, "").strip();
    }
}
