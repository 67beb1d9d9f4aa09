package org.seatproof.audit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Municipality;
import org.seatproof.election.Result;
import org.seatproof.election.Result.Cell;
import org.seatproof.election.Result.DistrictResult;
import org.seatproof.election.Result.PartyResult;
import org.seatproof.election.Result.Stage;
import org.seatproof.election.Rules;
import org.seatproof.results.ResultFingerprint;
import org.seatproof.results.StatedResults;

/** The numbers of a result, looked up by the roles under which pages show them. */
final class ExpectedNumbers {
    /** What a number is about. A district and a party together name a list. */
    record Subject(@Nullable String district, @Nullable String party) {
        @Override
        public String toString() {
            var of = party == null ? "" : " of \"" + party + "\"";
            return district == null ? of : of + " in \"" + district + "\"";
        }
    }

    /**
     * A number that is not negative, held as its square like a divisor.
     *
     * @param mayBeRounded whether a page may show it with fewer digits
     */
    record ExpectedNumber(Fraction square, boolean mayBeRounded) {
        static ExpectedNumber exact(long whole) {
            return new ExpectedNumber(Fraction.of(whole).squared(), false);
        }

        static ExpectedNumber rounded(Fraction value) {
            return new ExpectedNumber(value.squared(), true);
        }

        ExpectedNumber over(ExpectedNumber other) {
            return new ExpectedNumber(square.over(other.square), true);
        }
    }

    static final Set<String> ROLES = Set.of(
            "votes",
            "seats",
            "district-divisor",
            "party-divisor",
            "magnitude",
            "party-seats",
            "support",
            "divisor",
            "size",
            "population",
            "population-divisor",
            "list-support");

    /** For each kind of worked rounding, the role of the dividend and then those of the divisors. */
    static final Map<String, List<String>> WORKINGS = Map.of(
            "cell", List.of("votes", "district-divisor", "party-divisor"),
            "party", List.of("support", "divisor"),
            "support", List.of("votes", "magnitude"),
            "magnitude", List.of("population", "population-divisor"));

    private final Result result;
    private final String fingerprint;
    private final Map<String, PartyResult> parties = new HashMap<>();
    private final Map<String, DistrictResult> districts = new HashMap<>();
    private final Map<Subject, Cell> cells = new LinkedHashMap<>();

    private final Map<List<String>, Municipality> municipalities = new HashMap<>();

    ExpectedNumbers(StatedResults results) {
        result = results.result();
        fingerprint = ResultFingerprint.of(results.election(), result).orElse("none");
        results.election()
                .districts()
                .forEach(district -> district.municipalities()
                        .forEach(municipality ->
                                municipalities.put(List.of(district.id(), municipality.id()), municipality)));
        result.parties().forEach(party -> parties.put(party.id(), party));
        result.districts().forEach(district -> districts.put(district.id(), district));
        result.cells().forEach(cell -> cells.put(new Subject(cell.district(), cell.party()), cell));
    }

    String fingerprint() {
        return fingerprint;
    }

    /** The number in one of the {@link #ROLES}; empty if the data has none for this subject. */
    Optional<ExpectedNumber> of(String role, Subject subject) {
        var party = Optional.ofNullable(parties.get(subject.party()));
        var district = Optional.ofNullable(districts.get(subject.district()));
        var cell = Optional.ofNullable(cells.get(subject));
        return switch (role) {
            case "votes" -> cell.map(list -> ExpectedNumber.exact(list.votes()));
            case "seats" ->
                cell.filter(list -> result.stage() == Stage.LISTS).map(list -> ExpectedNumber.exact(list.seats()));
            case "district-divisor" -> divisor(district.map(DistrictResult::divisor));
            case "party-divisor" -> divisor(party.map(PartyResult::divisor));
            case "magnitude" -> district.map(line -> ExpectedNumber.exact(line.seats()));
            case "party-seats" ->
                party.filter(line -> result.stage() != Stage.VOTES).map(line -> ExpectedNumber.exact(line.seats()));
            case "support" -> party.map(line -> ExpectedNumber.rounded(line.support()));
            case "divisor" -> divisor(Optional.ofNullable(result.divisor()));
            case "size" -> Optional.of(ExpectedNumber.exact(result.size()));
            case "population" -> district.map(DistrictResult::population).map(ExpectedNumber::exact);
            case "population-divisor" ->
                divisor(Optional.ofNullable(result.magnitudes()).map(Result.Magnitudes::divisor));
            case "list-support" -> cell.flatMap(list -> district.map(line -> listSupport(list.votes(), line.seats())));
            default -> throw new IllegalArgumentException("no such role: " + role);
        };
    }

    /** A list's votes in one municipality of its district; empty unless that is counted. */
    Optional<ExpectedNumber> votesIn(@Nullable String municipality, Subject list) {
        return Optional.ofNullable(municipalities.get(Arrays.asList(list.district(), municipality)))
                .filter(Municipality::counted)
                .map(counted -> counted.votes().get(list.party()))
                .map(ExpectedNumber::exact);
    }

    /** The quotient of one of the {@link #WORKINGS}; empty if the data has none for this subject. */
    Optional<ExpectedNumber> quotient(List<String> roles, Subject subject) {
        var quotient = of(roles.get(0), subject);
        for (var role : roles.subList(1, roles.size())) {
            var divisor = of(role, subject).filter(figure -> figure.square().signum() > 0);
            quotient = quotient.flatMap(dividend -> divisor.map(dividend::over));
        }
        return quotient;
    }

    /** The lists whose rounding the pages must show: all that have votes and both divisors. */
    List<Subject> dueWorkings() {
        return cells.entrySet().stream()
                .filter(entry -> entry.getValue().votes() > 0)
                .map(Map.Entry::getKey)
                .filter(list -> of("district-divisor", list).isPresent()
                        && of("party-divisor", list).isPresent())
                .toList();
    }

    private static Optional<ExpectedNumber> divisor(Optional<Divisor> divisor) {
        return divisor.map(known -> new ExpectedNumber(known.square(), false));
    }

    private ExpectedNumber listSupport(long votes, int magnitude) {
        var rule = result.rules().support();
        if (rule == Rules.Support.VOTES) {
            return ExpectedNumber.exact(votes);
        }
        if (magnitude == 0) {
            return ExpectedNumber.exact(0);
        }
        return rule == Rules.Support.ROUNDED
                ? ExpectedNumber.exact((2 * votes + magnitude) / (2L * magnitude))
                : ExpectedNumber.rounded(Fraction.of(votes, magnitude));
    }
}
