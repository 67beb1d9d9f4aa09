package org.seatproof.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.seatproof.base.Problem;
import org.seatproof.base.Problems;
import org.seatproof.base.Reading;
import org.seatproof.input.table.sheet.Sheet;

/** Small tables, and what reading them gives. */
public final class Saved {
    static final KnownLabels DISTRICTS = known("Höngg", "Enge");
    static final KnownLabels PARTIES = known("SP", "Grüne");
    static final String TABLE = "district,SP,Grüne\nHöngg,28518,12401\nEnge,9741,17319\n";
    static final Map<String, Long> MEANT =
            Map.of("Höngg/SP", 28518L, "Höngg/Grüne", 12401L, "Enge/SP", 9741L, "Enge/Grüne", 17319L);

    private Saved() {}

    static KnownLabels known(String... ids) {
        var names = new LinkedHashMap<String, List<String>>();
        Stream.of(ids).forEach(id -> names.put(id, List.of()));
        return new KnownLabels(names);
    }

    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static TableRequest request(KnownLabels districts, KnownLabels parties) {
        return new TableRequest(
                districts, parties, TableRecipe.NONE, districts.names().isEmpty(), false, false, Set.of(), Set.of());
    }

    static Reading<VoteTable> readVotes(String file, byte[] bytes, KnownLabels districts, KnownLabels parties) {
        return Problems.gather(problems -> new TableReader(request(districts, parties), new PublishedTables(), problems)
                .votes(List.of(Sheet.read(file, bytes, problems)), false));
    }

    static Reading<List<CandidateRow>> readCandidates(
            String file, byte[] bytes, KnownLabels districts, KnownLabels parties) {
        return Problems.gather(problems -> new TableReader(request(districts, parties), new PublishedTables(), problems)
                .candidates(Sheet.read(file, bytes, problems), true));
    }

    static Reading<VoteTable> read(byte[] bytes) {
        return readVotes("votes.csv", bytes, DISTRICTS, PARTIES);
    }

    static Reading<VoteTable> readAlone(byte[] bytes) {
        return readVotes("votes.csv", bytes, KnownLabels.NONE, KnownLabels.NONE);
    }

    static Map<String, Long> votes(Reading<VoteTable> reading) {
        var votes = new HashMap<String, Long>();
        value(reading)
                .rows()
                .forEach(row ->
                        row.votes().forEach((party, count) -> votes.put(row.district() + "/" + party, count.value())));
        return votes;
    }

    public static <T> T value(Reading<T> reading) {
        assertThat(reading.value()).as(messages(reading)).isPresent();
        return reading.value().orElseThrow();
    }

    public static String refusal(Reading<?> reading) {
        assertThat(reading.value()).isEmpty();
        return messages(reading);
    }

    public static String messages(Reading<?> reading) {
        return reading.problems().stream().map(Problem::render).collect(Collectors.joining("\n"));
    }

    public static byte[] workbook(Consumer<Workbook> filling) {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new Workbook(bytes, "test", "1.0")) {
            filling.accept(workbook);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A workbook's parts by name, without those that hold the clock. */
    public static Map<String, String> unzip(byte[] workbook) throws IOException {
        var parts = new LinkedHashMap<String, String>();
        try (var zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                .get()) {
            for (var entry : Collections.list(zip.getEntries())) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        parts.keySet().removeIf(name -> name.startsWith("docProps"));
        return parts;
    }

    public static byte[] zip(Map<String, String> parts) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(utf8(part.getValue()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Fills a new sheet from comma-separated text, with digits as numbers. */
    public static Worksheet sheet(Workbook workbook, String name, String table) {
        var sheet = workbook.newWorksheet(name);
        var lines = table.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            var fields = lines.get(row).split(",", -1);
            for (int column = 0; column < fields.length; column++) {
                if (fields[column].matches("[0-9.]+")) {
                    sheet.value(row, column, new BigDecimal(fields[column]));
                } else if (!fields[column].isEmpty()) {
                    sheet.value(row, column, fields[column]);
                }
            }
        }
        return sheet;
    }
}
