package org.seatproof.exchange;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Problems;
import org.seatproof.election.Election;
import org.seatproof.exchange.delivery.Delivery;
import org.seatproof.input.table.PublishedTables;
import org.seatproof.input.table.TableReader;
import org.seatproof.input.table.TableRecipe;
import org.seatproof.input.table.TableRequest;
import org.seatproof.input.table.sheet.Cell;
import org.seatproof.input.table.sheet.Sheet;

/** Reads an office's own tables: those of party votes, and beside them any of candidates, seats and electorates. */
final class TableImport {
    private TableImport() {}

    /**
     * @param files the sheets of each file
     * @param earlier the election that is being updated
     */
    static void read(
            List<List<Sheet>> files,
            ImportOptions options,
            @Nullable Election earlier,
            Delivery delivery,
            Problems problems) {
        var status = options.status() != null || earlier == null
                ? options.status()
                : earlier.about().status();
        // While the count is said to go on, zeros are likelier a place that has not reported than one without votes.
        boolean zerosAreAwaited = options.recipe().zeros() == null && status != null && !status.isComplete();
        var request = new TableRequest(
                Map.of(),
                Map.of(),
                zerosAreAwaited ? options.recipe().withZeros(TableRecipe.Zeros.UNCOUNTED) : options.recipe(),
                options.whatIf(),
                options.candidateDetails(),
                new TableRequest.Import(
                        confirmedParties(options, earlier),
                        options.groupBy() == ImportOptions.GroupBy.NAME,
                        earlier != null));
        var table = new TableReader(request, new PublishedTables(), problems).votes(files);
        delivery.listNames.addAll(table.labels());
        problems.stopAtErrors();
        delivery.locations.putAll(table.locations());
        delivery.districts.addAll(table.fittingDistricts(id -> Map.of(), problems));
        var unread = table.unreadColumns().stream().map(English::quoted).toList();
        if (!unread.isEmpty()) {
            delivery.notes.add("These columns are not read: " + English.first(12, unread) + ".");
        }
        boolean awaited = delivery.districts.stream().anyMatch(district -> district.progress() != null);
        var standing = delivery.districts.stream()
                .flatMap(district -> district.lists().keySet().stream())
                .collect(Collectors.toSet());
        table.parties().stream()
                .filter(party -> awaited || standing.contains(party.id()))
                .forEach(delivery.parties::add);
        if (table.listsAddedUp() > 0) {
            delivery.notes.add("Where a party has several lists in a district, they are added up: "
                    + table.listsAddedUp() + " rows joined another.");
        }
        if (zerosAreAwaited && awaited) {
            delivery.notes.add(
                    "Any place with only zeros is taken as not counted yet. If nobody voted there, add --zeros counted.");
        }
    }

    private static Map<String, String> confirmedParties(ImportOptions options, @Nullable Election earlier) {
        var parties = new HashMap<String, String>();
        options.others().forEach(id -> parties.put(id, id));
        if (earlier != null) {
            earlier.parties().forEach(party -> parties.put(party.id(), party.id()));
        }
        options.parties().forEach((label, party) -> parties.put(label, Cell.tidy(party)));
        return parties;
    }
}
