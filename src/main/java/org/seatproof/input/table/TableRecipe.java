package org.seatproof.input.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.input.table.sheet.Cell;

/**
 * What the user says about how to read a table.
 *
 * @param columns a role may come twice, for two tables that head it differently
 * @param where conditions that every row that is read must meet
 * @param sheet the worksheet, or the array of a JSON file
 * @param zeros what a place of zeros means; null to draw a doubt
 */
public record TableRecipe(
        List<Column> columns,
        List<Condition> where,
        @Nullable String sheet,
        @Nullable Zeros zeros) {
    public static final TableRecipe NONE = new TableRecipe(List.of(), List.of(), null, null);

    public record Column(ColumnRole role, String heading) {
        public Column {
            heading = Cell.tidy(heading);
        }
    }

    /** {@code HEADING=VALUE}, or {@code HEADING!=VALUE} if not {@code equal}. */
    public record Condition(String heading, boolean equal, String value) {
        public static Optional<Condition> parse(String typed) {
            int sign = typed.indexOf('=');
            boolean equal = sign < 1 || typed.charAt(sign - 1) != '!';
            var heading = Cell.tidy(typed.substring(0, Math.max(0, equal ? sign : sign - 1)));
            return heading.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Condition(heading, equal, Cell.tidy(typed.substring(sign + 1))));
        }

        public String text() {
            return heading + (equal ? "=" : "!=") + value;
        }
    }

    /** Whether a place with nothing but zeros, or a list without a figure in one place, is the result there. */
    public enum Zeros {
        COUNTED,
        UNCOUNTED
    }

    public TableRecipe {
        columns = List.copyOf(columns);
        where = List.copyOf(where);
    }

    public boolean names(ColumnRole role) {
        return columns.stream().anyMatch(column -> column.role() == role);
    }

    /** Every heading that the recipe mentions. */
    public List<String> headings() {
        return Stream.concat(
                        columns.stream().map(Column::heading), where.stream().map(Condition::heading))
                .distinct()
                .toList();
    }

    public TableRecipe withZeros(@Nullable Zeros meaning) {
        return new TableRecipe(columns, where, sheet, meaning);
    }

    /** This recipe, completed by an earlier one: a role that is named anew, and any condition, replaces the old. */
    public TableRecipe orElse(TableRecipe earlier) {
        return new TableRecipe(
                Stream.concat(earlier.columns.stream().filter(old -> !names(old.role())), columns.stream())
                        .toList(),
                where.isEmpty() ? earlier.where : where,
                sheet != null ? sheet : earlier.sheet,
                zeros != null ? zeros : earlier.zeros);
    }
}
