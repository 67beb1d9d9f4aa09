package org.seatproof.base;

/** What a count typed by a person comes to: {@code 5'200}, {@code 28 518}, {@code 03100}, {@code 28518.0}. */
public sealed interface WholeNumber {
    /** A number from 0 to {@link Limits#VOTES}. */
    record Value(long value) implements WholeNumber {}

    /**
     * {@code 28.518} or {@code 28,518}: thousands in one country, a fraction in the next. Only a reader that knows the
     * file's convention may take {@code asThousands}; any other reports the refusal.
     */
    record Ambiguous(long asThousands, char separator, Refused refusal) implements WholeNumber {}

    /** Not a count; worded as for a {@link Problem}. */
    record Refused(String cause, String remedy) implements WholeNumber {}

    static WholeNumber parse(String typed) {
        return NumberNotation.parse(typed);
    }
}
