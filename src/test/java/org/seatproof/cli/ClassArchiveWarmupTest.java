package org.seatproof.cli;

import static org.assertj.core.api.Assertions.assertThatNoException;

import org.junit.jupiter.api.Test;

class ClassArchiveWarmupTest {
    /** The launcher hides a failure here, which would only show as a slow start. */
    @Test
    void everyCommandOfTheWarmupSucceeds() {
        assertThatNoException().isThrownBy(() -> ClassArchiveWarmup.main(new String[0]));
    }
}
