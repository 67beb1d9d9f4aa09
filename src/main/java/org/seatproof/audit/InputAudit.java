package org.seatproof.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.Party;
import org.seatproof.election.Result;
import org.seatproof.election.Rules;
import org.seatproof.input.ElectionFile;
import org.seatproof.input.SourceFolder;
import org.seatproof.input.results.StatedResults;

/** Compares the input that is published beside a results.json with what the results say it was. */
final class InputAudit {
    private static final Pattern DOCUMENT = Pattern.compile("(?is).*\\.(ya?ml|json)");

    private final String file;
    private final List<AuditRemark> mismatches = new ArrayList<>();
    private final List<AuditRemark> notes = new ArrayList<>();

    private InputAudit(String file) {
        this.file = file;
    }

    /** Input that cannot be read only earns a note: a later version may be stricter than the one that published it. */
    static AuditReport of(SiteFiles site, String folder, StatedResults results) {
        var sources = new SourceFolder(site.locate(folder));
        for (var path : site.below(folder)) {
            if (DOCUMENT.matcher(path).matches()
                    && site.has(path)
                    && sources.read(site.locate(path))
                                    .value()
                                    .map(ElectionFile::entry)
                                    .orElse(null)
                            instanceof Election input) {
                var audit = new InputAudit(path);
                audit.compare(input, results.election());
                audit.lots(input, results.result());
                return new AuditReport(audit.mismatches, audit.notes, 0, 0, 0);
            }
        }
        var note =
                AuditRemark.on(folder, "holds no election that this version can read, so the input was not compared");
        return new AuditReport(List.of(), List.of(note), 0, 0, 0);
    }

    private void compare(Election input, Election stated) {
        same("the date", input.about().date(), stated.about().date());
        alike("the status", input.about().status(), stated.about().status());
        alike("the kind of result", input.about().kind(), stated.about().kind());
        same("the waived districts", new TreeSet<>(input.waived()), new TreeSet<>(stated.waived()));
        same("the seats to apportion by population", input.size(), stated.size());
        alike("the seats filled another way", input.otherSeats(), stated.otherSeats());
        rules(input.rules(), stated.rules());
        if (same("the parties", ids(input.parties(), Party::id), ids(stated.parties(), Party::id))
                && same("the districts", ids(input.districts(), District::id), ids(stated.districts(), District::id))) {
            for (int p = 0; p < input.parties().size(); p++) {
                party(input.parties().get(p), stated.parties().get(p));
            }
            for (int d = 0; d < input.districts().size(); d++) {
                district(input.districts().get(d), stated.districts().get(d), input);
            }
        }
    }

    private void rules(Rules input, Rules stated) {
        if (!input.withPreset(null).equals(stated.withPreset(null))) {
            if (input.preset() != null && stated.preset() != null) {
                notes.add(AuditRemark.on(
                        file, "gives other rules than results.json, unless its preset has changed since"));
            } else {
                mismatches.add(AuditRemark.on(file, "differs from results.json in the rules"));
            }
        }
    }

    private void party(Party input, Party stated) {
        alike("the name of \"" + input.id() + "\"", input.name(), stated.name());
        // While no seats are known, results.json does not repeat those that were given.
        if (stated.seats() != null) {
            same("the seats of \"" + input.id() + "\"", input.seats(), stated.seats());
        }
    }

    private void district(District input, District stated, Election election) {
        var name = "\"" + input.id() + "\"";
        alike("the name of " + name, input.name(), stated.name());
        alike("the progress of the count in " + name, input.progress(), stated.progress());
        if (election.size() == null) {
            same("the seats of " + name, input.seats(), stated.seats());
        } else {
            same("the population of " + name, input.population(), stated.population());
        }
        for (var party : election.parties()) {
            var list = Optional.ofNullable(input.lists().get(party.id()));
            var other = Optional.ofNullable(stated.lists().get(party.id()));
            var of = " of \"" + party.id() + "\" in " + name;
            if (same(
                    "the votes" + of,
                    list.map(District.PartyList::votes).orElse(null),
                    other.map(District.PartyList::votes).orElse(null))) {
                alike("the candidates" + of, list, other);
            }
        }
    }

    /** Either way of drawing a lot passes the proof, so only the input tells which one was drawn. */
    private void lots(Election input, Result result) {
        var ties = new HashMap<Election.Lot, Result.@Nullable Tie>();
        result.parties().forEach(party -> ties.put(new Election.Lot(null, party.id(), null), party.tie()));
        result.districts().forEach(district -> ties.put(new Election.Lot(district.id(), null, null), district.tie()));
        for (var cell : result.cells()) {
            ties.put(new Election.Lot(cell.district(), cell.party(), null), cell.tie());
            cell.candidates()
                    .forEach(c -> ties.put(new Election.Lot(cell.district(), cell.party(), c.name()), c.tie()));
        }
        boolean overturned = input.lots().stream().anyMatch(lot -> ties.get(lot) == Result.Tie.LOST);
        if (overturned || (input.lots().isEmpty() && ties.containsValue(Result.Tie.WON))) {
            mismatches.add(AuditRemark.on(file, "differs from results.json in who won a lot"));
        }
    }

    private boolean same(String what, @Nullable Object input, @Nullable Object stated) {
        boolean same = Objects.equals(input, stated);
        if (!same) {
            var text = "gives " + what + " as " + Objects.toString(input, "none") + ", but results.json has "
                    + Objects.toString(stated, "none");
            mismatches.add(AuditRemark.on(file, text));
        }
        return same;
    }

    private void alike(String what, @Nullable Object input, @Nullable Object stated) {
        if (!Objects.equals(input, stated)) {
            mismatches.add(AuditRemark.on(file, "differs from results.json in " + what));
        }
    }

    private static <T> List<String> ids(List<T> lines, Function<T, String> id) {
        return lines.stream().map(id).toList();
    }
}
