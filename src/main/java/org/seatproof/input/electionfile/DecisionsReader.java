package org.seatproof.input.electionfile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seatproof.apportion.Divisor;
import org.seatproof.base.English;
import org.seatproof.base.Suggestions;
import org.seatproof.election.District;
import org.seatproof.election.Election.Lot;
import org.seatproof.election.Election.PublishedDivisors;
import org.seatproof.input.document.Fields;
import org.seatproof.input.document.NumberValues;
import org.seatproof.input.document.TextValues;
import org.seatproof.input.document.Value;

/** Reads what the office has decided: its divisors, its lots and its waivers. Whether they fit is for the count to say. */
final class DecisionsReader {
    private static final List<String> DIVISOR_KEYS = List.of("total", "districts", "parties");
    private static final List<String> LOT_KEYS = List.of("party", "district", "candidate");

    private final Fields top;
    private final DeclaredIds parties;
    private final DistrictsReader districts;

    DecisionsReader(Fields top, DeclaredIds parties, DistrictsReader districts) {
        this.top = top;
        this.parties = parties;
        this.districts = districts;
    }

    Optional<PublishedDivisors> divisors() {
        return top.optional("divisors").map(value -> {
            var fields = Fields.of(value, "\"divisors\"", DIVISOR_KEYS);
            return new PublishedDivisors(
                    fields.optional("total").flatMap(NumberValues::divisor).orElse(null),
                    divisors(fields, "districts", "{North: 2000}", districts.declaredIds()),
                    divisors(fields, "parties", "{A: 1.006}", parties));
        });
    }

    private static Map<String, Divisor> divisors(Fields fields, String key, String example, DeclaredIds ids) {
        var byId = new LinkedHashMap<String, Divisor>();
        for (var member : fields.required(key, example)
                .map(value -> value.members(example))
                .orElse(List.of())) {
            var id = ids.find(member.key());
            if (!member.isNothing()) {
                NumberValues.divisor(member).ifPresent(divisor -> id.ifPresent(known -> byId.put(known, divisor)));
            }
        }
        return byId;
    }

    List<Lot> lots() {
        return top.items("lots").stream()
                .flatMap(item -> lot(Fields.of(item, "a lot", LOT_KEYS)).stream())
                .toList();
    }

    private Optional<Lot> lot(Fields fields) {
        var district = fields.optional("district").flatMap(districts.declaredIds()::find);
        var party = fields.optional("party").flatMap(parties::find);
        if (district.isPresent() != fields.has("district")
                || party.isPresent() != fields.has("party")
                || !fields.whole().isMapping()) {
            return Optional.empty();
        }
        if (fields.has("candidate")) {
            var value = fields.optional("candidate").orElseThrow();
            return district.isEmpty() || party.isEmpty()
                    ? value.refuse(
                            "a candidate's lot needs the list too", "Add \"district\" and \"party\" to this lot.")
                    : candidate(value, districts.draft(district.get()), party.get())
                            .map(name -> new Lot(district.get(), party.get(), name));
        }
        return district.isEmpty() && party.isEmpty()
                ? fields.whole()
                        .refuse("this lot names no winner", "Write it like {party: A} or {district: North, party: A}.")
                : Optional.of(new Lot(district.orElse(null), party.orElse(null), null));
    }

    private Optional<String> candidate(Value value, DistrictDraft district, String party) {
        var names = district.candidates.getOrDefault(party, List.of()).stream()
                .map(District.Candidate::name)
                .toList();
        if (names.isEmpty() && top.has("candidates") && value.problems().anyError()) {
            return Optional.empty();
        }
        return TextValues.id(value)
                .flatMap(name -> names.contains(name)
                        ? Optional.of(name)
                        : value.refuse(
                                "there is no candidate " + English.quoted(name) + " on the list of "
                                        + English.quoted(party) + " in " + English.quoted(district.id),
                                Suggestions.didYouMean(name, names)
                                        + "Write the name as it stands among the candidates."));
    }

    List<String> waived() {
        return top.items("waived").stream()
                .flatMap(item -> districts.declaredIds().find(item).stream())
                .toList();
    }
}
