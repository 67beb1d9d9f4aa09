package org.seatproof.audit;

import java.math.RoundingMode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.election.Election;
import org.seatproof.election.Result;
import org.seatproof.election.Text;
import org.seatproof.input.results.StatedResults;
import org.seatproof.text.Keywords;

/** What the CSV downloads must say, worked out from results.json apart from the code that writes them. */
final class ExpectedCsvRows {
    /** For each column, the texts that may stand in it: several only for a name in several languages. */
    record Row(Map<String, List<String>> fields) {
        private Row with(String column, String text) {
            fields.put(column, List.of(text));
            return this;
        }

        private Row with(String column, long number) {
            return with(column, Long.toString(number));
        }

        private Row with(String column, boolean flag) {
            return with(column, Boolean.toString(flag));
        }

        private Row word(String column, @Nullable Enum<?> choice) {
            return with(column, choice == null ? "" : Keywords.of(choice));
        }

        private Row divisor(String column, @Nullable Divisor divisor) {
            return with(column, divisor == null ? "" : divisor.toString());
        }

        private Row seats(String column, boolean known, int seats) {
            return known ? with(column, seats) : with(column, "");
        }

        private Row named(String column, String id, Text name) {
            with(column, id)
                    .fields
                    .put(column + "_name", List.copyOf(name.byLanguage().values()));
            return this;
        }
    }

    /** A file's rows are made one at a time, since all of a large election's would fill the memory. */
    record Table(String name, Supplier<Stream<Row>> rows) {}

    private final Election election;
    private final Result result;
    private final Map<String, Integer> partyIndex = new HashMap<>();
    private final Map<String, Integer> districtIndex = new HashMap<>();

    private ExpectedCsvRows(StatedResults results) {
        election = results.election();
        result = results.result();
        result.parties().forEach(party -> partyIndex.put(party.id(), partyIndex.size()));
        result.districts().forEach(district -> districtIndex.put(district.id(), districtIndex.size()));
    }

    static List<Table> of(StatedResults results) {
        var rows = new ExpectedCsvRows(results);
        var result = results.result();
        return List.of(
                new Table("lists.csv", () -> result.cells().stream().map(rows::list)),
                new Table("parties.csv", () -> result.parties().stream().map(rows::party)),
                new Table("candidates.csv", () -> result.cells().stream().flatMap(rows::candidates)));
    }

    private Row list(Result.Cell cell) {
        int district = index(districtIndex, cell.district());
        boolean known = result.stage() == Result.Stage.LISTS;
        return aboutList(cell)
                .with("votes", cell.votes())
                .seats("seats", known, cell.seats())
                .with("magnitude", result.districts().get(district).seats())
                .divisor("district_divisor", result.districts().get(district).divisor())
                .divisor(
                        "party_divisor",
                        result.parties().get(index(partyIndex, cell.party())).divisor())
                .word("tie", cell.tie())
                .with("guaranteed", cell.guaranteed())
                .seats("vacant", known, cell.vacant())
                .with("fully_counted", election.districts().get(district).progress() == null);
    }

    private Row party(Result.PartyResult party) {
        long votes = election.districts().stream()
                .map(district -> district.lists().get(party.id()))
                .mapToLong(list -> list == null ? 0 : list.votes())
                .sum();
        int otherSeats = election.otherSeats().stream()
                .mapToInt(other -> other.byParty().getOrDefault(party.id(), 0))
                .sum();
        return aboutParty(party.id())
                .with("votes", votes)
                .with(
                        "support",
                        party.support()
                                .rounded(6, RoundingMode.HALF_UP)
                                .stripTrailingZeros()
                                .toPlainString())
                .with("support_exact", party.support().toString())
                .with("eligible", party.eligible())
                .seats("seats", result.stage() != Result.Stage.VOTES, party.seats())
                .divisor("party_divisor", party.divisor())
                .word("tie", party.tie())
                .with("other_seats", otherSeats);
    }

    private Stream<Row> candidates(Result.Cell cell) {
        return cell.candidates().stream()
                .map(candidate -> aboutList(cell)
                        .with("candidate", candidate.name())
                        .with("position", candidate.position())
                        .with("votes", candidate.votes())
                        .with("rank", candidate.rank())
                        .word("mandate", result.stage() == Result.Stage.LISTS ? candidate.mandate() : null)
                        .word("tie", candidate.tie()));
    }

    private Row aboutList(Result.Cell cell) {
        var district = election.districts().get(index(districtIndex, cell.district()));
        return aboutParty(cell.party()).named("district", district.id(), district.name());
    }

    private Row aboutParty(String id) {
        return new Row(new LinkedHashMap<>())
                .with("election", election.id())
                .word("status", election.about().status())
                .word("kind", election.about().kind())
                .named(
                        "party",
                        id,
                        election.parties().get(index(partyIndex, id)).name());
    }

    private static int index(Map<String, Integer> indices, String id) {
        return Objects.requireNonNull(indices.get(id));
    }
}
