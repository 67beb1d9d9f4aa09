package org.seatproof.build.message;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.seatproof.base.Acceptance;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Suggestions;
import org.seatproof.base.YamlText;
import org.seatproof.count.finding.ListId;
import org.seatproof.count.finding.LotFinding;
import org.seatproof.election.District;
import org.seatproof.election.Election;

/** Words each {@link LotFinding}. */
final class LotMessages {
    private static final String AMONG_DISTRICTS = "the apportionment of seats to districts";
    private static final String AMONG_PARTIES = "the superapportionment";

    private LotMessages() {}

    static Problem of(Election election, LotFinding finding) {
        if (finding instanceof LotFinding.TiedDistricts tie) {
            var cause = Mentions.districts(tie.districts()) + tiedFor(tie.seats()) + " in " + AMONG_DISTRICTS;
            return tieAmong("districts", "district", tie.districts().get(0), cause);
        }
        if (finding instanceof LotFinding.TiedParties tie) {
            var cause = Mentions.parties(tie.parties()) + tiedFor(tie.seats()) + " in " + AMONG_PARTIES;
            return tieAmong("parties", "party", tie.parties().get(0), cause);
        }
        if (finding instanceof LotFinding.TiedLists tie) {
            var first = tie.lists().get(0);
            return Problem.warning(
                    Location.ofKeys("districts", first.district()),
                    tie.lists().size() + " lists are tied, each for one more seat: "
                            + English.all(
                                    tie.lists().stream().map(Mentions::list).toList()),
                    howToRecord(keys(first)) + " One lot can settle other lists too, so count again after each.",
                    Acceptance.token("tied-lists"));
        }
        if (finding instanceof LotFinding.TiedCandidates tie) {
            return Problem.warning(
                    Location.ofKeys(Mentions.candidatesPath(tie.list())),
                    "candidates " + English.allQuoted(tie.names()) + tiedFor(tie.seats()) + " on the list of "
                            + Mentions.list(tie.list()),
                    howToRecord(keys(tie.list()) + ", candidate: "
                            + YamlText.scalar(tie.names().get(0))),
                    Acceptance.token(
                            "tied-candidates", tie.list().district(), tie.list().party()));
        }
        if (finding instanceof LotFinding.PrematureLot early) {
            return Problem.error(
                    Location.ofKeys(path(early.index())),
                    "this lot cannot be due yet, because " + Mentions.reason(early.awaited()),
                    "Remove it until that is settled; the count then says which lots are needed.");
        }
        var invalid = (LotFinding.InvalidLot) finding;
        var lot = election.lots().get(invalid.index());
        var remedy = switch (invalid.fault()) {
            case CANDIDATE_WITHOUT_LIST -> "Give its district and its party.";
            case NO_WINNER -> "Write it like {party: A} or {district: North, party: A}.";
            case UNKNOWN_CANDIDATE ->
                Suggestions.didYouMean(Objects.toString(lot.candidate(), ""), candidates(election, lot))
                        + "Write the name as it stands among the candidates.";
            case REPEATED -> "Record each winner once.";
            default -> "Remove this lot, or check its names and the votes.";
        };
        return Problem.error(Location.ofKeys(path(invalid.index())), cause(lot, invalid.fault()), remedy);
    }

    private static String tiedFor(int seats) {
        return " are tied for " + Mentions.seats(seats);
    }

    private static Problem tieAmong(String key, String noun, String first, String cause) {
        var remedy = howToRecord(noun + ": " + YamlText.scalar(first));
        return Problem.warning(Location.ofKeys(key, first), cause, remedy, Acceptance.token("tied-" + key));
    }

    private static String cause(Election.Lot lot, LotFinding.LotFault fault) {
        var district = English.quoted(Objects.toString(lot.district(), ""));
        var party = English.quoted(Objects.toString(lot.party(), ""));
        var candidate = English.quoted(Objects.toString(lot.candidate(), ""));
        var list = "the list of " + party + " in " + district;
        boolean ofList = lot.district() != null && lot.party() != null;
        var winner = lot.party() == null ? "district " + district : "party " + party;
        var step = lot.party() == null ? AMONG_DISTRICTS : AMONG_PARTIES;
        var notDue = "no lot is due for " + candidate + ": ";
        return switch (fault) {
            case UNKNOWN_DISTRICT -> "there is no district " + district;
            case UNKNOWN_PARTY -> "there is no party " + party;
            case UNKNOWN_CANDIDATE -> "there is no candidate " + candidate + " on " + list;
            case CANDIDATE_WITHOUT_LIST -> "a candidate's lot names no list";
            case NO_WINNER -> "this lot names no winner";
            case REPEATED -> "this lot is recorded twice";
            case NOT_TIED -> {
                if (lot.candidate() != null) {
                    yield notDue + "nobody else on the list has as many votes";
                }
                yield ofList ? list + " is not tied" : winner + " is not tied in " + step;
            }
            case NO_SEAT_LEFT ->
                ofList
                        ? list + " cannot win a lot: the earlier lots leave no seat for it"
                        : winner + " cannot win a lot: earlier lots give out every tied seat in " + step;
            case CANDIDATES_GO_BY_LIST_ORDER -> notDue + "under these rules, equal votes go by the order on the list";
            case LIST_HAS_NO_SEAT -> notDue + "the list has no seat";
            case ALL_TIED_ARE_ELECTED -> notDue + "all with as many votes are elected";
        };
    }

    private static List<String> candidates(Election election, Election.Lot lot) {
        return election.districts().stream()
                .filter(district -> district.id().equals(lot.district()))
                .flatMap(district -> Stream.ofNullable(district.lists().get(lot.party())))
                .flatMap(list -> list.candidates().stream().map(District.Candidate::name))
                .toList();
    }

    private static List<String> path(int index) {
        return List.of("lots", Integer.toString(index));
    }

    private static String keys(ListId list) {
        return "district: " + YamlText.scalar(list.district()) + ", party: " + YamlText.scalar(list.party());
    }

    /** Tells how to write down a lot, given what goes between its braces. */
    private static String howToRecord(String example) {
        return "Draw the lot as the law provides, then record each winner in the election file, for example \"lots: [{"
                + example + "}]\".";
    }
}
