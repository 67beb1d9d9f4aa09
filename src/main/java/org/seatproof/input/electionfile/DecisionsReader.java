package org.seatproof.input.electionfile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.seatproof.apportion.Divisor;
import org.seatproof.election.Election.Lot;
import org.seatproof.election.Election.PublishedDivisors;
import org.seatproof.election.MemberChange;
import org.seatproof.election.MemberChange.Event;
import org.seatproof.input.document.DateValues;
import org.seatproof.input.document.Fields;
import org.seatproof.input.document.NumberValues;
import org.seatproof.input.document.TextValues;
import org.seatproof.input.document.Value;

/**
 * Reads what the office records beside the votes. Whether it fits them is for the count and the succession to say.
 *
 * @param party gives the id that a value refers to, as does {@code district}
 */
record DecisionsReader(
        Fields top, Function<Value, Optional<String>> party, Function<Value, Optional<String>> district) {
    Optional<PublishedDivisors> divisors() {
        return top.optional("divisors")
                .map(value -> Fields.of(value, "\"divisors\"", List.of("total", "districts", "parties")))
                .map(fields -> new PublishedDivisors(
                        fields.orNull("total", NumberValues::divisor),
                        divisors(fields, "districts", "{North: 2000}", district),
                        divisors(fields, "parties", "{A: 1.006}", party)));
    }

    private static Map<String, Divisor> divisors(
            Fields fields, String key, String example, Function<Value, Optional<String>> find) {
        var byId = new LinkedHashMap<String, Divisor>();
        for (var member :
                fields.required(key, example).map(it -> it.members(example)).orElse(List.of())) {
            var id = find.apply(member.key());
            if (!member.isNothing()) {
                NumberValues.divisor(member).ifPresent(divisor -> id.ifPresent(known -> byId.put(known, divisor)));
            }
        }
        return byId;
    }

    /** @param keys those that a lot may have */
    List<Lot> lots(String... keys) {
        return top.items("lots").stream()
                .map(item -> Fields.of(item, "a lot", List.of(keys)))
                .map(lot -> new Lot(
                        lot.orNull("district", district),
                        lot.orNull("party", party),
                        lot.orNull("candidate", TextValues::id)))
                .toList();
    }

    List<String> waived() {
        return top.items("waived").stream()
                .map(district)
                .flatMap(Optional::stream)
                .toList();
    }

    List<MemberChange> changes() {
        var changes = new ArrayList<MemberChange>();
        for (var item : top.items("changes")) {
            var fields = Fields.of(item, "a change", List.of("date", "district", "party", "candidate", "event", "to"));
            var date = fields.required("date", "2028-01-31").flatMap(DateValues::date);
            var person = fields.required("candidate", "Person 1").flatMap(TextValues::id);
            var event = fields.required("event", "resigned").flatMap(value -> TextValues.choice(value, Event.values()));
            var named = top.has("otherSeats") ? fields.optional("district") : fields.required("district", "North");
            var in = named.flatMap(district).orElse(null);
            var of = fields.orNull("party", party);
            var to = fields.orNull("to", party);
            if (event.isPresent() && event.get() != Event.SWITCHED) {
                fields.optional("to")
                        .ifPresent(value -> value.key()
                                .error(
                                        "only a member who has switched has \"to\"",
                                        "Write \"event: switched\", or remove it."));
            }
            if (date.isPresent() && person.isPresent() && event.isPresent()) {
                changes.add(new MemberChange(date.get(), in, of, person.get(), event.get(), to));
            }
        }
        return changes;
    }
}
