package org.seatproof.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Biproportional;
import org.seatproof.count.finding.CountFinding;
import org.seatproof.count.finding.LotFinding;
import org.seatproof.count.finding.LotFinding.LotFault;
import org.seatproof.count.finding.SeatFinding;
import org.seatproof.count.finding.WaiverFinding;
import org.seatproof.count.finding.WaiverFinding.WaiverFault;
import org.seatproof.election.Election;

/** The errors in an election that show without counting. The steps assume that there are none. */
final class Preconditions {
    private Preconditions() {}

    static List<CountFinding> errors(Election election) {
        var errors = new ArrayList<CountFinding>();
        for (int index = 0; index < election.lots().size(); index++) {
            var fault = lotFault(election, index);
            if (fault != null) {
                errors.add(new LotFinding.InvalidLot(index, fault));
            }
        }
        for (int index = 0; index < election.waived().size(); index++) {
            var fault = waiverFault(election, index);
            if (fault != null) {
                errors.add(new WaiverFinding.InvalidWaiver(index, fault));
            }
        }
        Optional.ofNullable(seatError(election)).ifPresent(errors::add);
        return errors;
    }

    private static @Nullable LotFault lotFault(Election election, int index) {
        var lot = election.lots().get(index);
        if (lot.district() != null && !Ids.districts(election).contains(lot.district())) {
            return LotFault.UNKNOWN_DISTRICT;
        }
        if (lot.party() != null && !Ids.parties(election).contains(lot.party())) {
            return LotFault.UNKNOWN_PARTY;
        }
        if (lot.candidate() != null && (lot.district() == null || lot.party() == null)) {
            return LotFault.CANDIDATE_WITHOUT_LIST;
        }
        if (lot.district() == null && lot.party() == null) {
            return LotFault.NO_WINNER;
        }
        return election.lots().indexOf(lot) < index ? LotFault.REPEATED : null;
    }

    private static @Nullable WaiverFault waiverFault(Election election, int index) {
        var district = election.waived().get(index);
        if (!election.rules().winnerTakesOne()) {
            return WaiverFault.NO_MAJORITY_CONDITION;
        }
        if (!Ids.districts(election).contains(district)) {
            return WaiverFault.UNKNOWN_DISTRICT;
        }
        return election.waived().indexOf(district) < index ? WaiverFault.REPEATED : null;
    }

    private static @Nullable SeatFinding seatError(Election election) {
        long size = Magnitudes.total(election);
        if (size > Biproportional.MOST_SEATS) {
            return new SeatFinding.TooManySeats(size, Biproportional.MOST_SEATS);
        }
        if (election.size() != null
                && (size < 1
                        || election.districts().stream()
                                .anyMatch(district -> Objects.requireNonNull(district.population()) < 0))) {
            return new SeatFinding.UnusablePopulations();
        }
        if (!Superapportionment.seatsAreGiven(election)) {
            return null;
        }
        long given = 0;
        for (var party : election.parties()) {
            if (party.seats() == null) {
                return new SeatFinding.GivenSeatsMissing(party.id());
            }
            given += party.seats();
        }
        return given == size ? null : new SeatFinding.GivenSeatsMissTotal(given, size);
    }
}
