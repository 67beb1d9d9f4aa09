package org.seatproof.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.seatproof.Elections;
import org.seatproof.base.Problem;
import org.seatproof.base.Reading;
import org.seatproof.count.Count;
import org.seatproof.count.CountOutcome;
import org.seatproof.doubt.Doubts;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionOrParliament;
import org.seatproof.proof.ProvedResult;

/** A source folder on disk, for tests to fill and read. */
public record Folder(Path root) {
    public static final String HEAD = "format: 1\ntitle: Test (fictional)\ndate: 2026-03-08\n";
    public static final String PLAIN = HEAD + """
            parties: [{id: Alder}, {id: Grüne}]
            districts:
              - {id: North, seats: 4, votes: {Alder: 5200, Grüne: 3100}}
              - {id: South, seats: 3, votes: {Alder: 1800}}
            """;

    public Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public Path write(String name, byte[] bytes) {
        try {
            var file = root.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public SourceFolder source() {
        return new SourceFolder(root);
    }

    /** Saves the text as {@code e.yaml} and reads it. */
    public Reading<ElectionFile> read(String yaml) {
        return source().read(write("e.yaml", yaml));
    }

    public Election election(String yaml) {
        return (Election) accepted(read(yaml)).entry();
    }

    public static <T> T accepted(Reading<T> reading) {
        assertThat(reading.problems().stream().filter(Problem::isError).map(Problem::render))
                .isEmpty();
        return reading.value().orElseThrow();
    }

    /** All that {@link Doubts} finds before and after the count, in the order of the lines. */
    public static List<Problem> doubts(ElectionFile file, Optional<? extends ElectionOrParliament> previous) {
        var found = new ArrayList<>(Doubts.about(file.entry(), previous));
        if (file.entry() instanceof Election election && Count.of(election) instanceof CountOutcome.Done done) {
            found.addAll(Doubts.aboutResult(election, done.result()));
        }
        return found.stream()
                .map(file::locate)
                .sorted(Comparator.comparingInt(problem -> problem.at().line()))
                .toList();
    }

    /** Each problem as {@code file:line: cause}. */
    public static List<String> brief(List<Problem> problems) {
        return problems.stream()
                .map(problem -> problem.at().file() + ":" + problem.at().line() + ": " + problem.cause())
                .toList();
    }

    /** One of the files under {@code input/complete}, counted. */
    public static ProvedResult proved(String name) {
        var complete = new SourceFolder(Path.of("src/test/resources/org/seatproof/input/complete"));
        return Elections.proved(
                (Election) accepted(complete.read(Path.of(name))).entry());
    }

    /** The causes of all that is wrong with this text. */
    public List<String> causes(String yaml) {
        return read(yaml).problems().stream().map(Problem::cause).toList();
    }
}
