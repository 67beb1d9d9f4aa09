package org.seatproof.site.handout;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seatproof.site.figure.Figure;
import org.seatproof.site.figure.ShownDivisor;
import org.seatproof.site.view.ElectionView;
import org.seatproof.site.view.NamedLink;
import org.seatproof.site.view.PartyView;

/**
 * The record's matrices, cut into tables that fit the page's width. Each is a list of indexes into the parties.
 *
 * @param complete false if the election is too large for any table with an entry for each list or member
 * @param nameWidth of the column of districts, in millimetres
 * @param divisorWidth of the column of district divisors, in millimetres
 */
record MatrixColumnGroups(
        boolean complete, List<List<Integer>> supports, List<List<Integer>> seats, int nameWidth, int divisorWidth) {
    /** Districts times parties, and elected members. Such a record has some 200 pages. */
    private static final int MOST_ENTRIES = 5_000;

    // In millimetres, as the style sheet has them.
    private static final double BESIDE_SEATS = 174 - 11;
    private static final double CHARACTER = 1.75;
    private static final double PADDING = 2.5;

    private static final int NARROWEST_NAMES = 27;
    private static final int WIDEST_NAMES = 38;
    private static final int NARROWEST_DIVISORS = 17;
    private static final int WIDEST_DIVISORS = 60;

    /** A longer word in a party's label is broken, rather than widening every column. */
    private static final int LONGEST_WORD = 12;

    /** A label of many short words widens its column, so as not to take many more lines than this. */
    private static final int MOST_LINES = 4;

    private static final Pattern BREAK = Pattern.compile(" |(?<=[-/])");

    static MatrixColumnGroups of(ElectionView election, int members) {
        var parties = election.parties();
        if ((long) parties.size() * election.districts().size() > MOST_ENTRIES || members > MOST_ENTRIES) {
            return new MatrixColumnGroups(false, List.of(), List.of(), 0, 0);
        }
        double names = election.districts().stream()
                .flatMap(district -> district.tag().name().byLanguage().values().stream())
                .mapToDouble(name -> width(name.length()))
                .reduce(NARROWEST_NAMES, Math::max);
        int nameWidth = (int) Math.ceil(Math.min(WIDEST_NAMES, names));
        double divisors = election.districts().stream()
                .mapToDouble(district -> width(length(district.divisor())))
                .reduce(NARROWEST_DIVISORS, Math::max);
        int divisorWidth = (int) Math.ceil(Math.min(WIDEST_DIVISORS, divisors));
        return new MatrixColumnGroups(
                true,
                cut(parties, BESIDE_SEATS - nameWidth, party -> length(party.support())),
                cut(parties, BESIDE_SEATS - nameWidth - divisorWidth, MatrixColumnGroups::longestInMatrix),
                nameWidth,
                divisorWidth);
    }

    /** As few tables as will do, of nearly equal numbers of columns. */
    private static List<List<Integer>> cut(List<PartyView> parties, double room, ToIntFunction<PartyView> longest) {
        int characters = parties.stream()
                .mapToInt(party -> Math.max(longest.applyAsInt(party), longestWord(party.tag())))
                .reduce(3, Math::max);
        int columns = Math.max(1, (int) (room / width(characters)));
        int count = (parties.size() + columns - 1) / columns;
        return IntStream.range(0, count)
                .mapToObj(group -> IntStream.range(group * parties.size() / count, (group + 1) * parties.size() / count)
                        .boxed()
                        .toList())
                .toList();
    }

    private static int longestInMatrix(PartyView party) {
        return party.lists().stream()
                .mapToInt(list -> length(Figure.of(list.votes())))
                .reduce(length(party.divisor()), Math::max);
    }

    private static int longestWord(NamedLink party) {
        int longest = party.label().byLanguage().values().stream()
                .mapToInt(label -> BREAK.splitAsStream(label)
                        .mapToInt(String::length)
                        .reduce(label.length() / MOST_LINES, Math::max))
                .reduce(0, Math::max);
        // Bold letters are wider than digits.
        return Math.min(LONGEST_WORD, longest + 1);
    }

    private static int length(@Nullable ShownDivisor divisor) {
        return divisor == null ? 0 : length(divisor.value());
    }

    /** The marks between thousands are half as wide as a digit. */
    private static int length(Figure figure) {
        return figure.plain().length() * 7 / 6;
    }

    private static double width(int characters) {
        return characters * CHARACTER + PADDING;
    }
}
