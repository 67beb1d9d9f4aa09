package org.seatproof.site.download;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.explain.certain.CertainSeats;
import org.seatproof.proof.ProvedResult;
import org.seatproof.results.ResultsJson;
import org.seatproof.settings.SiteSettings;
import org.seatproof.site.document.Document;
import org.seatproof.site.view.ElectionView;

/** The files that an election offers for download. */
public final class Downloads {
    private Downloads() {}

    /**
     * results.json, results.xlsx, the CSV tables and their datapackage.json, with paths relative to the election's data
     * folder. Before the count there is nothing to recalculate, and so no workbook. Names are in the site's main language.
     *
     * @param label gives the message for a key that starts with {@code download.}, in that language
     * @param furtherTables published after those of the result itself
     */
    public static List<Document> of(
            ProvedResult proved,
            @Nullable CertainSeats certain,
            ElectionView view,
            SiteSettings settings,
            UnaryOperator<String> label,
            List<CsvTable<?>> furtherTables) {
        var rows = ResultRows.of(proved, certain, settings);
        var tables = Stream.concat(ResultTables.of(rows).stream(), furtherTables.stream())
                .<CsvTable<?>>map(table -> table.withStatus(rows))
                .toList();
        var documents = new ArrayList<Document>();
        documents.add(new Document("results.json", ResultsJson.of(proved, certain)));
        tables.forEach(table -> documents.addAll(table.documents()));
        if (!rows.isUpcoming()) {
            documents.add(
                    new Document("results.xlsx", ProofWorkbook.of(rows, view, key -> label.apply("download." + key))));
        }
        documents.add(DataPackage.of(rows, tables, settings.license()));
        return List.copyOf(documents);
    }

    /** Those of the CSV tables that follow from the result alone. */
    public static List<Document> resultTables(
            ProvedResult proved, @Nullable CertainSeats certain, SiteSettings settings) {
        var rows = ResultRows.of(proved, certain, settings);
        return ResultTables.of(rows).stream()
                .flatMap(table -> table.withStatus(rows).documents().stream())
                .toList();
    }
}
