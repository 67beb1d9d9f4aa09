package org.seatproof.input.entry;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.seatproof.election.About;
import org.seatproof.election.About.Correction;
import org.seatproof.election.About.Kind;
import org.seatproof.election.About.Status;
import org.seatproof.election.Text;
import org.seatproof.input.Wording;
import org.seatproof.input.files.References;
import org.seatproof.input.tree.Dates;
import org.seatproof.input.tree.Fields;
import org.seatproof.input.tree.Notation;
import org.seatproof.input.tree.Value;

/** Reads what the pages say about an election beside its numbers. */
final class AboutReader {
    private static final List<String> CORRECTION_KEYS = List.of("date", "note");

    private final String id;
    private final Fields top;
    private final References references;
    private final Optional<LocalDate> date;
    private final Optional<Status> status;

    AboutReader(String id, Fields top, References references) {
        this.id = id;
        this.top = top;
        this.references = references;
        this.date = top.required("date", "2026-03-08").flatMap(Dates::date);
        this.status = top.decisive("status").flatMap(value -> Notation.choice(value, Status.values()));
    }

    Optional<LocalDate> date() {
        return date;
    }

    boolean saysInterim() {
        return status.equals(Optional.of(Status.INTERIM));
    }

    /** Reads the rest, given the first district that is not fully counted. */
    Optional<About> read(Optional<String> unfinished) {
        if (unfinished.isPresent() && status.isPresent() && !saysInterim()) {
            var stated = top.optional("status").orElseThrow();
            stated.error(
                    "the result cannot be " + stated.typed().orElse("") + " while " + Wording.quoted(unfinished.get())
                            + " is not fully counted",
                    "Write \"status: interim\", or remove \"counted\" from the districts that are complete.");
        }
        var title = top.required("title", "Council election 2026").flatMap(Notation::text);
        var about = new About(
                title.orElse(Text.of(id)),
                date.orElse(LocalDate.EPOCH),
                status.orElse(unfinished.isPresent() ? Status.INTERIM : Status.PROVISIONAL),
                top.decisive("kind")
                        .flatMap(value -> Notation.choice(value, Kind.values(), "real", "fictional", "what-if"))
                        .orElse(Kind.REAL),
                top.optional("countedAt").flatMap(this::countedAt).orElse(null),
                top.optional("source").flatMap(Notation::text).orElse(null),
                top.optional("sourceUrl").flatMap(Notation::address).orElse(null),
                top.optional("legalBasis").flatMap(Notation::text).orElse(null),
                top.optional("introduction").flatMap(references::markdown).orElse(null),
                top.optional("notes").flatMap(references::markdown).orElse(null),
                top.items("corrections").stream()
                        .flatMap(item -> correction(item).stream())
                        .toList(),
                top.optional("previous").flatMap(this::previous).orElse(null));
        return title.isPresent() && date.isPresent() ? Optional.of(about) : Optional.empty();
    }

    private Optional<LocalDateTime> countedAt(Value value) {
        var time = Dates.dateAndTime(value);
        time.ifPresent(known -> warnIfEarly(value, known.toLocalDate(), "count"));
        return time;
    }

    private Optional<Correction> correction(Value item) {
        var fields = Fields.of(item, "a correction", CORRECTION_KEYS);
        var day = fields.required("date", "2026-03-09").flatMap(Dates::date);
        var note = fields.required("note", "North was recounted.").flatMap(Notation::text);
        day.ifPresent(known -> warnIfEarly(item, known, "correction"));
        return day.flatMap(known -> note.map(text -> new Correction(known, text)));
    }

    private void warnIfEarly(Value value, LocalDate day, String what) {
        if (date.isPresent() && day.isBefore(date.get())) {
            value.warning("the " + what + " is dated before the election of " + date.get(), "Check both dates.");
        }
    }

    private Optional<String> previous(Value value) {
        return Notation.id(value)
                .flatMap(previous -> previous.equals(id)
                        ? value.refuse(
                                "an election cannot be its own previous one",
                                "Give the id of the earlier election: its file's name without .yaml.")
                        : Optional.of(previous));
    }
}
