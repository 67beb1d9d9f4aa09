package org.seatproof.base;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;

/** Fixes the timestamps and the order of elements in a workbook, so that one election always gives the same bytes. */
public final class ReproducibleXlsx {
    // A local time after the first second of 1980 is stored without reference to a time zone.
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private ReproducibleXlsx() {}

    /** The same workbook, compressed, and created on the given day. */
    public static byte[] repack(byte[] workbook, LocalDate created) throws IOException {
        var bytes = new ByteArrayOutputStream(workbook.length / 4);
        // The JDK's own reader fails on the streamed Zip64 entries that fastexcel writes.
        try (var in = new ZipArchiveInputStream(new ByteArrayInputStream(workbook));
                var out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (var part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
                var entry = new ZipEntry(part.getName());
                entry.setTimeLocal(ENTRY_TIME);
                out.putNextEntry(entry);
                var content = in.readAllBytes();
                out.write(
                        switch (part.getName()) {
                            case "docProps/core.xml" -> edited(content, xml -> dated(xml, created));
                            case "xl/worksheets/sheet1.xml" -> edited(content, ReproducibleXlsx::withMergesInOrder);
                            default -> content;
                        });
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] edited(byte[] xml, UnaryOperator<String> edit) {
        return edit.apply(new String(xml, StandardCharsets.UTF_8)).getBytes(StandardCharsets.UTF_8);
    }

    private static String dated(String xml, LocalDate created) {
        return xml.replaceFirst("(<dcterms:created[^>]*>)[^<]*", "$1" + created + "T00:00:00Z");
    }

    // fastexcel lists merged cells, which only the first sheet has, in the order of identity hashes.
    private static String withMergesInOrder(String xml) {
        var merge = Pattern.compile("<mergeCell [^>]*>");
        var sorted =
                merge.matcher(xml).results().map(MatchResult::group).sorted().iterator();
        return merge.matcher(xml).replaceAll(any -> sorted.next());
    }
}
