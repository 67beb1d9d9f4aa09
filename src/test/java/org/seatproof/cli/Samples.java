package org.seatproof.cli;

/** Small invented election files, which one can check by hand. */
final class Samples {
    private static final String HEAD = "format: 1\ntitle: Test (fictional)\nkind: fictional\ndate: 2026-03-08\n";

    /** Alder has 3 + 0 seats, Birch 1 + 3. */
    static final String PLAIN = HEAD + """
            parties: [{id: Alder}, {id: Birch}]
            districts:
              - {id: North, seats: 4, votes: {Alder: 5200, Birch: 2100}}
              - {id: South, seats: 3, votes: {Alder: 600, Birch: 4100}}
            """;

    /** The same with enough votes for Alder to win a seat in the South. */
    static final String RECOUNTED = PLAIN.replace("Alder: 600", "Alder: 2600");

    /** All four lists are tied. */
    static final String TIED = HEAD + """
            parties: [{id: Alder}, {id: Birch}]
            districts:
              - {id: North, seats: 1, votes: {Alder: 100, Birch: 100}}
              - {id: South, seats: 1, votes: {Alder: 100, Birch: 100}}
            """;

    /** Alder is due more seats than its only district has. */
    static final String IMPOSSIBLE = HEAD + """
            rules: {support: votes}
            parties: [{id: Alder}, {id: Birch}]
            districts:
              - {id: North, seats: 1, votes: {Alder: 9000, Birch: 10}}
              - {id: South, seats: 4, votes: {Birch: 100}}
            """;

    /** The plain election without the mark that frees it from the checks of a real one. */
    static final String REAL = PLAIN.replace("kind: fictional", "rules: {support: exact}");

    private Samples() {}

    static String parliament(String... parts) {
        return HEAD + "parts: [" + String.join(", ", parts) + "]\n";
    }
}
