package org.seatproof.exchange.delivery;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Problem.Location;
import org.seatproof.election.District;
import org.seatproof.election.Text;

/** A list in one district. */
public final class DeliveredList {
    public final Location at;

    /** Without leading zeros; empty where the source has no list numbers. */
    public final String number;

    /** The short name. */
    public final String name;

    /** The candidates by their keys, in the order of the ballot, with all their details and without votes. */
    public final Map<String, District.Candidate> candidates = new LinkedHashMap<>();

    /** The short name in each of the source's languages. */
    public @Nullable Text shortName;

    public @Nullable Text fullName;
    public @Nullable String color;

    /** The seats that the source gives this list. */
    public @Nullable Long seats;

    public DeliveredList(Location at, String number, String name) {
        this.at = at;
        this.number = normalNumber(number);
        this.name = name.isEmpty() ? number : name;
    }

    /** A list number as it is compared: 01 and 1 are the same. */
    public static String normalNumber(String number) {
        return (number.startsWith("0") ? number.replaceFirst("^0+(?=[0-9])", "") : number).toLowerCase(Locale.ROOT);
    }
}
