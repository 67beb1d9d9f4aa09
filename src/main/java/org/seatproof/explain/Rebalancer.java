package org.seatproof.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.seatproof.explain.Rebalancing.Balance;
import org.seatproof.explain.Rebalancing.ListSeats;
import org.seatproof.explain.Rebalancing.Surprise;
import org.seatproof.explain.matrix.DistrictAlone;
import org.seatproof.explain.matrix.SeatMatrix;

/** Why a list can have fewer votes and more seats than its neighbour: each district alone, then the transfers. */
final class Rebalancer {
    private Rebalancer() {}

    static Rebalancing rebalancing(SeatMatrix table) {
        var alone = new int[table.districts() * table.parties()];
        var tiedAlone = new ArrayList<String>();
        for (int district = 0; district < table.districts(); district++) {
            var share = DistrictAlone.byDivisor(
                    table, district, table.result().rules().subRounding());
            System.arraycopy(
                    nearestToOfficial(table, district, share), 0, alone, table.cell(district, 0), table.parties());
            if (share.open() > 0) {
                tiedAlone.add(table.district(district));
            }
        }
        var lists = new ArrayList<ListSeats>();
        var totals = new int[table.parties()];
        for (int cell : table.lists()) {
            if (table.isAdmitted(cell % totals.length)) {
                lists.add(new ListSeats(table.districtOf(cell), table.partyOf(cell), alone[cell]));
                totals[cell % totals.length] += alone[cell];
            }
        }
        var due = table.due();
        var balances = IntStream.range(0, due.length)
                .filter(table::isAdmitted)
                .mapToObj(party -> new Balance(table.party(party), totals[party], due[party]))
                .toList();
        var chains = TransferChains.between(table, alone, table.seats());
        return new Rebalancing(List.copyOf(lists), balances, chains, surprises(table, chains), List.copyOf(tiedAlone));
    }

    private static int[] nearestToOfficial(SeatMatrix table, int district, DistrictAlone share) {
        var seats = new int[table.parties()];
        Arrays.setAll(seats, share::seats);
        int open = share.open();
        for (boolean anyone : new boolean[] {false, true}) {
            for (int party = 0; party < seats.length && open > 0; party++) {
                boolean lacksOne = seats[party] < table.seats(table.cell(district, party));
                if (share.isTied(party) && seats[party] == share.seats(party) && (anyone || lacksOne)) {
                    seats[party]++;
                    open--;
                }
            }
        }
        return seats;
    }

    private static List<Surprise> surprises(SeatMatrix table, List<TransferChain> chains) {
        var byDistrict = new HashMap<String, List<TransferChain>>();
        for (var chain : chains) {
            for (var transfer : chain.transfers()) {
                byDistrict
                        .computeIfAbsent(transfer.district(), none -> new ArrayList<>())
                        .add(chain);
            }
        }
        var surprises = new ArrayList<Surprise>();
        for (int favoured : table.lists()) {
            int district = favoured / table.parties();
            for (int party = 0; party < table.parties(); party++) {
                int other = table.cell(district, party);
                if (table.isAdmitted(party)
                        && table.votes(favoured) < table.votes(other)
                        && table.seats(favoured) > table.seats(other)) {
                    String id = table.district(district);
                    surprises.add(surprise(
                            id, table.partyOf(favoured), table.party(party), byDistrict.getOrDefault(id, List.of())));
                }
            }
        }
        return List.copyOf(surprises);
    }

    private static Surprise surprise(String district, String favoured, String passedOver, List<TransferChain> chains) {
        var relevant = new ArrayList<TransferChain>();
        for (var chain : chains) {
            for (var transfer : chain.transfers()) {
                if (transfer.district().equals(district)
                        && (transfer.to().equals(favoured) || transfer.from().equals(passedOver))) {
                    relevant.add(chain);
                }
            }
        }
        return new Surprise(district, favoured, passedOver, List.copyOf(relevant));
    }
}
