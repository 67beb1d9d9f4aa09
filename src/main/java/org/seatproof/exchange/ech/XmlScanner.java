package org.seatproof.exchange.ech;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.input.table.sheet.Cell;

/** Reads XML and keeps only the elements that are asked for. No DTD is read, so no entity can be fetched. */
final class XmlScanner {
    /** The limit on elements kept from all files of one import. A large canton needs half of it, with panachage. */
    private static final int MAX_ELEMENTS = 2_000_000;

    private static final int MAX_DEPTH = 64;
    private static final int MAX_VALUE_LENGTH = 2_000;
    private static final int MAX_UNREAD = 40;
    private static final Pattern FIGURE = Pattern.compile("countOf|subTotalInfo|votingCards|voterTurnout|extension");

    private final Set<String> kept;
    private final Problems problems;
    private final Set<String> unread = new TreeSet<>();
    private int elements;

    XmlScanner(Set<String> kept, Problems problems) {
        this.kept = kept;
        this.problems = problems;
    }

    /** The names of the figures that were passed over. */
    Set<String> unread() {
        return unread;
    }

    /** The root, whatever its name, with what is kept below it. */
    XmlElement read(String file, String text) {
        var factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            var in = factory.createXMLStreamReader(new StringReader(text.stripLeading()));
            while (in.next() != XMLStreamConstants.START_ELEMENT) {
                if (in.getEventType() == XMLStreamConstants.DTD) {
                    throw problems.fatal(
                            at(file, in.getLocation()),
                            "the file has a DOCTYPE, which no eCH delivery needs and which is never read",
                            "Export the file again, or remove the <!DOCTYPE …> declaration.");
                }
            }
            var root =
                    element(in, new XmlElement.Origin(file, problems), 0, true).orElseThrow();
            while (in.hasNext()) {
                in.next();
            }
            return root;
        } catch (XMLStreamException | MissingResourceException e) {
            // The second is how the JDK's parser fails on a control character within a DTD.
            throw problems.fatal(
                    at(file, e instanceof XMLStreamException fault ? fault.getLocation() : null),
                    "the XML is not well-formed here: the file is cut off or damaged",
                    "Export or copy it again, and wait until it is complete.");
        }
    }

    private Optional<XmlElement> element(XMLStreamReader in, XmlElement.Origin origin, int depth, boolean keep)
            throws XMLStreamException {
        if (depth > MAX_DEPTH) {
            throw pastLimit(in, origin, MAX_DEPTH + " elements within each other");
        }
        if (keep && ++elements > MAX_ELEMENTS) {
            throw pastLimit(in, origin, MAX_ELEMENTS + " elements with results");
        }
        var name = in.getLocalName();
        int line = keep ? in.getLocation().getLineNumber() : 0;
        var text = new StringBuilder(0);
        var children = new ArrayList<XmlElement>();
        for (int event; (event = in.next()) != XMLStreamConstants.END_ELEMENT; ) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                boolean wanted = keep && isKept(in);
                if (keep
                        && !wanted
                        && unread.size() < MAX_UNREAD
                        && FIGURE.matcher(in.getLocalName()).lookingAt()) {
                    unread.add(in.getLocalName());
                }
                element(in, origin, depth + 1, wanted).ifPresent(children::add);
            } else if (keep && children.isEmpty() && (in.isCharacters() || event == XMLStreamConstants.CDATA)) {
                text.append(in.isWhiteSpace() && text.isEmpty() ? "" : in.getText());
                if (text.length() > MAX_VALUE_LENGTH) {
                    throw pastLimit(in, origin, MAX_VALUE_LENGTH + " characters in a value");
                }
            }
        }
        return keep
                ? Optional.of(new XmlElement(name, Cell.tidy(text.toString()), List.copyOf(children), line, origin))
                : Optional.empty();
    }

    private boolean isKept(XMLStreamReader in) {
        var namespace = in.getNamespaceURI();
        return kept.contains(in.getLocalName())
                && (namespace == null || namespace.isEmpty() || namespace.contains("ech.ch/"));
    }

    private Problems.Stop pastLimit(XMLStreamReader in, XmlElement.Origin origin, String limit) {
        return problems.fatal(
                at(origin.file(), in.getLocation()),
                "the XML is past the limit of " + limit,
                "Export only the one parliament's election.");
    }

    private static Location at(String file, javax.xml.stream.@Nullable Location place) {
        return new Location(file, place == null ? 0 : Math.max(0, place.getLineNumber()), 0, 0, "");
    }
}
