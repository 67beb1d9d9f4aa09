package org.seatproof.exchange.delivery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo.Status;
import org.seatproof.election.Municipality;
import org.seatproof.election.Text;

/**
 * Completes a source that leaves out whatever has not reported, as OneGov and eCH-0110 do. The places that are known
 * from elsewhere are added as not counted; where the extent of the count stays unknown, the user is told.
 */
public final class OmittedPlaces {
    private final List<Contest> contests;
    private final Location whole;
    private final Problems problems;

    public OmittedPlaces(List<Contest> delivered, Location whole, Problems problems) {
        this.contests = new ArrayList<>(delivered);
        this.whole = whole;
        this.problems = problems;
    }

    public List<Contest> contests() {
        return List.copyOf(contests);
    }

    /** Takes circles of zeros as counted, where the user says that the count is complete. */
    public void countCirclesOfZeros() {
        contests.forEach(contest -> contest.allZero.forEach((circle, zeros) -> {
            if (contest.counted.putIfAbsent(circle, zeros) == null) {
                problems.warning(
                        zeros.at(),
                        English.quoted(contest.circles.getOrDefault(circle, circle))
                                + " has no votes, and is taken as counted because of --status",
                        "If it is still to come, leave out --status.");
            }
        }));
    }

    /** Adds the districts and municipalities of the file that is being updated. */
    public void addFrom(Election earlier) {
        var unmatched = new ArrayList<>(contests);
        for (var district : earlier.districts()) {
            var found = find(unmatched, district, earlier);
            found.ifPresent(unmatched::remove);
            var contest = found.orElseGet(() -> addDistrict(district.id(), district.seats()));
            // A district that was named after its first municipality keeps that id when others report.
            contest.names.replaceAll(
                    name -> name != null && name.in("").equals(district.id()) ? name : Text.of(district.id()));
            for (var place : district.municipalities()) {
                contest.circles.putIfAbsent(place.id(), place.name().in(""));
                if (!contest.awaitedElectorates.containsKey(place.id())) {
                    contest.await(place.id(), place.ballots().electorate());
                }
            }
        }
    }

    /** By its name, or else by a municipality that lies in this district alone. */
    private static Optional<Contest> find(List<Contest> delivered, District district, Election earlier) {
        return delivered.stream()
                .filter(contest -> isCalled(contest, district.id()))
                .findFirst()
                .or(() -> district.municipalities().stream()
                        .map(Municipality::id)
                        .flatMap(place -> delivered.stream()
                                .filter(contest ->
                                        contest.circles.containsKey(place) && liesInOneDistrict(place, earlier)))
                        .filter(contest ->
                                earlier.districts().stream().noneMatch(other -> isCalled(contest, other.id())))
                        .findFirst());
    }

    private static boolean liesInOneDistrict(String municipality, Election election) {
        return election.districts().stream()
                        .flatMap(district -> district.municipalities().stream())
                        .filter(place -> place.id().equals(municipality))
                        .count()
                == 1;
    }

    private static boolean isCalled(Contest contest, String id) {
        return contest.names.stream()
                .anyMatch(name -> name != null && name.in("").equals(id));
    }

    /** Adds the districts that {@code --seats} names, if the source's fall short of the parliament's size. */
    public void addDistricts(Map<String, Integer> seats) {
        var size = contests.get(0).body.seats();
        if (size == null || seatsFound() >= size) {
            return;
        }
        seats.forEach((id, magnitude) -> {
            if (contests.stream().noneMatch(contest -> isCalled(contest, id))) {
                addDistrict(id, magnitude);
            }
        });
        if (seatsFound() < size && contests.stream().anyMatch(contest -> contest.status != Status.FINAL)) {
            throw problems.fatal(
                    whole,
                    "the districts have " + seatsFound() + " seats, but the parliament has " + size
                            + "; a district that has not begun to count has no rows in this export",
                    "Name each missing district with --seats \"DISTRICT=N\", or --update an election file that has them all.");
        }
    }

    private long seatsFound() {
        return contests.stream()
                .mapToLong(contest -> Objects.requireNonNullElse(contest.seats, 0L))
                .sum();
    }

    private Contest addDistrict(String id, @Nullable Integer seats) {
        var other = contests.get(0);
        var contest = new Contest(whole);
        contest.names.addAll(Collections.nCopies(other.names.size(), Text.of(id)));
        contest.seats = seats == null ? null : Long.valueOf(seats);
        contest.body = other.body;
        contest.date = other.date;
        contest.quorum = other.quorum;
        contest.status = Status.INTERIM;
        contests.add(contest);
        return contest;
    }

    /**
     * Warns unless the source or the user says that the count is complete. An update of a count that is known to be
     * unfinished draws no warning, since its file lists the places to expect.
     */
    public void warnOfUnknownExtent(@Nullable Status given, boolean updating) {
        var stated =
                Collections.min(contests.stream().map(contest -> contest.status).toList());
        boolean anyAwaited =
                contests.stream().anyMatch(contest -> contest.counted.size() < Math.max(1, contest.circles.size()));
        boolean interim = anyAwaited || Objects.requireNonNullElse(given, stated) == Status.INTERIM;
        if (interim ? updating && anyAwaited : given != null || stated == Status.FINAL) {
            return;
        }
        long found =
                contests.stream().mapToLong(contest -> contest.circles.size()).sum();
        problems.warning(
                whole,
                "this format does not say which counting circles to expect, and leaves out those that have not reported; "
                        + English.count(found, "circle") + " found",
                interim
                        ? "Add any that are missing to the election file, with \"counted: false\" and their electorate; --update keeps them. Otherwise the pages overstate how much is counted and certain."
                        : "If these are all, add --status provisional or final. If some are still to come, add --status interim.");
    }
}
