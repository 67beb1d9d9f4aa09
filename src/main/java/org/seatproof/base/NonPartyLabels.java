package org.seatproof.base;

import java.util.Arrays;
import java.util.regex.Pattern;

/** Recognises labels that stand where a party's would, but name none, in the languages of Europe and the Americas. */
public final class NonPartyLabels {
    private static final String VOTES = "(votes?|votos?|vots|voti|voturi|stimmen|stemmer|stemmesedler|stemmen|roster"
            + "|ballots?|bulletins?|suffrages|schede|glosy|głosy|hlasy|aanet|szavazatok|atkvæði|seðlar)?";
    private static final Pattern NOBODY = Pattern.compile(VOTES
            + "(undervotes?|overvotes?|blanks?|blank[aeo]|(en)?blan[cq](o|os|s)?|(em)?brancos?|bianch[ei]|albe|tyhjat?"
            + "|puste|prazdne|auðir|auð|λευκα|(blank|under)(void|over)(scattering)?|blancs(et|ou)?nuls"
            + "|nul[aeo]?s?|null[ei]|nullvotes|anulad[ao]s|invalid[aeo]?s?|void|spoiled|spoilt|rejected|informal"
            + "|ungultige?|ongeldige?|ugyldige?|ogiltiga?|forkastede|ogildir|ogild|mitattomat|hylatyt|kehtetud|nederigas"
            + "|negaliojantys|niewazne|neplatne|ervenytelen|nevazeci|neveljavne|ακυρα|недеиствител[ь]?н[иы]е?"
            + "|contestate|impugnados|recurridos|abstentions?|abstencion|enthaltungen|astenuti|onthoudingen"
            + "|noneoftheabove|noneofthesecandidates|ninguno)"
            + VOTES);
    private static final Pattern OTHERS = Pattern.compile(
            "(all)?(others?|ubrige|andere|sonstige|diverse|vereinzelte|autres|divers|altri|altre|otros|outros|overige|andre"
                    + "|ovriga|muut|inne|ostatni|egyeb|writeins?|scattering|scattered|independents|(candidatos)?noregistrados)"
                    + "(parties|lists|votes|candidates|parteien|listen|stimmen|partis|listes|partiti|liste|partidos|partier)?");

    private NonPartyLabels() {}

    /** Blank, invalid, under and over votes. */
    public static boolean isForNobody(String label) {
        return matches(NOBODY, label);
    }

    /** A catch-all for several lists or persons, such as "Übrige/Autres". */
    public static boolean isForOthers(String label) {
        return matches(OTHERS, label);
    }

    private static boolean matches(Pattern words, String label) {
        return label.length() <= Limits.ID_LENGTH
                && (words.matcher(NameFolding.bare(label)).matches()
                        || (label.indexOf('/') > 0
                                && Arrays.stream(label.split("/", -1))
                                        .allMatch(part -> words.matcher(NameFolding.bare(part))
                                                .matches())));
    }
}
