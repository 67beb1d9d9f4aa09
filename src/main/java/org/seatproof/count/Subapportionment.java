package org.seatproof.count;

import java.util.List;
import org.seatproof.apportion.Biproportional;
import org.seatproof.apportion.Outcome;
import org.seatproof.apportion.Seats;
import org.seatproof.election.Election;

/** Shares each party's seats among its lists, so that every district gets its magnitude. */
final class Subapportionment {
    private final Election election;
    private final Findings findings;
    private final Lots lots;

    Subapportionment(Election election, Findings findings, Lots lots) {
        this.election = election;
        this.findings = findings;
        this.lots = lots;
    }

    /** Writes the lists' seats and the divisors on the sheet, unless the findings stop the count. */
    void fill(Sheet sheet, long[][] votes, List<Integer> waived) {
        var magnitudes = sheet.magnitudes.seats;
        var plain = Biproportional.of(
                votes, magnitudes, sheet.parties.seats, election.rules().subRounding());
        var waiving = new Waiving(findings, plain, votes, magnitudes, sheet.parties.seats);
        boolean majority = election.rules().winnerTakesOne();
        var outcome = (majority ? waiving.lifting(waived) : plain).solve();
        if (outcome instanceof Seats seats) {
            if (majority) {
                waiving.check(waived);
            }
            if (!findings.stop()) {
                var drawn = draw(seats);
                sheet.lists = new Sheet.Lists(seats, drawn, OfficialDivisors.orOurs(election, sheet, seats, findings));
            }
        } else if (majority && plain.solve() instanceof Seats) {
            waiving.ask(waived);
        } else {
            var impossible = (Outcome.Impossible) (majority ? plain.solve() : outcome);
            new Obstacles(findings, votes).report(impossible.shortfalls());
        }
    }

    private Seats draw(Seats tied) {
        var seats = tied;
        for (var lot : lots.in(Lots.Step.LISTS)) {
            int district = lot.district();
            int party = lot.party();
            if (seats.isTied(district, party)) {
                seats = seats.award(district, party);
            } else if (!tied.isTied(district, party)) {
                lots.refuse(lot, "the list of " + findings.cell(district, party) + " is not tied");
            } else if (seats.at(district, party) == tied.at(district, party)) {
                lots.refuse(
                        lot,
                        "the list of " + findings.cell(district, party)
                                + " cannot win a lot: the earlier lots leave no seat for it");
            }
        }
        askForLots(seats);
        return seats;
    }

    private void askForLots(Seats seats) {
        var open = seats.ties();
        if (open.isEmpty()) {
            return;
        }
        var first = open.get(0);
        findings.warn(
                List.of("districts", findings.district(first.district())),
                open.size() + " lists are tied, each for one more seat: "
                        + Words.list(open.stream()
                                .map(cell -> findings.cell(cell.district(), cell.party()))
                                .toList()),
                Lots.howToRecord("district: " + Words.yaml(findings.district(first.district())) + ", party: "
                                + Words.yaml(findings.party(first.party())))
                        + " One lot can settle other lists too, so count again after each.");
    }
}
