package org.seatproof.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Municipality;
import org.seatproof.election.Party;

/** Compares what results.json repeats of its input beside the seats and votes, for which there is the proof. */
final class DescriptionAudit {
    private final List<String> differences = new ArrayList<>();

    private DescriptionAudit() {}

    /** What differs, such as "the date". The two have the same parties and districts. */
    static List<String> differences(Election input, Election stated) {
        var audit = new DescriptionAudit();
        audit.about(input.about(), stated.about());
        audit.compare("the seats filled another way", input.otherSeats(), stated.otherSeats());
        audit.compare("the changes of members", input.changes(), stated.changes());
        for (int index = 0; index < input.parties().size(); index++) {
            audit.party(input.parties().get(index), stated.parties().get(index));
        }
        for (int index = 0; index < input.districts().size(); index++) {
            audit.district(input.districts().get(index), stated.districts().get(index));
        }
        return audit.differences;
    }

    private void about(ElectionInfo input, ElectionInfo stated) {
        compare("the title", input.title(), stated.title());
        compare("the date", input.date(), stated.date());
        compare("the status", input.status(), stated.status());
        compare("the kind of result", input.kind(), stated.kind());
        compare("the time of the count", input.countedAt(), stated.countedAt());
        compare("the source", input.source(), stated.source());
        compare("the legal basis", input.legalBasis(), stated.legalBasis());
        compare("the corrections", notes(input), notes(stated));
    }

    private void party(Party input, Party stated) {
        compare("the name of " + English.quoted(input.id()), input.name(), stated.name());
        compare("whether " + English.quoted(input.id()) + " competes", input.competes(), stated.competes());
        compare(
                "whether " + English.quoted(input.id()) + " is exempt from the quorum",
                input.exempt(),
                stated.exempt());
    }

    private void district(District input, District stated) {
        var name = English.quoted(input.id());
        compare("the name of " + name, input.name(), stated.name());
        // 1.0.0 summed a table's municipalities away, and so knew nothing of their progress.
        if (input.municipalities().isEmpty() || !stated.municipalities().isEmpty()) {
            compare("the progress of the count in " + name, input.progress(), stated.progress());
        }
        compareIfStated(
                "the electorate of " + name,
                input.ballots().electorate(),
                stated.ballots().electorate());
        compareIfStated(
                "the ballots of " + name,
                input.ballots().cast(),
                stated.ballots().cast());
        compareIfStated(
                "the blank ballots of " + name,
                input.ballots().blank(),
                stated.ballots().blank());
        compareIfStated(
                "the invalid ballots of " + name,
                input.ballots().invalid(),
                stated.ballots().invalid());
        if (!stated.municipalities().isEmpty()) {
            compare("the municipalities of " + name, figures(input), figures(stated));
        }
        input.lists()
                .forEach((party, list) -> compare(
                        "the actual seats of " + English.quoted(party) + " in " + name,
                        list.actual(),
                        Objects.requireNonNull(stated.lists().get(party)).actual()));
    }

    /** results.json repeats neither outlines nor earlier ids. */
    private static List<Municipality> figures(District district) {
        return district.municipalities().stream()
                .map(place -> place.with(copy -> {
                    copy.outline = List.of();
                    copy.formerly = List.of();
                }))
                .toList();
    }

    private static Set<String> notes(ElectionInfo about) {
        return about.corrections().stream()
                .map(one -> one.date() + " " + one.note())
                .collect(Collectors.toSet());
    }

    /** For what an earlier release did not read from a table, and so did not repeat. */
    private <T> void compareIfStated(String what, @Nullable T input, @Nullable T stated) {
        if (stated != null) {
            compare(what, input, stated);
        }
    }

    private <T> void compare(String what, @Nullable T input, @Nullable T stated) {
        if (!Objects.equals(input, stated)) {
            differences.add(what);
        }
    }
}
