package org.seatproof.site.download;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.DivisorRange;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.OtherSeats;
import org.seatproof.election.Party;
import org.seatproof.election.Result;
import org.seatproof.election.Rules;
import org.seatproof.election.Text;
import org.seatproof.proof.ProvedResult;
import org.seatproof.text.Keywords;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;

/** Writes results.json. Keys may be added to this format; none is ever renamed, removed or given another meaning. */
public final class ResultsJson {
    private static final JsonFactory JSON = new JsonFactory();

    private final JsonGenerator out;
    private final Result result;

    private ResultsJson(JsonGenerator out, Result result) {
        this.out = out;
        this.result = result;
    }

    /** The file in UTF-8, with a final line break. */
    public static byte[] of(ProvedResult proved) {
        var election = proved.election();
        var result = proved.result();
        var bytes = new ByteArrayOutputStream(16_384);
        var tidy = new ObjectWriteContext.Base() {
            @Override
            public PrettyPrinter getPrettyPrinter() {
                return new JsonLayout();
            }
        };
        try (var out = JSON.createGenerator(tidy, bytes)) {
            new ResultsJson(out, result).write(election);
            out.writeRaw('\n');
        }
        return bytes.toByteArray();
    }

    private void write(Election election) {
        out.writeStartObject();
        out.writeNumberProperty("format", 1);
        out.writeStringProperty("id", election.id());
        about(election.about());
        rules(result.rules());
        word("outcome", result.outcome());
        word("stage", result.stage());
        out.writeNumberProperty("seats", result.size());
        var magnitudes = result.magnitudes();
        if (magnitudes != null) {
            out.writeObjectPropertyStart("magnitudes");
            divisor(magnitudes.divisor(), magnitudes.range());
            out.writeEndObject();
        }
        out.writeBooleanProperty("partySeatsGiven", result.seatsGiven());
        out.writeBooleanProperty("publishedDivisors", result.publishedDivisors());
        divisor(result.divisor(), result.range());
        out.writeArrayPropertyStart("waived");
        result.waived().forEach(out::writeString);
        out.writeEndArray();
        var parties = election.parties().iterator();
        objects("parties", result.parties(), line -> party(parties.next(), line));
        var districts = election.districts().iterator();
        objects("districts", result.districts(), line -> district(districts.next(), line));
        objects("cells", result.cells(), this::cell);
        objects("otherSeats", election.otherSeats(), this::otherSeats);
        out.writeEndObject();
    }

    private void about(ElectionInfo about) {
        text("title", about.title());
        out.writeStringProperty("date", about.date().toString());
        word("status", about.status());
        word("kind", about.kind());
        if (about.countedAt() != null) {
            out.writeStringProperty("countedAt", DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(about.countedAt()));
        }
        text("source", about.source());
        string("sourceUrl", about.sourceUrl());
        text("legalBasis", about.legalBasis());
        objects("corrections", about.corrections(), correction -> {
            out.writeStringProperty("date", correction.date().toString());
            text("note", correction.note());
        });
    }

    private void rules(Rules rules) {
        out.writeObjectPropertyStart("rules");
        word("support", rules.support());
        out.writeObjectPropertyStart("rounding");
        word("super", rules.superRounding());
        word("sub", rules.subRounding());
        out.writeEndObject();
        out.writeObjectPropertyStart("quorum");
        percentage("district", rules.quorum().district());
        percentage("total", rules.quorum().total());
        word("require", rules.quorum().require());
        word("base", rules.quorum().base());
        out.writeEndObject();
        out.writeBooleanProperty("winnerTakesOne", rules.winnerTakesOne());
        word("candidateTies", rules.candidateTies());
        var preset = rules.preset();
        if (preset != null) {
            out.writeObjectPropertyStart("preset");
            out.writeStringProperty("id", preset.id());
            text("name", preset.name());
            text("citation", preset.citation());
            out.writeBooleanProperty("verified", preset.verified());
            out.writeBooleanProperty("coversDate", preset.coversDate());
            out.writeBooleanProperty("overridden", preset.overridden());
            string("whenImpossible", preset.whenImpossible());
            out.writeEndObject();
        }
        out.writeEndObject();
    }

    private void party(Party party, Result.PartyResult line) {
        out.writeStringProperty("id", line.id());
        text("name", party.name());
        string("color", party.color());
        out.writeBooleanProperty("eligible", line.eligible());
        out.writeStringProperty("support", line.support().toString());
        if (result.stage() != Result.Stage.VOTES) {
            out.writeNumberProperty("seats", line.seats());
        }
        word("tie", line.tie());
        divisor(line.divisor(), line.range());
    }

    private void district(District district, Result.DistrictResult line) {
        out.writeStringProperty("id", line.id());
        text("name", district.name());
        number("population", line.population());
        out.writeNumberProperty("seats", line.seats());
        word("tie", line.tie());
        divisor(line.divisor(), line.range());
        number("electorate", district.electorate());
        number("ballots", district.ballots());
        var progress = district.progress();
        if (progress != null) {
            out.writeObjectPropertyStart("progress");
            out.writeNumberProperty("counted", progress.counted());
            out.writeNumberProperty("circles", progress.circles());
            out.writeEndObject();
        }
    }

    private void cell(Result.Cell cell) {
        out.writeStringProperty("district", cell.district());
        out.writeStringProperty("party", cell.party());
        out.writeNumberProperty("votes", cell.votes());
        if (result.stage() == Result.Stage.LISTS) {
            out.writeNumberProperty("seats", cell.seats());
        }
        word("tie", cell.tie());
        if (cell.guaranteed()) {
            out.writeBooleanProperty("guaranteed", true);
        }
        if (cell.vacant() > 0) {
            out.writeNumberProperty("vacant", cell.vacant());
        }
        if (!cell.candidates().isEmpty()) {
            objects("candidates", cell.candidates(), this::candidate);
        }
    }

    private void candidate(Result.Standing candidate) {
        out.writeStringProperty("name", candidate.name());
        out.writeNumberProperty("position", candidate.position());
        out.writeNumberProperty("votes", candidate.votes());
        out.writeNumberProperty("rank", candidate.rank());
        if (result.stage() == Result.Stage.LISTS) {
            word("mandate", candidate.mandate());
        }
        word("tie", candidate.tie());
    }

    private void otherSeats(OtherSeats other) {
        text("name", other.name());
        out.writeNumberProperty("seats", other.seats());
        out.writeObjectPropertyStart("parties");
        other.byParty().forEach((party, seats) -> out.writeNumberProperty(party, seats.intValue()));
        out.writeEndObject();
    }

    private void divisor(@Nullable Divisor divisor, @Nullable DivisorRange range) {
        divisorOrNull("divisor", divisor);
        if (range != null) {
            out.writeObjectPropertyStart("range");
            divisorOrNull("low", range.low());
            divisorOrNull("high", range.high());
            out.writeEndObject();
        }
    }

    private void divisorOrNull(String key, @Nullable Divisor divisor) {
        if (divisor == null) {
            out.writeNullProperty(key);
        } else {
            out.writeStringProperty(key, divisor.toString());
        }
    }

    private <T> void objects(String key, List<T> items, Consumer<T> properties) {
        out.writeArrayPropertyStart(key);
        for (var item : items) {
            out.writeStartObject();
            properties.accept(item);
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private void text(String key, @Nullable Text text) {
        if (text == null) {
            return;
        }
        var translations = text.byLanguage();
        if (translations.size() == 1 && translations.containsKey("")) {
            out.writeStringProperty(key, text.in(""));
        } else {
            out.writeObjectPropertyStart(key);
            translations.forEach(out::writeStringProperty);
            out.writeEndObject();
        }
    }

    private void percentage(String key, @Nullable BigDecimal percent) {
        string(key, percent == null ? null : percent.toPlainString() + "%");
    }

    private void word(String key, @Nullable Enum<?> choice) {
        string(key, choice == null ? null : Keywords.of(choice));
    }

    private void string(String key, @Nullable String value) {
        if (value != null) {
            out.writeStringProperty(key, value);
        }
    }

    private void number(String key, @Nullable Long value) {
        if (value != null) {
            out.writeNumberProperty(key, value.longValue());
        }
    }
}
