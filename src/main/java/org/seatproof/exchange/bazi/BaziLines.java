package org.seatproof.exchange.bazi;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.base.Decoding;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problems;
import org.seatproof.input.table.sheet.Cell;
import org.seatproof.input.table.sheet.Sheet;

/** A .bazi file cut into its settings and its districts' lines, before any of them is given a meaning. */
record BaziLines(Map<Keyword, Line> settings, List<Block> districts, Location whole) {

    /** The keys, in English and German. */
    enum Keyword {
        TITLE("TITLE", "TITEL"),
        METHOD("METHOD", "METHODS", "METHODE", "METHODEN"),
        INPUT("INPUT", "EINGABE"),
        DISTRICTOPTION("DISTRICTOPTION", "DISTRIKTOPTION"),
        DISTRICT("DISTRICT", "DISTRIKT"),
        SEATS("SEATS", "MANDATE", "MANDATES", "ACCURACY", "GENAUIGKEIT"),
        DATA("DATA", "DATEN"),
        LAYOUT("OUTPUT", "AUSGABE", "TIES", "PATTS"),
        INFO("INFO"),
        ENCODING("ENCODING", "KODIERUNG"),
        END("END", "ENDE");

        private final String spellings;

        Keyword(String... spellings) {
            this.spellings = " =" + String.join("= =", spellings) + "= ";
        }

        /** Whether the key holds for the whole file and affects the result. */
        boolean isSetting() {
            return this == TITLE || this == METHOD || this == INPUT || this == DISTRICTOPTION;
        }

        static Optional<Keyword> of(String word) {
            if (!word.startsWith("=")) {
                return Optional.empty();
            }
            var upper = " " + word.toUpperCase(Locale.ROOT) + " ";
            return Stream.of(values())
                    .filter(key -> key.spellings.contains(upper))
                    .findFirst();
        }
    }

    /** A key's value, or a list's line. */
    record Line(String text, Location at) {}

    /** A district: its name, its lines of seats (of which there should be one) and its lists. */
    record Block(Line name, List<Line> seats, List<Line> lists) {}

    static BaziLines read(String file, byte[] bytes, Problems problems) {
        var text = problems.require(Decoding.decode(file, bytes));
        var read = new BaziLines(new EnumMap<>(Keyword.class), new ArrayList<>(), Location.of(file));
        var section = Keyword.TITLE;
        int number = 0;
        int filled = 0;
        for (var lines = text.lines().iterator(); lines.hasNext(); ) {
            var typed = lines.next();
            number++;
            if (typed.isBlank()) {
                continue;
            }
            var at = new Location(file, number, 0, 0, typed);
            if (++filled > Sheet.MOST_ROWS) {
                throw problems.fatal(
                        at,
                        "the file is past the limit of " + Sheet.MOST_ROWS + " lines",
                        "Keep one election in a file.");
            }
            var tidy = Cell.tidy(typed);
            var words = tidy.split(" ", 2);
            var key = Keyword.of(words[0]).orElse(null);
            if (key == Keyword.END) {
                return read;
            }
            if (section != Keyword.INFO || key == Keyword.ENCODING) {
                var line = new Line(key == null ? tidy : words.length > 1 ? words[1] : "", at);
                read.add(key, line, section == Keyword.DATA, problems);
                section = key == null ? section : key;
            }
        }
        throw problems.fatal(
                new Location(file, number, 0, 0, ""),
                "the file stops without =END=, so it may be cut off",
                "If it is complete, add a last line \"=END=\".");
    }

    private void add(@Nullable Keyword key, Line line, boolean amongLists, Problems problems) {
        if (key == Keyword.DISTRICT) {
            districts.add(new Block(line, new ArrayList<>(), new ArrayList<>()));
        } else if (key == null && (!amongLists || line.text().startsWith("="))) {
            problems.error(
                    line.at(),
                    "this line is neither a key of BAZI's nor a list",
                    "A key stands between equals signs and has a space after it, as in \"=SEATS= 4\". Lists follow"
                            + " \"=DATA=\".");
        } else if (key == null || key == Keyword.DATA || key == Keyword.SEATS) {
            if (districts.isEmpty()) {
                throw problems.fatal(
                        line.at(),
                        "this belongs to no district, so the file is not a biproportional problem",
                        "Start each district with \"=DISTRICT= name\", followed by its seats and its lists.");
            }
            var block = districts.get(districts.size() - 1);
            if (!line.text().isEmpty()) {
                (key == Keyword.SEATS ? block.seats() : block.lists()).add(line);
            }
        } else if (key.isSetting() && settings.putIfAbsent(key, line) != null) {
            problems.error(line.at(), "=" + key + "= is given twice", "Keep one.");
        }
    }
}
