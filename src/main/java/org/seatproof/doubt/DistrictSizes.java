package org.seatproof.doubt;

import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.seatproof.base.Acceptance;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.election.District;
import org.seatproof.election.Election;

/** Numbers of seats that the election's own law, or a study's own figures, rule out. */
final class DistrictSizes {
    private static final int LEAST_SEATS_IN_URI = 5;
    private static final int ALL_SEATS_IN_VALAIS = 130;

    private DistrictSizes() {}

    static Stream<Problem> againstThePreset(Election election) {
        var preset = election.rules().preset();
        return switch (preset == null ? "" : preset.id()) {
            case "fair-majority" ->
                districts(
                        election,
                        seats -> seats > 1,
                        "but fair majority voting gives each district one",
                        "Correct the seats, or replace the preset with \"support: votes\" and the roundings you mean.");
            case "uri" ->
                districts(
                        election,
                        seats -> seats > 0 && seats < LEAST_SEATS_IN_URI,
                        "and in Uri a municipality with fewer than " + LEAST_SEATS_IN_URI
                                + " elects by majority (constitution, Art. 88)",
                        "Move it from \"districts\" to \"otherSeats\", or its votes will shift other municipalities' seats.");
            case "valais" ->
                election.seats() != ALL_SEATS_IN_VALAIS
                        ? Stream.empty()
                        : Stream.of(Problem.doubt(
                                Location.ofKeys("districts"),
                                "all " + ALL_SEATS_IN_VALAIS
                                        + " seats are apportioned at once, but Valais apportions each of six regions alone",
                                "Give each region an election file, and name them under \"parts\" of the parliament's.",
                                Acceptance.token("regions")));
            default -> Stream.empty();
        };
    }

    private static Stream<Problem> districts(Election election, IntPredicate wrong, String law, String remedy) {
        return election.districts().stream()
                .flatMap(district -> Stream.ofNullable(district.seats())
                        .filter(wrong::test)
                        .map(seats -> PlaceVotes.of(district)
                                .doubt(
                                        "district-size",
                                        "seats",
                                        "has " + English.count(seats, "seat") + ", " + law,
                                        remedy)));
    }

    /** Some laws move seats between districts, as Italy's did. A slip would also change their sum. */
    static Stream<Problem> againstActualSeats(Election election) {
        if (!election.hasActual() || election.size() != null) {
            return Stream.empty();
        }
        boolean moved =
                election.districts().stream().mapToInt(District::actualSeats).sum() == election.seats();
        return election.districts().stream()
                .filter(district -> !Objects.equals(district.seats(), district.actualSeats()))
                .map(district -> PlaceVotes.of(district)
                        .doubt(
                                "actual-seats",
                                "actual",
                                "has " + English.count(Objects.requireNonNull(district.seats()), "seat")
                                        + ", but its actual seats add up to " + district.actualSeats(),
                                "Check both. To study another size of parliament, derive a scenario with \"seats\"."))
                .map(doubt -> moved ? doubt.withSeverity(Problem.Severity.WARNING) : doubt);
    }
}
