package org.seatproof.proof;

import org.seatproof.election.Result;

/** How faults name what they are about. */
final class Names {
    private Names() {}

    static String of(Result.Cell list) {
        return "party \"" + list.party() + "\" in district \"" + list.district() + "\"";
    }

    static String of(Result.PartyResult party) {
        return "party \"" + party.id() + "\"";
    }

    static String of(Result.DistrictResult district) {
        return "district \"" + district.id() + "\"";
    }
}
