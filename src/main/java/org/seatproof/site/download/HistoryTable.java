package org.seatproof.site.download;

import java.util.ArrayList;
import java.util.List;
import org.seatproof.site.document.Document;
import org.seatproof.site.view.HistoryPoint;
import org.seatproof.site.view.HistoryView;

/** history.csv. Its rows are of several elections, so each has the status of its own. */
public final class HistoryTable {
    private record HistoryRow(HistoryPoint election, String party, HistoryView.HistoryCell cell) {}

    private HistoryTable() {}

    /** The earliest election first. */
    public static List<Document> of(HistoryView history) {
        var rows = new ArrayList<HistoryRow>();
        for (int index = history.columns().size() - 1; index >= 0; index--) {
            for (var line : history.lines()) {
                var cell = line.cells().get(index);
                if (cell.share() != null) {
                    rows.add(new HistoryRow(
                            history.columns().get(index).election(),
                            line.party().id(),
                            cell));
                }
            }
        }
        List<CsvColumn<HistoryRow>> columns = List.of(
                new CsvColumn<>(
                        "date",
                        "date",
                        "The day of the election.",
                        row -> row.election().about().date().toString()),
                CsvColumn.text(
                        "party", "Its latest id; the row sums up all who have merged into it.", HistoryRow::party),
                CsvColumn.whole(
                        "seats",
                        "Those filled outside the method too.",
                        row -> row.cell().seats()),
                CsvColumn.decimal(
                        "share",
                        "Of the voters, in per cent.",
                        row -> row.cell().share()),
                CsvColumn.text(
                        "election", "The election's id.", row -> row.election().id()),
                CsvColumn.keyword(
                        "status", "provisional or final.", row -> row.election().status()),
                CsvColumn.keyword(
                        "kind",
                        "real, fictional or what-if.",
                        row -> row.election().about().kind()),
                CsvColumn.flag(
                        "stated",
                        "Whether another law gave the seats, which are not proved.",
                        row -> row.election().stated()),
                CsvColumn.whole(
                        "seats_total",
                        "The size of the whole body.",
                        row -> row.election().size()),
                CsvColumn.decimal(
                        "turnout", "In per cent.", row -> row.election().turnout()));
        return new CsvTable<>("history", "One row for each party and election.", rows, columns).documents();
    }
}
