package org.seatproof.count;

import java.util.List;
import java.util.function.BiConsumer;
import org.seatproof.apportion.Position;
import org.seatproof.count.finding.ListId;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.Party;

/** The ids of districts, parties and lists that the count knows by their indices. */
final class Ids {
    private Ids() {}

    static String district(Election election, int index) {
        return election.districts().get(index).id();
    }

    static String party(Election election, int index) {
        return election.parties().get(index).id();
    }

    static ListId list(Election election, Position cell) {
        return new ListId(district(election, cell.district()), party(election, cell.party()));
    }

    static List<String> districts(Election election, List<Integer> indices) {
        return indices.stream().map(index -> district(election, index)).toList();
    }

    static List<String> parties(Election election, List<Integer> indices) {
        return indices.stream().map(index -> party(election, index)).toList();
    }

    static List<String> districts(Election election) {
        return election.districts().stream().map(District::id).toList();
    }

    static List<String> parties(Election election) {
        return election.parties().stream().map(Party::id).toList();
    }

    /** District by district, in the order of the parties. */
    static void forEachList(Election election, BiConsumer<Position, District.PartyList> action) {
        for (int district = 0; district < election.districts().size(); district++) {
            for (int party = 0; party < election.parties().size(); party++) {
                var list = election.districts().get(district).lists().get(party(election, party));
                if (list != null) {
                    action.accept(new Position(district, party), list);
                }
            }
        }
    }
}
