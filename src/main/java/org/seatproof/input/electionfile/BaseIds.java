package org.seatproof.input.electionfile;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.seatproof.base.English;
import org.seatproof.base.Suggestions;
import org.seatproof.input.document.TextValues;
import org.seatproof.input.document.Value;
import org.seatproof.scenario.Scenario;

/** The ids of parties or of districts that a scenario may refer to: those of its base, and then of its mergers. */
final class BaseIds {
    private final String noun;
    private final Set<String> ids;
    private final Map<String, String> mergedInto = new HashMap<>();

    BaseIds(String noun, List<String> ids) {
        this.noun = noun;
        this.ids = new LinkedHashSet<>(ids);
    }

    boolean has(String id) {
        return ids.contains(id);
    }

    void apply(Scenario.Merge merge) {
        for (var member : merge.members()) {
            ids.remove(member);
            mergedInto.put(member, merge.id());
        }
        ids.add(merge.id());
    }

    Optional<String> find(Value reference) {
        return TextValues.id(reference).flatMap(id -> {
            if (ids.contains(id)) {
                return Optional.of(id);
            }
            var merger = mergedInto.get(id);
            return merger != null
                    ? reference.refuse(English.quoted(id) + " is merged into " + English.quoted(merger), "Use that id.")
                    : reference.refuse(
                            "the base has no " + noun + " " + English.quoted(id),
                            Suggestions.didYouMean(id, ids) + "Its ids are " + English.all(List.copyOf(ids)) + ".");
        });
    }
}
