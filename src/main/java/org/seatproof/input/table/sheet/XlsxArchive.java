package org.seatproof.input.table.sheet;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.seatproof.base.Limits;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;

/** A workbook's archive, checked against the limits, with what the library that reads its cells does not tell. */
final class XlsxArchive {
    private static final int MOST_COLUMNS = 16_384;
    private static final String STRICT = "http://purl.oclc.org/ooxml/";
    private static final Pattern COLUMN = Pattern.compile("<(?:\\w+:)?col\\s[^<>]*+>");
    private static final Pattern HIDDEN = Pattern.compile("\\s(hidden=[\"'](1|true)|width=[\"']0(\\.0*)?)[\"']");
    private static final Pattern RELATIONSHIP = Pattern.compile("<(?:\\w+:)?Relationship\\s[^<>]*+>");
    /** From the mark of a raised run of text, over the run's other properties, to the end of its text. */
    private static final Pattern RAISED_RUN = Pattern.compile(
            "(vertAlign val=[\"']superscript[\"'](?:[^<]*+<(?!(?:\\w+:)?t[\\s>])){0,20}+[^<]*+<[^<>]*+>)([^<]*+)");

    private final String file;
    private final Problems problems;
    /** The archive as the library can read it. */
    private final ByteArrayOutputStream rewritten = new ByteArrayOutputStream();

    private final Map<String, BitSet> hiddenByPart = new HashMap<>();
    private final Map<String, String> partById = new HashMap<>();
    /**
     * An empty result is the text "" if a spreadsheet calculated it, and no result at all if a script wrote the file. Only
     * the first marks formulas as text.
     */
    boolean storesTextResults;
    /** Some programs write no styles, and the library fails if it is asked for formats then. */
    boolean hasStyles;

    /** Unpacks and counts, since the sizes that an archive states may be false. */
    XlsxArchive(String file, byte[] bytes, Problems problems) throws IOException {
        this.file = file;
        this.problems = problems;
        try (var zip = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                        .get();
                var out = new ZipArchiveOutputStream(rewritten)) {
            if (zip.getEntry("content.xml") != null) {
                throw problems.fatal(Location.of(file), "this is an OpenDocument file", "Save it as .xlsx or CSV.");
            }
            int room = Limits.UNPACKED_BYTES;
            for (var entry : Collections.list(zip.getEntries())) {
                byte[] part;
                try (var in = zip.getInputStream(entry)) {
                    part = in.readNBytes(room + 1);
                }
                room -= part.length;
                check(entry, part, room);
                // One character for each byte is enough to find the markup, and leaves all else as it is.
                var xml = new String(part, StandardCharsets.ISO_8859_1);
                note(entry.getName(), xml);
                if (xml.contains("superscript") || xml.contains(STRICT)) {
                    out.putArchiveEntry(new ZipArchiveEntry(entry.getName()));
                    out.write(withRaisedMarks(transitional(xml)).getBytes(StandardCharsets.ISO_8859_1));
                    out.closeArchiveEntry();
                } else {
                    out.addRawArchiveEntry(entry, zip.getRawInputStream(entry));
                }
            }
        }
    }

    private void check(ZipArchiveEntry entry, byte[] part, int room) throws IOException {
        if (room < 0) {
            throw tooLarge("unpacks to more than the limit of " + (Limits.UNPACKED_BYTES >> 20) + " MB");
        }
        if (entry.getName().contains("sharedStrings") && part.length > Limits.FILE_BYTES) {
            throw tooLarge("has more than the limit of " + (Limits.FILE_BYTES >> 20) + " MB of text");
        }
        var checksum = new CRC32();
        checksum.update(part);
        if (checksum.getValue() != entry.getCrc()) {
            throw new IOException("wrong checksum");
        }
    }

    private void note(String name, String xml) {
        hasStyles |= name.endsWith("styles.xml");
        storesTextResults |= xml.contains("t=\"str\"");
        if (name.endsWith("workbook.xml.rels")) {
            tags(RELATIONSHIP, xml)
                    .forEach(tag -> partById.put(attribute(tag, "Id"), lastStep(attribute(tag, "Target"))));
        }
        tags(COLUMN, xml.substring(0, Math.max(0, xml.indexOf("sheetData"))))
                .filter(tag -> HIDDEN.matcher(tag).find())
                .forEach(tag -> hiddenByPart
                        .computeIfAbsent(lastStep(name), unused -> new BitSet())
                        .set(columnIn(tag, "min") - 1, columnIn(tag, "max")));
    }

    private static Stream<String> tags(Pattern tag, String xml) {
        return tag.matcher(xml).results().map(MatchResult::group);
    }

    private static String attribute(String tag, String name) {
        var value = Pattern.compile("\\s" + name + "=[\"']([^\"']*)").matcher(tag);
        return value.find() ? value.group(1) : "";
    }

    private static int columnIn(String tag, String attribute) {
        return Math.min(Integer.parseInt(attribute(tag, attribute)), MOST_COLUMNS);
    }

    private static String lastStep(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Strict Open XML has other namespaces than the library knows, and writes dates as text. */
    private static String transitional(String xml) {
        return xml.replace(STRICT + "spreadsheetml/main", "http://schemas.openxmlformats.org/spreadsheetml/2006/main")
                .replace(STRICT + "officeDocument/", "http://schemas.openxmlformats.org/officeDocument/2006/")
                .replace(" t=\"d\"", " t=\"str\"");
    }

    /** The library joins a text's runs, which would make 52001 of 5200 with the footnote 1. */
    private static String withRaisedMarks(String xml) {
        return RAISED_RUN.matcher(xml).replaceAll(run -> {
            var text = run.group(2).contains("&") ? run.group(2) : raised(run.group(2));
            return Matcher.quoteReplacement(run.group(1) + text);
        });
    }

    private static String raised(String text) {
        return text.chars()
                .mapToObj(c -> Cell.UNRAISED.indexOf(c) < 0
                        ? Character.toString(c)
                        : "&#" + (int) Cell.RAISED.charAt(Cell.UNRAISED.indexOf(c)) + ";")
                .collect(Collectors.joining());
    }

    InputStream open() {
        return new ByteArrayInputStream(rewritten.toByteArray());
    }

    BitSet hiddenColumns(String sheetId) {
        return hiddenByPart.getOrDefault(partById.getOrDefault(sheetId, ""), new BitSet());
    }

    Problems.Stop tooLarge(String how) {
        return problems.fatal(
                Location.of(file),
                "the workbook " + how,
                "Copy the table alone into a new workbook, or save it as CSV.");
    }
}
