package org.seatproof.build.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.time.DayOfWeek;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

public class RecordCodecTest {
    public sealed interface Progress {
        record NotBegun() implements Progress {}

        record Begun(int counted, long votes, boolean complete) implements Progress {}
    }

    public record Stored(
            String text, String absent, DayOfWeek day, OffsetDateTime time, Map<String, List<Progress>> cases) {}

    public record Unordered(Set<String> names) {}

    @Test
    void aRecordComesBackEqual() throws IOException {
        var stored = new Stored(
                "Zürich 🗳".repeat(10_000),
                null,
                DayOfWeek.SUNDAY,
                OffsetDateTime.parse("2026-03-08T18:30+01:00"),
                Map.of("North", List.of(new Progress.NotBegun(), new Progress.Begun(3, 1L << 40, true))));
        var codec = new RecordCodec<>(Stored.class);
        assertThat(codec.decode(codec.encode(stored))).isEqualTo(stored);
    }

    @Test
    void aTypeThatCannotBeStoredIsRefusedBeforeAnyValue() {
        assertThatIllegalArgumentException().isThrownBy(() -> new RecordCodec<>(Unordered.class));
    }
}
