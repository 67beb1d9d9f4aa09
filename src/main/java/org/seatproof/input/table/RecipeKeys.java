package org.seatproof.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.seatproof.base.English;
import org.seatproof.input.document.Fields;
import org.seatproof.input.document.TextValues;
import org.seatproof.input.document.Value;
import org.seatproof.input.table.sheet.Cell;

/** Reads a {@link TableRecipe} from the keys of an election file. */
public final class RecipeKeys {
    public static final List<String> KEYS = List.of("columns", "where", "sheet", "zeros");

    private RecipeKeys() {}

    public static TableRecipe read(Fields fields) {
        var columns = new ArrayList<TableRecipe.Column>();
        fields.optional("columns")
                .map(value -> Fields.of(value, "\"columns\"", ColumnRole.keys()))
                .ifPresent(roles -> {
                    for (var role : ColumnRole.values()) {
                        roles.items(role.key())
                                .forEach(item -> item.single("a heading")
                                        .ifPresent(heading -> columns.add(new TableRecipe.Column(role, heading))));
                    }
                });
        var where = fields.items("where").stream()
                .flatMap(item -> condition(item).stream())
                .toList();
        var sheet = fields.optional("sheet")
                .flatMap(value -> value.single("a sheet's name"))
                .map(Cell::tidy);
        var zeros = fields.optional("zeros").flatMap(value -> TextValues.choice(value, TableRecipe.Zeros.values()));
        return new TableRecipe(columns, where, sheet.orElse(null), zeros.orElse(null));
    }

    private static Optional<TableRecipe.Condition> condition(Value item) {
        return item.single("a condition")
                .flatMap(typed -> TableRecipe.Condition.parse(typed)
                        .or(() -> item.refuse(
                                English.quoted(typed) + " is not a condition",
                                "Write HEADING=VALUE or HEADING!=VALUE.")));
    }
}
