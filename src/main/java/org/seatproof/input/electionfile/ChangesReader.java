package org.seatproof.input.electionfile;

import java.util.ArrayList;
import java.util.List;
import org.seatproof.election.MemberChange;
import org.seatproof.election.MemberChange.Event;
import org.seatproof.input.document.DateValues;
import org.seatproof.input.document.Fields;
import org.seatproof.input.document.TextValues;

/** Reads {@code changes}. Whether each can have happened depends on the result, and is for the succession to say. */
final class ChangesReader {
    private static final List<String> KEYS = List.of("date", "district", "party", "candidate", "event");

    private ChangesReader() {}

    static List<MemberChange> read(Fields top, DeclaredIds parties, DeclaredIds districts) {
        var changes = new ArrayList<MemberChange>();
        for (var item : top.items("changes")) {
            var fields = Fields.of(item, "a change", KEYS);
            var date = fields.required("date", "2028-01-31").flatMap(DateValues::date);
            var person = fields.required("candidate", "Person 1").flatMap(TextValues::id);
            var event = fields.required("event", "resigned").flatMap(value -> TextValues.choice(value, Event.values()));
            var district = (top.has("otherSeats") ? fields.optional("district") : fields.required("district", "North"))
                    .flatMap(districts::find);
            var party = fields.orNull("party", parties::find);
            if (date.isPresent() && person.isPresent() && event.isPresent()) {
                changes.add(new MemberChange(date.get(), district.orElse(null), party, person.get(), event.get()));
            }
        }
        return changes;
    }
}
