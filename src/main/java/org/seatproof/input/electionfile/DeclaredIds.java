package org.seatproof.input.electionfile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.English;
import org.seatproof.base.Suggestions;
import org.seatproof.election.Text;
import org.seatproof.input.document.TextValues;
import org.seatproof.input.document.Value;

/** The ids of an election's parties or of its districts, in the file's order. */
final class DeclaredIds {
    private final String noun;
    private final String key;
    private final Map<String, Value> ids = new LinkedHashMap<>();
    private final Map<String, List<String>> names = new LinkedHashMap<>();
    private final List<Value> items;
    private final Optional<Value> list;
    private boolean complete;

    /** The items under {@code key}, of which there must be at least one if {@code list} is there. */
    DeclaredIds(String noun, String key, Optional<Value> list, int limit) {
        this.noun = noun;
        this.key = key;
        this.list = list;
        this.items = list.map(Value::items).orElse(List.of());
        this.complete = !items.isEmpty();
        var lone = list.flatMap(Value::typed).orElse("");
        if (lone.contains(",")) {
            throw items.get(0)
                    .problems()
                    .fatal(
                            items.get(0).at(),
                            English.quoted(lone) + " would be a single " + noun,
                            "Enclose the list in brackets: " + key + ": [" + lone + "]");
        }
        if (items.size() > limit) {
            throw items.get(limit)
                    .problems()
                    .fatal(
                            items.get(limit).at(),
                            "there are " + items.size() + " " + key + ", above the limit of " + limit,
                            "Check that each is listed only once.");
        }
        if (items.isEmpty()) {
            list.filter(value -> !value.isMapping())
                    .ifPresent(value -> value.error("there are no " + key, "List at least one " + noun + " here."));
        }
    }

    List<Value> items() {
        return items;
    }

    /** Whether every item has a readable id. If not, unknown ids are not reported, as they may only follow from that. */
    boolean complete() {
        return complete;
    }

    /** Registers an item's id; empty if it is missing, unreadable or a duplicate. */
    Optional<String> declare(Optional<Value> stated) {
        var id = stated.flatMap(TextValues::id);
        var first = id.isPresent() ? ids.putIfAbsent(id.get(), stated.orElseThrow()) : null;
        complete &= id.isPresent();
        if (first != null) {
            return stated.orElseThrow()
                    .refuse(
                            "the " + noun + " " + English.quoted(id.orElseThrow()) + " is listed twice",
                            "It is first listed on line " + first.at().line() + ". Remove one, or give it another id.");
        }
        return id;
    }

    /** Reads an item's name, by which tables and maps may call it too. */
    Text name(Optional<String> id, Optional<Value> stated) {
        var name = stated.flatMap(TextValues::text).orElse(Text.of(id.orElse("")));
        id.ifPresent(known -> names.put(known, List.copyOf(name.byLanguage().values())));
        return name;
    }

    /** Reads an item's short name, after its name. Tables and maps may call it by that too. */
    @Nullable
    Text shortName(Optional<String> id, Optional<Value> stated) {
        var name = stated.flatMap(TextValues::text);
        if (id.isPresent() && name.isPresent()) {
            names.merge(
                    id.get(),
                    List.copyOf(name.get().byLanguage().values()),
                    (known, more) -> Stream.concat(known.stream(), more.stream())
                            .distinct()
                            .toList());
        }
        return name.orElse(null);
    }

    Map<String, List<String>> namesById() {
        return names;
    }

    /** The id that a value refers to, if it is declared. */
    Optional<String> find(Value reference) {
        var typed = reference.typed().filter(ids::containsKey);
        if (typed.isPresent()) {
            return typed;
        }
        var id = TextValues.id(reference);
        if (id.isEmpty() || !complete) {
            return Optional.empty();
        }
        var meant = names.entrySet().stream()
                .filter(named -> named.getValue().contains(id.get()))
                .map(named -> "Use its id, " + English.quoted(named.getKey()) + ". ")
                .findFirst()
                .orElseGet(() -> Suggestions.didYouMean(id.get(), ids.keySet()));
        return reference.refuse(
                "there is no " + noun + " " + English.quoted(id.get()),
                meant + Character.toUpperCase(key.charAt(0)) + key.substring(1) + " are listed under \"" + key
                        + ":\", from line " + list.orElseThrow().at().line() + ".");
    }
}
