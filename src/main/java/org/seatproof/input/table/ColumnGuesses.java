package org.seatproof.input.table;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.seatproof.base.NameFolding;
import org.seatproof.base.WholeNumber;
import org.seatproof.input.table.sheet.Cell;

/** Guesses the roles of a long table's columns from parts of their headings. A guess is only ever shown, never used. */
final class ColumnGuesses {
    private static final String UNKNOWN = "HEADING";
    /** Each list has the likelier stems first. */
    private static final String DISTRICT = "district,wahlkreis,circo,constitu,kanton,canton,fylke,ripartizione,"
            + "gebietsname,distri,kreis,kieskring,vaalipiiri,provin,region,state,county,estado,entidad,land,gebiet";

    private static final String PARTY = "partei,party,parti,puolue,gruppenname,list,grup,group";
    private static final String VOTES = "vote,voti,voto,stimmen,stemme,suffrag,voix,roster,aane,anzahl,count";
    private static final String SEATS_WON =
            "gewaehlt,gewahlt,elected,elus,eletti,mandat,seats,sitze,sieges,seggi,escanos";
    private static final String ANY = "";
    private static final String OF_EARLIER_ELECTION = ".*(vorp|vorw|prev|preced|letzte|diff).*";

    private final HeadedTable table;
    private final Map<ColumnRole, Integer> guessed = new EnumMap<>(ColumnRole.class);

    private ColumnGuesses(HeadedTable table) {
        this.table = table;
    }

    /** A heading for each role that is needed or found. */
    static Map<ColumnRole, String> of(HeadedTable table) {
        var guesses = new ColumnGuesses(table);
        var headings = new EnumMap<ColumnRole, String>(ColumnRole.class);
        for (var column : table.request().recipe().columns()) {
            guesses.guessed.put(
                    column.role(), table.columns(column.role().heading).get(0));
        }
        var votes = table.has(Heading.CANDIDATE, Heading.FAMILY_NAME) ? ColumnRole.CANDIDATE_VOTES : ColumnRole.VOTES;
        guesses.guessAll(votes);
        List.of(ColumnRole.DISTRICT, ColumnRole.PARTY, votes).forEach(role -> headings.put(role, UNKNOWN));
        guesses.guessed.forEach(
                (role, column) -> headings.put(role, table.header().text(column)));
        return headings;
    }

    private void guessAll(ColumnRole votes) {
        Comparator<Integer> wordsFirst = Comparator.comparing(this::holdsCounts);
        guess(ColumnRole.DISTRICT, DISTRICT, column -> true, wordsFirst);
        guess(ColumnRole.PARTY, PARTY, column -> true, wordsFirst);
        var mostValuesFirst = Comparator.<Integer>comparingLong(column -> -distinct(column));
        // Of several counts, the total is the largest; but the electorate is larger still, and has few values.
        long most = columns()
                .filter(this::holdsCounts)
                .mapToLong(column -> distinct(column))
                .max()
                .orElse(0);
        guess(
                votes,
                VOTES,
                column -> holdsCounts(column)
                        && 2 * distinct(column) >= most
                        && !NameFolding.bare(table.header().text(column)).matches(OF_EARLIER_ELECTION),
                Comparator.comparingDouble(column -> -sum(column)));
        guess(votes, ANY, this::holdsCounts, mostValuesFirst);
        guess(ColumnRole.DISTRICT, ANY, column -> !holdsCounts(column), mostValuesFirst.reversed());
        guess(ColumnRole.PARTY, ANY, column -> !holdsCounts(column), mostValuesFirst.reversed());
        var district = guessed.get(ColumnRole.DISTRICT);
        var party = guessed.get(ColumnRole.PARTY);
        if (district == null || party == null) {
            return;
        }
        long districts = distinct(district);
        guess(
                ColumnRole.SEATS_WON,
                SEATS_WON,
                column -> holdsCounts(column) && distinct(district, column) > districts,
                Comparator.naturalOrder());
        guess(
                ColumnRole.SEATS,
                SEATS_WON,
                column -> holdsCounts(column) && distinct(district, column) == districts,
                Comparator.naturalOrder());
        int rows = table.body().size();
        if (2 * distinct(district, party) <= rows && votes == ColumnRole.VOTES) {
            guess(
                    ColumnRole.MUNICIPALITY,
                    ANY,
                    column -> !holdsCounts(column)
                            && 2 * distinct(district, column) <= rows
                            && 10 * distinct(district, party, column) >= 9L * rows,
                    Comparator.naturalOrder());
        }
    }

    /** Takes the best fitting column among those whose heading has the likeliest stem that any has. */
    private void guess(ColumnRole role, String stems, Predicate<Integer> fits, Comparator<Integer> bestFirst) {
        for (var stem : stems.split(",", -1)) {
            if (!guessed.containsKey(role)) {
                columns()
                        .filter(column ->
                                NameFolding.bare(table.header().text(column)).contains(stem))
                        .filter(column -> !guessed.containsValue(column) && distinct(column) > 1)
                        .filter(fits)
                        .min(bestFirst)
                        .ifPresent(column -> guessed.put(role, column));
            }
        }
    }

    private Stream<Integer> columns() {
        return table.header().filled().stream().limit(100).map(Cell::column);
    }

    private boolean holdsCounts(int column) {
        return table.cells(column)
                .filter(cell -> !FigureReader.isBlank(cell))
                .limit(200)
                .allMatch(FigureReader::isFigure);
    }

    private double sum(int column) {
        return table.cells(column)
                .mapToDouble(cell ->
                        WholeNumber.parse(cell.text()) instanceof WholeNumber.Value count ? (double) count.value() : 0)
                .sum();
    }

    private long distinct(int... columns) {
        return HeadedTable.distinct(table.body(), columns);
    }
}
