package org.seatproof.doubt;

import java.util.stream.Stream;
import org.seatproof.base.Acceptance;
import org.seatproof.base.Keywords;

/** The doubts about a step from one state to the next. The token of each holds for that step alone. */
public enum StepKind {
    LESS_COUNTED,
    LIST_GONE,
    VOTES_FALL,
    EARLIER_TIME,
    STATUS_BACK,
    OTHER_DATE,
    RECORD_GONE,
    FINAL_CHANGED,
    STILL_VALIDATED,
    WITHDRAWN,
    PDFS_DROPPED,
    UNSIGNED,
    UNREADABLE,
    EDITED_FILE;

    /** The token at this place, given any text that tells this step from every other. */
    public String token(String step, String... place) {
        var parts = Stream.concat(Stream.of(place), Stream.of(Acceptance.digest(step)));
        return Acceptance.token(Keywords.of(this), parts.toArray(String[]::new));
    }

    /** Such a token has served once its step is published, and is no mistake afterwards. */
    public static boolean isOfAStep(String token) {
        return Stream.of(values()).anyMatch(kind -> kind.has(token));
    }

    /** Whether this token is one of those that the return to an earlier count needs. */
    public static boolean goesBack(String token) {
        return Stream.of(LESS_COUNTED, LIST_GONE, VOTES_FALL, EARLIER_TIME, STATUS_BACK)
                .anyMatch(kind -> kind.has(token));
    }

    private boolean has(String token) {
        return token.startsWith(Keywords.of(this) + ":");
    }
}
