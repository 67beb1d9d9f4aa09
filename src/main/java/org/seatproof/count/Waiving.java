package org.seatproof.count;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.seatproof.apportion.Biproportional;
import org.seatproof.apportion.Seats;
import org.seatproof.apportion.Waivers;
import org.seatproof.election.District;
import org.seatproof.election.Election;

/** Where the majority condition cannot hold everywhere, a person lifts it, in as few districts as possible. */
final class Waiving {
    private static final List<String> RULE = List.of("rules", "winnerTakesOne");
    private static final List<String> WAIVED = List.of("waived");

    private final Findings findings;
    private final Biproportional plain;
    private final long[][] votes;
    private final int[] magnitudes;
    private final int[] partySeats;

    Waiving(Findings findings, Biproportional plain, long[][] votes, int[] magnitudes, int[] partySeats) {
        this.findings = findings;
        this.plain = plain;
        this.votes = votes;
        this.magnitudes = magnitudes;
        this.partySeats = partySeats;
    }

    /** The indices of the districts that the election waives. */
    static List<Integer> districts(Election election, Findings findings) {
        var indices = new ArrayList<Integer>();
        for (var id : election.waived()) {
            int index = election.districts().stream().map(District::id).toList().indexOf(id);
            var path = List.of("waived", Integer.toString(indices.size()));
            if (!election.rules().winnerTakesOne()) {
                findings.refuse(
                        path,
                        "the majority condition is waived in " + Words.quoted(id) + ", but the rules have none",
                        "Remove \"waived\", or write \"winnerTakesOne: true\" under \"rules\".");
            } else if (index < 0) {
                findings.refuse(path, "there is no district " + Words.quoted(id), "Name a district by its id.");
            } else if (indices.contains(index)) {
                findings.refuse(path, Words.quoted(id) + " is waived twice", "Name each district once.");
            }
            indices.add(index);
        }
        return indices;
    }

    /** The matrix with the guarantees of all districts but these. */
    Biproportional lifting(List<Integer> waived) {
        return plain.guaranteeing(MajorityCondition.guarantees(votes, magnitudes, partySeats, waived));
    }

    /** For waivers with which an apportionment exists: refuses more than are needed. */
    void check(List<Integer> waived) {
        warnOfTiesForStrongest();
        if (waived.isEmpty()) {
            return;
        }
        var fewest = lifting(List.of()).waivers().orElseThrow();
        if (fewest.example().isEmpty()) {
            findings.refuse(
                    WAIVED,
                    "the majority condition is waived in " + findings.districts(waived) + ", but can hold everywhere",
                    "Remove \"waived\".");
        } else if (fewest.example().size() < waived.size()) {
            findings.refuse(
                    WAIVED,
                    "the majority condition is waived in " + findings.districts(waived) + ", but "
                            + Words.count(fewest.example().size(), "district") + " would be enough",
                    advice(fewest));
        } else if (!fewest.exhaustive()) {
            refuseNeedless(waived);
        }
    }

    /** For waivers, or none, with which no apportionment exists. */
    void ask(List<Integer> waived) {
        var fewest = lifting(List.of()).waivers().orElseThrow();
        findings.rulesOut(
                waived.isEmpty() ? RULE : WAIVED,
                "the strongest lists cannot all get the seat that the majority condition guarantees"
                        + (waived.isEmpty() ? "" : ", even with the waiver in " + findings.districts(waived))
                        + overstretched(),
                advice(fewest));
    }

    private void refuseNeedless(List<Integer> waived) {
        for (int district : waived) {
            var others = waived.stream().filter(other -> other != district).toList();
            if (lifting(others).solve() instanceof Seats) {
                findings.refuse(
                        WAIVED,
                        "the waiver in " + findings.districts(List.of(district)) + " is not needed",
                        "Remove this district from \"waived\".");
                return;
            }
        }
    }

    private String overstretched() {
        var leads = new int[partySeats.length];
        MajorityCondition.guarantees(votes, magnitudes, partySeats, List.of()).forEach(cell -> leads[cell.party()]++);
        return IntStream.range(0, leads.length)
                .filter(party -> leads[party] > partySeats[party])
                .mapToObj(party -> "; " + findings.parties(List.of(party)) + " leads in " + leads[party]
                        + " districts and has " + Words.seats(partySeats[party]))
                .collect(Collectors.joining());
    }

    private String advice(Waivers fewest) {
        int size = fewest.example().size();
        String which;
        if (fewest.choices().size() == size) {
            which = "in " + findings.districts(fewest.example());
        } else if (size == 1) {
            which = "in 1 district: "
                    + Words.choice(fewest.choices().stream()
                            .map(findings::district)
                            .map(Words::quoted)
                            .toList());
        } else {
            which = "in " + size + " of the " + findings.districts(fewest.choices())
                    + ", though not every combination need work";
        }
        return "The condition must be lifted " + which + ". "
                + (fewest.exhaustive() ? "" : "So many lists tie for strongest that fewer districts may do. ")
                + "The office decides that, by lot if its law says so. Record it in the election file, for example"
                + " \"waived: ["
                + fewest.example().stream()
                        .map(findings::district)
                        .map(Words::yaml)
                        .collect(Collectors.joining(", "))
                + "]\".";
    }

    private void warnOfTiesForStrongest() {
        for (int district = 0; district < votes.length; district++) {
            var strongest = MajorityCondition.strongest(votes[district]);
            if (magnitudes[district] > 0 && strongest.size() > magnitudes[district]) {
                findings.warn(
                        List.of("districts", findings.district(district)),
                        findings.parties(strongest) + " are equally strong in "
                                + findings.districts(List.of(district)) + ", which has only "
                                + Words.seats(magnitudes[district]) + ", so none of them is guaranteed one",
                        "The statutes do not provide for this case. Check that the office counts it the same way.");
            }
        }
    }
}
