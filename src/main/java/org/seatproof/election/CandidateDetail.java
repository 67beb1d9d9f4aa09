package org.seatproof.election;

import java.util.Set;
import org.seatproof.election.District.Candidate;

/** What may be published about a candidate, beside name and votes, if the office opts in. */
public enum CandidateDetail {
    INCUMBENT,
    BORN,
    RESIDENCE,
    OCCUPATION,
    SEX;

    public boolean isGivenFor(Candidate candidate) {
        return switch (this) {
            case INCUMBENT -> candidate.incumbent() != null;
            case BORN -> candidate.birthYear() != null;
            case RESIDENCE -> candidate.residence() != null;
            case OCCUPATION -> candidate.occupation() != null;
            case SEX -> candidate.sex() != null;
        };
    }

    /** The candidate without any details but these. */
    public static Candidate keepOnly(Set<CandidateDetail> kept, Candidate candidate) {
        return candidate.with(copy -> {
            copy.incumbent = kept.contains(INCUMBENT) ? copy.incumbent : null;
            copy.birthYear = kept.contains(BORN) ? copy.birthYear : null;
            copy.residence = kept.contains(RESIDENCE) ? copy.residence : null;
            copy.occupation = kept.contains(OCCUPATION) ? copy.occupation : null;
            copy.sex = kept.contains(SEX) ? copy.sex : null;
        });
    }
}
