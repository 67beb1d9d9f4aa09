package org.seatproof.exchange;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seatproof.base.Keywords;
import org.seatproof.base.YamlText;
import org.seatproof.input.document.Fields;
import org.seatproof.input.document.TextValues;
import org.seatproof.input.document.Value;
import org.seatproof.input.table.ColumnRole;
import org.seatproof.input.table.RecipeKeys;
import org.seatproof.input.table.TableRecipe;

/** The section {@code import} of an election file: the options that an update needs again, in both directions. */
final class RecordedOptions {
    private static final List<String> KEYS = Stream.concat(
                    RecipeKeys.KEYS.stream(), Stream.of("parties", "groupBy", "only"))
            .toList();

    private RecordedOptions() {}

    /** Empty if there is nothing to record. */
    static String yaml(ImportOptions options) {
        var recipe = options.recipe();
        var lines = new ArrayList<String>();
        if (!recipe.columns().isEmpty()) {
            lines.add("columns:");
        }
        for (var role : ColumnRole.values()) {
            var headings = recipe.columns().stream()
                    .filter(column -> column.role() == role)
                    .map(TableRecipe.Column::heading)
                    .toList();
            if (!headings.isEmpty()) {
                lines.add("  " + role.key() + ": "
                        + (headings.size() == 1 ? YamlText.scalar(headings.get(0)) : list(headings.stream())));
            }
        }
        if (!recipe.where().isEmpty()) {
            lines.add("where: " + list(recipe.where().stream().map(TableRecipe.Condition::text)));
        }
        Optional.ofNullable(recipe.sheet()).ifPresent(sheet -> lines.add("sheet: " + YamlText.scalar(sheet)));
        Optional.ofNullable(recipe.zeros()).ifPresent(zeros -> lines.add("zeros: " + Keywords.of(zeros)));
        Optional.ofNullable(options.only()).ifPresent(only -> lines.add("only: " + YamlText.scalar(only)));
        Optional.ofNullable(options.groupBy()).ifPresent(groupBy -> lines.add("groupBy: " + Keywords.of(groupBy)));
        if (!options.parties().isEmpty()) {
            lines.add("parties:");
            options.parties()
                    .forEach((list, party) -> lines.add("  " + YamlText.scalar(list) + ": " + YamlText.scalar(party)));
        }
        return lines.isEmpty() ? "" : "import:\n  " + String.join("\n  ", lines) + "\n";
    }

    private static String list(Stream<String> texts) {
        return texts.map(YamlText::scalar).collect(Collectors.joining(", ", "[", "]"));
    }

    static ImportOptions read(Value section) {
        var fields = Fields.of(section, "\"import\"", KEYS);
        var parties = new LinkedHashMap<String, String>();
        fields.members("parties", "{Birch & Ash: Birch}")
                .forEach(list -> TextValues.id(list).ifPresent(party -> parties.put(list.name(), party)));
        return ImportOptions.NONE.with(options -> {
            options.recipe = RecipeKeys.read(fields);
            options.parties = parties;
            options.groupBy =
                    fields.orNull("groupBy", value -> TextValues.choice(value, ImportOptions.GroupBy.values()));
            options.only = fields.orNull("only", value -> value.single("a part of a title"));
        });
    }
}
