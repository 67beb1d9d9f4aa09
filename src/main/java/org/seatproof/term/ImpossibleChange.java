package org.seatproof.term;

import org.seatproof.base.English;
import org.seatproof.election.MemberChange;

/**
 * A change that cannot have happened.
 *
 * @param index its place among the election's changes, from 0
 */
public record ImpossibleChange(int index, MemberChange change, Reason reason) {
    public enum Reason {
        BEFORE_ELECTION,
        UNKNOWN_PERSON,
        SEVERAL_OF_THAT_NAME,
        ALREADY_LEFT,
        NOT_A_MEMBER,
        ALREADY_A_MEMBER,
        SUBSTITUTE_AVAILABLE,
        NO_VACANCY
    }

    /** One line for the office, starting in lower case or with the name. */
    public String message() {
        var person = English.quoted(change.candidate());
        var place = change.district() == null
                ? "among the other seats"
                : (change.party() == null ? "" : "for " + English.quoted(change.party()) + " ") + "in "
                        + English.quoted(change.district());
        return switch (reason) {
            case BEFORE_ELECTION -> "the change for " + person + " is dated " + change.date() + ", before the election";
            case UNKNOWN_PERSON -> person + " is no member or candidate " + place;
            case SEVERAL_OF_THAT_NAME -> "several people " + place + " are called " + person;
            case ALREADY_LEFT -> person + " has already left or been passed over by " + change.date();
            case NOT_A_MEMBER -> person + " cannot resign on " + change.date() + ", holding no seat " + place;
            case ALREADY_A_MEMBER -> person + " already holds a seat " + place + " on " + change.date();
            case SUBSTITUTE_AVAILABLE ->
                person + " cannot fill a seat " + place + " on " + change.date() + ": the list still has substitutes";
            case NO_VACANCY -> person + " cannot fill a seat " + place + " on " + change.date() + ": none is vacant";
        };
    }

    public String remedy() {
        return switch (reason) {
            case BEFORE_ELECTION -> "Correct the date. Only \"died\" and \"ineligible\" can come before election day.";
            case UNKNOWN_PERSON ->
                "Write the name as it stands among the candidates or members, and check the district and party.";
            case SEVERAL_OF_THAT_NAME -> "Add the party, or make their names differ.";
            case ALREADY_LEFT, ALREADY_A_MEMBER ->
                "Remove the change if it is there twice, or correct its name or date.";
            case NOT_A_MEMBER ->
                "For a substitute who steps back, write \"event: declined\". Otherwise check the name and the dates.";
            case SUBSTITUTE_AVAILABLE ->
                "Substitutes move up by themselves, and need no entry. If they will not serve, add \"event: declined\" for each.";
            case NO_VACANCY -> "Add the change that left the seat vacant, with this date or an earlier one.";
        };
    }
}
