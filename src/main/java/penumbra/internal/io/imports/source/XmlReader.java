package penumbra.internal.io.imports.source;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;

/** XML to {@link Element}s. Internal entities are expanded within limits; external ones and DTDs are never loaded. */
public final class XmlReader extends DefaultHandler2 {
    private static final int NODE_LIMIT = 3_000_000;
    private static final int ENTITY_LIMIT = 2_000;
    private static final Pattern EMBEDDED = Pattern.compile(";base64,[^\"'<>)]++");
    private static final Pattern NOT_NEWLINE = Pattern.compile("[^\n]++");
    private static final Set<String> WITH_TEXT = Set.of(
            "path",
            "style",
            "title",
            "remark",
            "name",
            "coordinates",
            "visibility",
            "value",
            "SimpleData",
            "time",
            "hdop",
            "pdop",
            "when",
            "coord",
            "gx:coord");

    /** OpenStreetMap's record of who changed what, which would fill most of the memory. */
    private static final Set<String> HISTORY = Set.of("user", "uid", "version", "timestamp", "changeset");

    /** All are set, because their defaults differ between Java versions; 0 leaves a limit to the others. */
    private static final Map<String, Integer> PARSER_LIMITS = Map.of(
            "entityExpansionLimit", 500_000,
            "totalEntitySizeLimit", 16_000_000,
            "entityReplacementLimit", NODE_LIMIT,
            "elementAttributeLimit", 1_000,
            "maxGeneralEntitySizeLimit", 0,
            "maxParameterEntitySizeLimit", 1_000_000,
            "maxElementDepth", 0);

    private final ImportReport report;
    private final Element document = new Element("", 0, new String[0]);
    private final Deque<Element> open = new ArrayDeque<>(List.of(document));
    private StringBuilder text = new StringBuilder();
    private Locator locator = new LocatorImpl();
    private String rootPrefix = "";
    private boolean doctype;
    private int nodes;
    private int entities;

    private XmlReader(ImportReport report) {
        this.report = report;
    }

    public static Element parse(String text, ImportReport report) {
        XmlReader handler = new XmlReader(report);
        String light = withoutEmbeddedData(text);
        String trimmed = light.stripLeading();
        try {
            SAXParser parser = closedParser();
            parser.setProperty("http://xml.org/sax/properties/declaration-handler", handler);
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            parser.parse(new InputSource(handler.source(trimmed.startsWith("<?xml") ? trimmed : light)), handler);
        } catch (SAXException | IOException e) {
            String cause = String.valueOf(e.getMessage());
            if (cause.matches("(?s)JAXP0001000[1347].*")) {
                throw new BadInputException(
                        "XML entities expand past the limit of 500,000 references or 16,000,000 characters", e);
            }
            int line = e instanceof SAXParseException fault ? fault.getLineNumber() : handler.locator.getLineNumber();
            throw new BadInputException("line " + Math.max(1, line) + ": not valid XML: " + cause.strip(), e);
        }
        return handler.document.children().get(0);
    }

    /** The parser holds an attribute several times over, which a large embedded image would not survive. */
    private static String withoutEmbeddedData(String text) {
        return EMBEDDED.matcher(text)
                .replaceAll(
                        data -> ";base64," + NOT_NEWLINE.matcher(data.group()).replaceAll(""));
    }

    private static SAXParser closedParser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            for (Map.Entry<String, Integer> limit : PARSER_LIMITS.entrySet()) {
                parser.setProperty("jdk.xml." + limit.getKey(), limit.getValue().toString());
            }
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Java 17's parser prints a stack trace if the text ends inside a DOCTYPE, so that end is caught first. */
    private StringReader source(String xml) {
        return new StringReader(xml) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && doctype && nodes == 0) {
                    throw new IOException("the file ends before the drawing starts");
                }
                return count;
            }
        };
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) {
        doctype = true;
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    /** The parser recurses through a chain of entities, so their number bounds its stack. */
    @Override
    public void internalEntityDecl(String name, String value) {
        if (++entities > ENTITY_LIMIT) {
            throw fail("there are more XML entities than the limit of 2,000");
        }
    }

    @Override
    public void skippedEntity(String name) {
        report.add(Event.LINK);
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes) {
        List<String> pairs = new ArrayList<>(2 * attributes.getLength());
        for (int i = 0; i < attributes.getLength(); i++) {
            String key = attributes.getQName(i);
            if (!HISTORY.contains(key)) {
                pairs.add(key.endsWith(":href") ? "href" : key);
                pairs.add(attributes.getValue(i).strip());
            }
        }
        nodes += 1 + pairs.size() / 2;
        if (nodes > NODE_LIMIT) {
            throw fail("there are more elements and attributes than the limit of 3,000,000");
        }
        if (open.size() > Limits.NESTING) {
            throw fail("elements are nested deeper than the limit of 200 levels");
        }
        Element element = new Element(withoutPrefix(name), locator.getLineNumber(), pairs.toArray(String[]::new));
        open.element().add(element);
        open.push(element);
    }

    /** The prefixes that stand for the drawing's own namespace are {@code svg} and that of the root. */
    private String withoutPrefix(String name) {
        String prefix = name.substring(0, name.indexOf(':') + 1);
        if (open.size() == 1) {
            rootPrefix = prefix;
        }
        return prefix.equals("svg:") || prefix.equals(rootPrefix) ? name.substring(prefix.length()) : name;
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (WITH_TEXT.contains(open.element().name())) {
            text.append(characters, start, length);
        }
    }

    @Override
    public void endElement(String uri, String local, String name) {
        Element element = open.pop();
        if (!text.isEmpty()) {
            element.setText(text.toString().strip());
            text = new StringBuilder();
        }
    }

    private BadInputException fail(String cause) {
        return new BadInputException(cause).at("line " + locator.getLineNumber());
    }
}
