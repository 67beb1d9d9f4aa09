package org.seatproof.exchange;

import static org.seatproof.input.table.Saved.value;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.seatproof.Elections;
import org.seatproof.base.Reading;
import org.seatproof.election.Election;
import org.seatproof.exchange.delivery.Delivery;
import org.seatproof.input.table.Saved;

/** Imports texts from a folder of its own, and sums up what came of it. */
abstract class Importing {
    @TempDir
    Path folder;

    static Reading<ImportedElection> read(Path folder, ImportOptions options, byte[]... files) {
        var sources = new ArrayList<Importer.Source>();
        try {
            for (var bytes : files) {
                var name = "file" + (sources.size() + 1);
                sources.add(new Importer.Source(name, Files.write(folder.resolve(name), bytes)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Importer.read(sources, options, null, new Delivery());
    }

    Reading<ImportedElection> read(ImportOptions options, String... files) {
        return read(folder, options, Stream.of(files).map(Saved::utf8).toArray(byte[][]::new));
    }

    Reading<ImportedElection> read(String... files) {
        return read(ImportOptions.NONE, files);
    }

    Election election(String... files) {
        return value(read(files)).election();
    }

    static ImportOptions named(Map<String, Integer> seats) {
        return ImportOptions.NONE.with(options -> {
            options.title = "Lakeside";
            options.date = LocalDate.of(2026, 3, 8);
            options.seats = seats;
        });
    }

    static String votes(Reading<ImportedElection> reading) {
        return value(reading).election().districts().stream()
                .map(district -> {
                    var votes = new LinkedHashMap<String, Long>();
                    district.lists().forEach((party, list) -> votes.put(party, list.votes()));
                    return district.id() + " " + district.seats() + " " + votes;
                })
                .collect(Collectors.joining("; "));
    }

    static List<String> candidates(Election election) {
        return election.districts().get(0).lists().get("Alder").candidates().stream()
                .map(candidate -> candidate.name() + " " + candidate.votes())
                .toList();
    }

    static SeatAgreement agreement(Reading<ImportedElection> reading) {
        var imported = value(reading);
        return SeatAgreement.of(imported, Elections.proved(imported.election()));
    }
}
