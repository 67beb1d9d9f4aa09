package org.seatproof.input.electionfile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.seatproof.base.English;
import org.seatproof.base.Limits;
import org.seatproof.election.OtherSeats;
import org.seatproof.election.OtherSeats.NamedMember;
import org.seatproof.input.document.Fields;
import org.seatproof.input.document.NumberValues;
import org.seatproof.input.document.TextValues;
import org.seatproof.input.document.Value;

/** Reads {@code otherSeats}: the seats filled outside the method. */
final class OtherSeatsReader {
    private static final List<String> KEYS = List.of("name", "seats", "parties", "members");
    private static final List<String> MEMBER_KEYS = List.of("name", "party");

    private final Function<Value, Optional<String>> party;
    private final Set<String> names = new HashSet<>();
    private long total;

    private OtherSeatsReader(Function<Value, Optional<String>> party) {
        this.party = party;
    }

    /** Reads all items, with {@code party} to read a party's id. */
    static List<OtherSeats> read(Fields top, Function<Value, Optional<String>> party) {
        var reader = new OtherSeatsReader(party);
        var all = new ArrayList<OtherSeats>();
        top.items("otherSeats").forEach(item -> reader.item(item).ifPresent(all::add));
        return all;
    }

    private Optional<OtherSeats> item(Value item) {
        var fields = Fields.of(item, "an item of \"otherSeats\"", KEYS);
        var name = fields.required("name", "Elected by majority").flatMap(TextValues::text);
        var seats = fields.required("seats", "27").flatMap(NumberValues::seats);
        var members = fields.items("members").stream()
                .flatMap(member -> member(member).stream())
                .toList();
        var byParty = byParty(fields, members);
        total += seats.orElse(0);
        if (total > Limits.SEATS) {
            throw item.problems().fatal(item.at(), NumberValues.tooManySeats(total), "Check the figures.");
        }
        if (seats.isEmpty()) {
            return Optional.empty();
        }
        long held = byParty.values().stream().mapToLong(Integer::longValue).sum();
        long independents =
                members.stream().filter(member -> member.party() == null).count();
        if (held > seats.get()) {
            return item.refuse(
                    "the parties hold " + held + " of these " + seats.get() + " seats",
                    "Correct \"seats\" or the parties' figures.");
        }
        if (held + independents > seats.get()) {
            return item.refuse(
                    "the parties leave " + English.count(seats.get() - held, "seat") + " for the "
                            + English.count(independents, "member") + " without a party",
                    "Give each member's \"party\", or correct the figures.");
        }
        return name.map(text -> new OtherSeats(text, seats.get(), byParty, members));
    }

    /** As stated under {@code parties}, or else as the members' parties count up. */
    private Map<String, Integer> byParty(Fields fields, List<NamedMember> members) {
        var named = new LinkedHashMap<String, Integer>();
        members.stream()
                .map(NamedMember::party)
                .filter(Objects::nonNull)
                .forEach(id -> named.merge(id, 1, Integer::sum));
        if (!fields.has("parties")) {
            return named;
        }
        var stated = new LinkedHashMap<String, Integer>();
        for (var held : fields.members("parties", "{A: 2, B: 1}")) {
            var known = party.apply(held.key());
            NumberValues.seats(held).ifPresent(count -> known.ifPresent(id -> stated.put(id, count)));
        }
        named.forEach((id, count) -> {
            if (count > stated.getOrDefault(id, 0)) {
                fields.optional("members")
                        .orElseThrow()
                        .error(
                                English.quoted(id) + " has " + English.count(count, "member") + " here, but "
                                        + English.count(stated.getOrDefault(id, 0), "seat"),
                                "Correct \"parties\", or remove it to have the members counted.");
            }
        });
        return stated;
    }

    private Optional<NamedMember> member(Value item) {
        var fields =
                item.isMapping() ? Optional.of(Fields.of(item, "a member", MEMBER_KEYS)) : Optional.<Fields>empty();
        var name = (fields.isPresent() ? fields.get().required("name", "Person 1") : Optional.of(item))
                .flatMap(TextValues::id);
        if (name.isPresent() && !names.add(name.get())) {
            return item.refuse(
                    English.quoted(name.get()) + " is named twice under \"otherSeats\"",
                    "Tell namesakes apart, for instance by their place.");
        }
        var id = fields.flatMap(stated -> stated.optional("party")).flatMap(party);
        return name.map(known -> new NamedMember(known, id.orElse(null)));
    }
}
