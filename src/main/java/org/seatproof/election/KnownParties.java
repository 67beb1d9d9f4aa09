package org.seatproof.election;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Well-known parties by country, with their customary colours and their places in a chart from left to right. An
 * election's country is the one with the most matching ids; fewer than three may be chance, as Finland and Switzerland
 * both have a PS. Two are enough where a country has only two parties here.
 */
public final class KnownParties {
    private static final int ENOUGH_MATCHES = 3;

    /** On each line a colour, and the ids that have it, in lower case. */
    private static final List<Map<String, Entry>> COUNTRIES = List.of(
            // Switzerland
            country("""
                    #8c1c13 pda, pst, pop
                    #b5483a sol., sol, solidarités
                    #a0186e al, fga
                    #84b414 grüne, gps, gp, verts, les verts, verdi, i verdi, alg, alternative
                    #e4002b sp, ps, sp & grüne, spgb
                    #1f8fbf csp, pcs
                    #2aa198 glp, pvl
                    #f5d000 evp, pev
                    #f28c00 mitte, die mitte, mitte gr, centre, le centre, centro, il centro, cvp, pdc, ppd
                    #b39b00 bdp, pbd
                    #0e52a0 fdp, plr
                    #5b7fd0 ldp, lps
                    #3f7b17 svp, udc
                    #86b6da lega
                    #5f4b8b mcg, mcr
                    #c8669f edu, udf
                    #7a5c4a sd
                    """),
            // Germany
            country("""
                    #be3075 linke, die linke, pds
                    #792350 bsw
                    #e3000f spd
                    #46962b grüne, b90
                    #003c8f ssw
                    #f5d000 fdp
                    #32302e cdu
                    #0b6aa8 csu
                    #f29400 freie wähler, fw
                    #56b4e9 afd
                    """),
            // Finland
            country("""
                    #a3123a vas
                    #e11931 sdp
                    #61bf1a vihr
                    #1c6b3c kesk
                    #f2a93b rkp
                    #b41f79 liik
                    #7a62b8 kd
                    #006288 kok
                    #f5d84a ps
                    """),
            // Mexico
            country("""
                    #d52b1e pt
                    #f5d000 prd
                    #8b1e3f morena
                    #f58025 mc
                    #7ac143 pvem
                    #00704a pri
                    #0a4a9e pan
                    """),
            // United States
            country("""
                    #2463b4 d, dem, democrat, democrats, democratic
                    #d22532 r, rep, gop, republican, republicans
                    """));

    private record Entry(int place, String color) {}

    private KnownParties() {}

    /** The same ids: the known ones from left to right, and then the others in their order. */
    public static List<String> leftToRight(List<String> ids) {
        var known = countryOf(ids);
        var last = new Entry(Integer.MAX_VALUE, "");
        return ids.stream()
                .sorted(Comparator.comparingInt(
                        id -> known.getOrDefault(key(id), last).place()))
                .toList();
    }

    /** The customary colours, as {@code #rrggbb}, of those ids that are known. Two ids of one party share theirs. */
    public static Map<String, String> colors(List<String> ids) {
        var known = countryOf(ids);
        var colors = new HashMap<String, String>();
        for (var id : ids) {
            var entry = known.get(key(id));
            if (entry != null) {
                colors.put(id, entry.color());
            }
        }
        return colors;
    }

    private static Map<String, Entry> countryOf(List<String> ids) {
        Map<String, Entry> best = Map.of();
        long most = 0;
        for (var country : COUNTRIES) {
            // Single letters are what invented parties are called, so they count only among few others.
            long matches = ids.stream()
                    .filter(id -> id.length() > 1 || ids.size() <= ENOUGH_MATCHES)
                    .flatMap(id -> Stream.ofNullable(country.get(key(id))))
                    .distinct()
                    .count();
            if (matches > most
                    && matches
                            >= Math.min(
                                    ENOUGH_MATCHES, Set.copyOf(country.values()).size())) {
                best = country;
                most = matches;
            }
        }
        return best;
    }

    /** An id in two languages or of a joint list, such as SVP/UDC, goes by its first part. */
    private static String key(String id) {
        return id.toLowerCase(Locale.ROOT).replaceFirst("(?<=.)/.*", "");
    }

    private static Map<String, Entry> country(String table) {
        var entries = new HashMap<String, Entry>();
        var lines = table.lines().toList();
        for (int place = 0; place < lines.size(); place++) {
            var colorAndIds = lines.get(place).split(" ", 2);
            for (var id : colorAndIds[1].split(", ", -1)) {
                entries.put(id, new Entry(place, colorAndIds[0]));
            }
        }
        return Map.copyOf(entries);
    }
}
