package org.seatproof.base;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seatproof.base.TextDecoder.UnreadableText;

/**
 * Tells Windows-1252, Mac Roman and DOS code page 850 apart. Nothing in a file names them, so each is tried: the wrong
 * one puts capitals and signs in the middle of words, as in "MŸller".
 */
final class TextDecoderForOldEncodings {
    private static final String LETTERS = "àáâãäåæçèéêëìíîïñòóôõöøùúûüýþðßœšž";
    /** In Windows-1252 these have the bytes of Mac Roman's ä, ö, é, û, å and ú, so they are no sign of Windows. */
    private static final String ALSO_MAC_VOWELS = "ŠšŽžŒœ";

    private static final String WITHIN_WORDS = "’´–—·\u00a0\u00ad";
    private static final String BEFORE_WORDS = "‘“„«»‹›¿¡©§•€°";
    private static final String AFTER_WORDS = "‘“”«»‹›…®™°ºª¹²³†€";
    /** No language that these encodings cover has so many accented letters in a row; Cyrillic and Greek do. */
    private static final int LONGEST_ACCENTED_RUN = 4;

    /** The text under one encoding, and how many of its characters could not stand where they do. */
    private record Attempt(String encoding, String text, long misfits) {
        static Attempt of(String encoding, String charset, byte[] bytes) {
            var text = new String(bytes, Charset.forName(charset));
            return new Attempt(
                    encoding, text, nonAscii(text).filter(i -> !fits(text, i)).count());
        }
    }

    private TextDecoderForOldEncodings() {}

    static String decode(byte[] bytes) throws UnreadableText {
        var windows = Attempt.of("Windows-1252", "windows-1252", bytes);
        var attempts = Stream.of(
                        windows,
                        Attempt.of("Mac Roman", "x-MacRoman", bytes),
                        Attempt.of("DOS code page 850", "IBM850", bytes))
                .sorted(Comparator.comparingLong(Attempt::misfits))
                .toList();
        var best = attempts.get(0);
        var text = best.text();
        if (text.indexOf('\ufffd') >= 0
                || (best.misfits() > 1 && 3 * best.misfits() > nonAscii(text).count())) {
            int at = nonAscii(text).filter(i -> !fits(text, i)).findFirst().orElseThrow();
            throw new UnreadableText(
                    TextDecoder.lineAtEndOf(text.substring(0, at)),
                    "the file's text encoding is not one that can be read: a word comes out as " + wordAt(text, at));
        }
        // Windows is by far the commonest, so it needs only to fit as well as the others.
        boolean plainlyWindows = best.equals(windows) && text.chars().noneMatch(c -> ALSO_MAC_VOWELS.indexOf(c) >= 0);
        if (!plainlyWindows && attempts.get(1).misfits() == best.misfits()) {
            refuseIfDifferent(attempts.subList(0, 2));
        }
        return text;
    }

    private static void refuseIfDifferent(List<Attempt> two) throws UnreadableText {
        var text = two.get(0).text();
        var difference = nonAscii(text)
                .filter(i -> text.charAt(i) != two.get(1).text().charAt(i))
                .findFirst();
        if (difference.isPresent()) {
            int at = difference.getAsInt();
            var readings = two.stream()
                    .map(attempt -> wordAt(attempt.text(), at) + " in " + attempt.encoding())
                    .toList();
            throw new UnreadableText(
                    TextDecoder.lineAtEndOf(text.substring(0, at)),
                    "the file's text encoding is in doubt: it says " + English.either(readings));
        }
    }

    private static IntStream nonAscii(String text) {
        return IntStream.range(0, text.length()).filter(i -> text.charAt(i) >= 0x80);
    }

    private static boolean fits(String text, int at) {
        char c = text.charAt(at);
        char before = at > 0 ? text.charAt(at - 1) : ' ';
        char after = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
        if (LETTERS.contains(String.valueOf(c).toLowerCase(Locale.ROOT))) {
            return letterFits(before, c, after) && !endsLongAccentedRun(text, at);
        }
        boolean inWord = Character.isLetter(before) || Character.isLetter(after);
        return WITHIN_WORDS.indexOf(c) >= 0
                || (BEFORE_WORDS.indexOf(c) >= 0 && !Character.isLetter(before))
                || (AFTER_WORDS.indexOf(c) >= 0 && !Character.isLetter(after))
                || (!inWord && "£¥¢±×÷¼½¾‰µ¶".indexOf(c) >= 0);
    }

    private static boolean letterFits(char before, char letter, char after) {
        if (!Character.isLetter(before) && !Character.isLetter(after)) {
            return !Character.isDigit(after) && "àèéáíåøóÀÈÉØ".indexOf(letter) >= 0;
        }
        return Character.isLowerCase(letter)
                || !(Character.isLowerCase(before) || (Character.isLetter(before) && Character.isLowerCase(after)));
    }

    private static boolean endsLongAccentedRun(String text, int at) {
        return at >= LONGEST_ACCENTED_RUN - 1
                && text.substring(at - LONGEST_ACCENTED_RUN + 1, at).chars().allMatch(c -> c >= 0xc0);
    }

    private static String wordAt(String text, int at) {
        int start = at;
        int end = at;
        while (start > 0 && isInWord(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && isInWord(text.charAt(end))) {
            end++;
        }
        return English.quoted(text.substring(start, end));
    }

    private static boolean isInWord(char c) {
        return c >= 0x80 || Character.isLetterOrDigit(c);
    }
}
