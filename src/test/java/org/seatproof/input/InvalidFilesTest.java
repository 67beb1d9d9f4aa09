package org.seatproof.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.seatproof.base.Problem;

/** Each file in the folder stands beside a {@code .txt} with all that a clerk is told about it. */
class InvalidFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/org/seatproof/input/invalid");

    static List<Path> files() throws IOException {
        try (var all = Files.list(FOLDER)) {
            return all.map(Path::getFileName)
                    .filter(file -> !file.toString().endsWith(".txt"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyMistakeIsNamedWithItsPlaceAndRemedy(Path file) throws IOException {
        var reading = new SourceFolder(FOLDER).read(file);

        assertThat(reading.value()).isEmpty();
        assertThat(reading.problems().stream().map(Problem::render).collect(Collectors.joining("\n\n", "", "\n")))
                .isEqualTo(Files.readString(FOLDER.resolve(file + ".txt")));
    }
}
