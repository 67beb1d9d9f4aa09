package org.seatproof.input.electionfile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.seatproof.base.Problem.Location;
import org.seatproof.input.document.Value;

/** Where each part of an election stands, in its file or in a table. Filled while reading, then only read. */
public final class KeyLocations {
    private final String file;
    private final Value root;
    private final Map<List<String>, Location> inTables = new HashMap<>();

    public KeyLocations(String file, Value root) {
        this.file = file;
        this.root = root;
    }

    void note(List<String> path, Location inTable) {
        inTables.putIfAbsent(path, inTable);
    }

    /** The location of the deepest key along this path that the file or a table has. */
    public Location nearest(List<String> path) {
        for (int length = path.size(); length > 0; length--) {
            var inTable = inTables.get(path.subList(0, length));
            if (inTable != null) {
                return inTable;
            }
        }
        Value reached = null;
        for (var step : path) {
            var next = step(reached == null ? root : reached, step);
            if (next.isEmpty()) {
                break;
            }
            reached = next.get();
        }
        return reached == null
                ? Location.of(file)
                : reached.member("id").orElse(reached).at();
    }

    private static Optional<Value> step(Value from, String step) {
        if (!from.isList()) {
            return from.member(step);
        }
        var items = from.items();
        return items.stream()
                .filter(item -> item.member("id").orElse(item).typed().equals(Optional.of(step)))
                .findFirst()
                .or(() -> step.matches("[0-9]{1,9}") && Integer.parseInt(step) < items.size()
                        ? Optional.of(items.get(Integer.parseInt(step)))
                        : Optional.empty());
    }
}
