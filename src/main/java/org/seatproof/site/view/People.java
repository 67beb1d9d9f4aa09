package org.seatproof.site.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.Party;
import org.seatproof.election.Result;
import org.seatproof.election.Text;
import org.seatproof.proof.ProvedResult;
import org.seatproof.term.Person;
import org.seatproof.term.Standing;
import org.seatproof.term.Succession;

/** The people of one election, each with the one standing that every page shows. */
public final class People {
    private final Map<Person.Key, PersonView> byKey = new LinkedHashMap<>();
    private final List<PersonView> notOnTheBallot = new ArrayList<>();

    /**
     * Someone as pages name them.
     *
     * @param familyName by which lists are sorted; the whole name where the source does not tell it apart
     * @param details those that the office has chosen to show; null for someone who did not stand
     * @param switched their last change of party
     */
    public record PersonView(
            Person.Key key,
            String name,
            String familyName,
            District.@Nullable Candidate details,
            Standing standing,
            @Nullable Switched switched) {}

    /** {@code to} is null for a member who now belongs to no party. */
    public record Switched(LocalDate on, @Nullable Text to) {}

    /** After all recorded changes. */
    public static People today(ProvedResult proved) {
        return new People(proved.election(), Succession.of(proved.election(), proved.result()));
    }

    public static People onTheDay(ProvedResult proved) {
        return new People(proved.election(), Succession.onTheDay(proved.election(), proved.result()));
    }

    private People(Election election, Succession succession) {
        var candidates = new HashMap<Person.Key, District.Candidate>();
        var alternates = new HashMap<Person.Key, District.Candidate>();
        for (var district : election.districts()) {
            district.lists().forEach((party, list) -> {
                list.candidates().forEach(it -> candidates.put(new Person.Key(district.id(), party, it.name()), it));
                list.alternates().forEach(it -> alternates.put(new Person.Key(district.id(), party, it.name()), it));
            });
        }
        var labels = election.parties().stream().collect(Collectors.toMap(Party::id, Party::label));
        succession.people().forEach((key, person) -> {
            var details = candidates.getOrDefault(key, alternates.get(key));
            var familyName = details == null || details.familyName() == null ? key.name() : details.familyName();
            var change = person.switched();
            var to = change == null || change.to() == null
                    ? null
                    : labels.getOrDefault(change.to(), Text.of(change.to()));
            var switched = change == null ? null : new Switched(change.on(), to);
            var view = new PersonView(key, key.name(), familyName, details, person.standing(), switched);
            byKey.put(key, view);
            if (!candidates.containsKey(key)) {
                notOnTheBallot.add(view);
            }
        });
    }

    public PersonView candidate(Result.Cell list, String name) {
        return Objects.requireNonNull(byKey.get(new Person.Key(list.district(), list.party(), name)));
    }

    /** Those who are no list's candidates: alternates, and members by nomination, by-election or another method. */
    public List<PersonView> others() {
        return notOnTheBallot;
    }
}
