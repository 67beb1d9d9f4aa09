package org.seatproof.audit;

import java.math.RoundingMode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Keywords;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.Municipality;
import org.seatproof.election.Result;
import org.seatproof.election.Text;
import org.seatproof.results.ResultsFile;
import org.seatproof.results.StatedResults;

/** What the CSV downloads must say, worked out from results.json apart from the code that writes them. */
final class ExpectedCsvRows {
    /** The tables of 1.0.0 lack these columns, so their absence is no fault. */
    static final Set<String> LATER_COLUMNS = Set.of(
            "actual", "difference", "competes", "exempt", "at_least", "at_most", "candidate_id", "districts_total");

    /** For each column, the texts that may stand in it: several for a name in several languages. */
    record ExpectedRow(Map<String, List<String>> fields) {
        /** Null is an empty field. */
        private <T> ExpectedRow with(String column, @Nullable T value) {
            fields.put(
                    column,
                    List.of(value instanceof Enum<?> choice ? Keywords.of(choice) : Objects.toString(value, "")));
            return this;
        }

        private ExpectedRow named(String column, String id, Text name) {
            with(column, id)
                    .fields
                    .put(column + "_name", List.copyOf(name.byLanguage().values()));
            return this;
        }

        private ExpectedRow seats(@Nullable Integer seats, @Nullable Integer actual) {
            return with("seats", seats)
                    .with("actual", actual)
                    .with("difference", seats == null || actual == null ? null : seats - actual);
        }
    }

    /** A file's rows are made one at a time, since all of a large election's would fill the memory. */
    record Table(String name, Supplier<Stream<ExpectedRow>> rows) {}

    private final Election election;
    private final Result result;
    private final ResultsFile json;
    private final Map<String, Integer> partyIndex = new HashMap<>();
    private final Map<String, Integer> districtIndex = new HashMap<>();

    private ExpectedCsvRows(StatedResults results) {
        election = results.election();
        json = results.json();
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
                new Table("candidates.csv", () -> result.cells().stream().flatMap(rows::candidates)),
                new Table(
                        "municipalities.csv",
                        () -> results.election().districts().stream().flatMap(rows::municipalities)));
    }

    private ExpectedRow list(Result.Cell cell) {
        var district = result.districts().get(index(districtIndex, cell.district()));
        boolean known = result.stage() == Result.Stage.LISTS;
        return aboutList(cell)
                .with("votes", cell.votes())
                .seats(known ? cell.seats() : null, statedList(cell).actual())
                .with("magnitude", district.seats())
                .with("district_divisor", district.divisor())
                .with(
                        "party_divisor",
                        result.parties().get(index(partyIndex, cell.party())).divisor())
                .with("tie", cell.tie())
                .with("guaranteed", cell.guaranteed())
                .with("vacant", known ? cell.vacant() : null)
                .with("fully_counted", district(cell).progress() == null);
    }

    private ExpectedRow party(Result.PartyResult party) {
        var stated = election.parties().get(index(partyIndex, party.id()));
        var line = json.parties().get(index(partyIndex, party.id()));
        boolean known = result.stage() != Result.Stage.VOTES;
        long votes = election.districts().stream()
                .map(district -> district.lists().get(party.id()))
                .mapToLong(list -> list == null ? 0 : list.votes())
                .sum();
        int otherSeats = election.otherSeats().stream()
                .mapToInt(other -> other.byParty().getOrDefault(party.id(), 0))
                .sum();
        var row = aboutElection()
                .named("party", party.id(), stated.name())
                .with("votes", votes)
                .with(
                        "support",
                        party.support()
                                .rounded(6, RoundingMode.HALF_UP)
                                .stripTrailingZeros()
                                .toPlainString())
                .with("support_exact", party.support())
                .seats(
                        known ? party.seats() : null,
                        election.hasActual() ? Integer.valueOf(election.actualSeats(party.id())) : null)
                .with("party_divisor", party.divisor())
                .with("tie", party.tie())
                .with("other_seats", otherSeats)
                .with("competes", stated.competes())
                .with("exempt", stated.exempt())
                .with("at_least", line.atLeast())
                .with("at_most", line.atMost());
        // 1.0.0 states it even while only votes are known.
        var eligible = Boolean.toString(party.eligible());
        row.fields().put("eligible", known ? List.of(eligible) : List.of("", eligible));
        return row;
    }

    private Stream<ExpectedRow> candidates(Result.Cell cell) {
        var ballot = statedList(cell).candidates();
        return cell.candidates().stream()
                .map(candidate -> aboutList(cell)
                        .with("candidate", candidate.name())
                        .with(
                                "candidate_id",
                                ballot.get(candidate.position() - 1).id())
                        .with("position", candidate.position())
                        .with("votes", candidate.votes())
                        .with("rank", candidate.rank())
                        .with("mandate", result.stage() == Result.Stage.LISTS ? candidate.mandate() : null)
                        .with("tie", candidate.tie()));
    }

    /** One row for each list in each place, and one without a party for a place whose lists are not known. */
    private Stream<ExpectedRow> municipalities(District district) {
        return district.municipalities().stream()
                .flatMap(place -> place.votes().isEmpty()
                        ? Stream.of(
                                aboutPlace(district, place).with("party", "").with("votes", ""))
                        : election.parties().stream()
                                .filter(party -> place.votes().containsKey(party.id()))
                                .map(party -> aboutPlace(district, place)
                                        .named("party", party.id(), party.name())
                                        .with(
                                                "votes",
                                                place.counted() ? place.votes().get(party.id()) : null)));
    }

    private ExpectedRow aboutPlace(District district, Municipality place) {
        return aboutElection()
                .named("district", district.id(), district.name())
                .named("municipality", place.id(), place.name())
                .with("counted", place.counted())
                .with("electorate", place.ballots().electorate())
                .with("ballots", place.ballots().cast())
                .with("blank_ballots", place.ballots().blank())
                .with("invalid_ballots", place.ballots().invalid());
    }

    private ExpectedRow aboutList(Result.Cell cell) {
        return aboutElection()
                .named(
                        "party",
                        cell.party(),
                        election.parties().get(index(partyIndex, cell.party())).name())
                .named("district", cell.district(), district(cell).name());
    }

    private ExpectedRow aboutElection() {
        return new ExpectedRow(new LinkedHashMap<>())
                .with("election", election.id())
                .with("status", election.about().status())
                .with("kind", election.about().kind())
                .with("districts_total", election.districts().size());
    }

    private District district(Result.Cell cell) {
        return election.districts().get(index(districtIndex, cell.district()));
    }

    private District.PartyList statedList(Result.Cell cell) {
        return Objects.requireNonNull(district(cell).lists().get(cell.party()));
    }

    private static int index(Map<String, Integer> indices, String id) {
        return Objects.requireNonNull(indices.get(id));
    }
}
