package org.seatproof.exchange.ech;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.seatproof.base.Limits;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.input.table.sheet.Cell;

/** Streams XML files and keeps only the elements that are asked for. No DTD is read, so no entity can be fetched. */
final class XmlScanner {
    /** The limit on elements kept from all files of one import. A large canton needs a third of it. */
    static final int MAX_ELEMENTS = 1_000_000;

    private static final int MAX_DEPTH = 64;
    private static final int MAX_NAMES = 10_000;
    private static final int MAX_VALUE_LENGTH = 2_000;

    private final Set<String> kept;
    private final Problems problems;
    private final Set<String> names = new HashSet<>();
    private final Map<String, String> interned = new HashMap<>();
    private int elements;
    private long characters;

    XmlScanner(Set<String> kept, Problems problems) {
        this.kept = kept;
        this.problems = problems;
    }

    /** The root, whatever its name, with what is kept below it. */
    XmlElement read(String file, InputStream bytes) throws IOException {
        var factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        var text = XmlText.of(file, bytes, problems);
        try {
            var in = factory.createXMLStreamReader(text);
            var origin = new XmlElement.Origin(file, problems);
            while (next(in, text) != XMLStreamConstants.START_ELEMENT) {
                if (in.getEventType() == XMLStreamConstants.DTD) {
                    throw doctype(at(file, in));
                }
            }
            var root = element(in, text, origin, 0, true).orElseThrow();
            while (in.hasNext()) {
                next(in, text);
            }
            return root;
        } catch (XMLStreamException | MissingResourceException e) {
            // The second is how the JDK's parser fails on a control character within a DTD.
            throw malformed(file, e instanceof XMLStreamException fault ? fault : new XMLStreamException(e));
        }
    }

    private Problems.Stop doctype(Location at) {
        return problems.fatal(
                at,
                "the file has a DOCTYPE, which no eCH delivery needs and which is never read",
                "Export the file again, or remove the <!DOCTYPE …> declaration.");
    }

    private Problems.Stop malformed(String file, XMLStreamException fault) {
        var place = fault.getLocation();
        var at = new Location(file, place == null ? 0 : Math.max(0, place.getLineNumber()), 0, 0, "");
        return fault.getNestedException() instanceof CharacterCodingException
                ? problems.fatal(
                        Location.of(file),
                        "the file is not in the text encoding that it declares",
                        "Export it again, and do not save it from an editor; or save it as UTF-8.")
                : problems.fatal(
                        at,
                        "the XML is not well-formed here: the file is cut off or damaged",
                        "Export or copy it again, and wait until it is complete.");
    }

    private static int next(XMLStreamReader in, XmlText text) throws XMLStreamException {
        text.tokenEnded();
        return in.next();
    }

    private Optional<XmlElement> element(
            XMLStreamReader in, XmlText source, XmlElement.Origin origin, int depth, boolean keep)
            throws XMLStreamException {
        var name = in.getLocalName();
        checkLimits(in, origin.file(), depth, keep);
        int line = keep ? in.getLocation().getLineNumber() : 0;
        var text = new StringBuilder(0);
        var children = new ArrayList<XmlElement>();
        for (int event; (event = next(in, source)) != XMLStreamConstants.END_ELEMENT; ) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                element(in, source, origin, depth + 1, keep && isKept(in)).ifPresent(children::add);
            } else if (keep && children.isEmpty() && (in.isCharacters() || event == XMLStreamConstants.CDATA)) {
                text.append(in.isWhiteSpace() && text.isEmpty() ? "" : in.getText());
                if (text.length() > MAX_VALUE_LENGTH) {
                    throw pastLimit(at(origin.file(), in), MAX_VALUE_LENGTH + " characters in a value");
                }
            }
        }
        if (!keep) {
            return Optional.empty();
        }
        return Optional.of(
                new XmlElement(name, intern(Cell.tidy(text.toString())), List.copyOf(children), line, origin));
    }

    /** Saves memory: every counting circle repeats the same ids. */
    private String intern(String text) {
        var known = interned.get(text);
        if (known != null) {
            return known;
        }
        characters += text.length();
        if (interned.size() < MAX_ELEMENTS / 10) {
            interned.put(text, text);
        }
        return text;
    }

    private boolean isKept(XMLStreamReader in) {
        var namespace = in.getNamespaceURI();
        return kept.contains(in.getLocalName())
                && (namespace == null || namespace.isEmpty() || namespace.contains("ech.ch/"));
    }

    private void checkLimits(XMLStreamReader in, String file, int depth, boolean keep) {
        names.add(in.getLocalName());
        for (int i = 0; i < in.getAttributeCount(); i++) {
            names.add(in.getAttributeLocalName(i));
        }
        if (depth > MAX_DEPTH) {
            throw pastLimit(at(file, in), MAX_DEPTH + " elements within each other");
        }
        if (names.size() > MAX_NAMES) {
            throw pastLimit(at(file, in), MAX_NAMES + " different names of elements");
        }
        if (keep && ++elements > MAX_ELEMENTS) {
            throw pastLimit(at(file, in), MAX_ELEMENTS + " elements with results");
        }
        if (characters > Limits.FILE_BYTES) {
            throw pastLimit(at(file, in), (Limits.FILE_BYTES >> 20) + " MB of names and figures");
        }
    }

    private Problems.Stop pastLimit(Location at, String limit) {
        return problems.fatal(
                at, "the XML is past the limit of " + limit, "Export only the one parliament's election.");
    }

    private static Location at(String file, XMLStreamReader in) {
        return new Location(file, Math.max(0, in.getLocation().getLineNumber()), 0, 0, "");
    }
}
