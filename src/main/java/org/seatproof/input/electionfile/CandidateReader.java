package org.seatproof.input.electionfile;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.seatproof.base.English;
import org.seatproof.election.CandidateDetail;
import org.seatproof.election.District.Candidate;
import org.seatproof.input.document.Fields;
import org.seatproof.input.document.NumberValues;
import org.seatproof.input.document.TextValues;
import org.seatproof.input.document.Value;

/** Reads a list's candidates, keeping only the details that {@code candidateDetails} chooses to publish. */
final class CandidateReader {
    private static final List<String> KEYS =
            List.of("name", "votes", "id", "incumbent", "born", "residence", "occupation");
    private static final int EARLIEST_BIRTH = 1700;
    private static final int LATEST_BIRTH = 2200;

    private final Set<CandidateDetail> published = EnumSet.noneOf(CandidateDetail.class);

    CandidateReader(Fields top) {
        top.items("candidateDetails")
                .forEach(item ->
                        TextValues.choice(item, CandidateDetail.values()).ifPresent(published::add));
    }

    Set<CandidateDetail> published() {
        return published;
    }

    /** A candidate as the file states them; without votes, they have 0. */
    record StatedCandidate(Candidate candidate, boolean hasVotes) {}

    List<StatedCandidate> read(Value list, boolean needsVotes) {
        var stated = new ArrayList<StatedCandidate>();
        var names = new HashSet<String>();
        var ids = new HashSet<String>();
        for (var item : list.items()) {
            var fields = Fields.of(item, "a candidate", KEYS);
            candidate(fields, needsVotes).ifPresent(candidate -> {
                if (!names.add(candidate.name())) {
                    fields.stated("name")
                            .orElseThrow()
                            .error(
                                    English.quoted(candidate.name()) + " is on this list twice",
                                    "List a person once, with all their votes. Tell namesakes apart, for instance by their place.");
                } else if (candidate.id() != null && !ids.add(candidate.id())) {
                    fields.stated("id")
                            .orElseThrow()
                            .error(
                                    "the id " + English.quoted(candidate.id()) + " is on this list twice",
                                    "Give each candidate an id of their own.");
                } else {
                    stated.add(new StatedCandidate(candidate, fields.has("votes")));
                }
            });
        }
        return stated;
    }

    private Optional<Candidate> candidate(Fields fields, boolean needsVotes) {
        var name = fields.required("name", "Candidate 1").flatMap(TextValues::id);
        var votes =
                (needsVotes ? fields.required("votes", "900") : fields.optional("votes")).flatMap(NumberValues::count);
        var candidate = new Candidate(
                name.orElse(""),
                votes.orElse(0L),
                fields.orNull("id", TextValues::id),
                fields.orNull("incumbent", TextValues::flag),
                fields.orNull("born", CandidateReader::year),
                fields.orNull("residence", TextValues::id),
                fields.orNull("occupation", TextValues::id));
        return name.map(unused -> candidate);
    }

    private static Optional<Integer> year(Value value) {
        return NumberValues.count(value)
                .flatMap(year -> year < EARLIEST_BIRTH || year > LATEST_BIRTH
                        ? value.refuse(year + " is not a year of birth", "Write all four digits, like 1975.")
                        : Optional.of(year.intValue()));
    }
}
