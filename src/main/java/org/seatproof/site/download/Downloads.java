package org.seatproof.site.download;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.seatproof.proof.ProvedResult;
import org.seatproof.site.document.Document;

/** The files that an election offers for download. */
public final class Downloads {
    private Downloads() {}

    /**
     * results.json, lists.csv, parties.csv, candidates.csv if any list names candidates, and results.xlsx. Their paths
     * are relative to the election's data folder.
     *
     * @param language of the names in the tables and the workbook
     * @param label gives the message for a key that starts with {@code download.}, in that language
     */
    public static List<Document> of(ProvedResult proved, String language, UnaryOperator<String> label) {
        var rows = ResultRows.of(proved.election(), proved.result(), language);
        var documents = new ArrayList<Document>();
        documents.add(new Document("results.json", ResultsJson.of(proved)));
        documents.addAll(CsvTables.of(rows));
        documents.add(new Document("results.xlsx", ProofWorkbook.of(rows, key -> label.apply("download." + key))));
        return List.copyOf(documents);
    }
}
