package org.seatproof.input.results;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.regex.Pattern;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Rules;

/** Reads what a results.json says before its numbers: which election it is, and the rules in force. */
final class ResultsHeaderReader {
    private static final Pattern PERCENTAGE = Pattern.compile("[0-9]+(\\.[0-9]+)?%");

    private ResultsHeaderReader() {}

    static ElectionInfo about(JsonValue root) {
        return new ElectionInfo(
                root.get("title").text(),
                date(root.get("date")),
                root.get("status").word(ElectionInfo.Status.class),
                root.get("kind").word(ElectionInfo.Kind.class),
                root.optional("countedAt", time -> time.parsed(LocalDateTime::parse, "a date with a time")),
                root.optional("source", JsonValue::text),
                root.optional("sourceUrl", JsonValue::string),
                root.optional("legalBasis", JsonValue::text),
                null,
                null,
                root.get("corrections")
                        .list(item -> new ElectionInfo.Correction(
                                date(item.get("date")), item.get("note").text())),
                null);
    }

    static Rules rules(JsonValue rules) {
        var quorum = rules.get("quorum");
        return new Rules(
                rules.get("support").word(Rules.Support.class),
                rules.get("rounding").get("super").word(Rounding.class),
                rules.get("rounding").get("sub").word(Rounding.class),
                new Rules.Quorum(
                        quorum.optional("district", ResultsHeaderReader::percentage),
                        quorum.optional("total", ResultsHeaderReader::percentage),
                        quorum.get("require").word(Rules.Quorum.Require.class),
                        quorum.get("base").word(Rules.Quorum.Base.class)),
                rules.get("winnerTakesOne").flag(),
                rules.get("candidateTies").word(Rules.CandidateTies.class),
                rules.optional("preset", ResultsHeaderReader::preset));
    }

    private static Rules.Preset preset(JsonValue preset) {
        return new Rules.Preset(
                preset.get("id").string(),
                preset.get("name").text(),
                preset.get("citation").text(),
                preset.get("verified").flag(),
                preset.get("coversDate").flag(),
                preset.get("overridden").flag(),
                preset.optional("whenImpossible", JsonValue::string));
    }

    private static LocalDate date(JsonValue date) {
        return date.parsed(LocalDate::parse, "a date such as 2026-03-08");
    }

    private static BigDecimal percentage(JsonValue share) {
        var expected = "a percentage such as 2.5%";
        share.need(PERCENTAGE.matcher(share.string()).matches(), expected);
        return share.parsed(text -> new BigDecimal(text.replace("%", "")), expected);
    }
}
