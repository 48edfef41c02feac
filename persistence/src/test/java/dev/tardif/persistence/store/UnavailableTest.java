package dev.tardif.persistence.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnavailableTest {
    /** The states are from appendix A of PostgreSQL's manual, and from H2's ErrorCode. */
    @ParameterizedTest
    @CsvSource({"08006, does not answer", "57P01, does not answer", "53100, disk is full", "90028, disk is full"})
    void recognisesAnOutageEvenAtTheCommit(String state, String words) {
        Exception rollback = new Exception("Could not commit");
        rollback.addSuppressed(new Exception(new SQLException("failed", state)));
        assertThat(Unavailable.behind(new RuntimeException(rollback)).orElseThrow())
                .hasMessageContaining(words);
    }

    @Test
    void recognisesAFullDiskBehindAFile() {
        assertThat(Unavailable.behind(new UncheckedIOException(new IOException("No space left on device")))
                        .orElseThrow())
                .hasMessageContaining("disk is full");
    }

    @Test
    void takesNoOtherFaultForOneWhateverAUserTyped() {
        assertThat(Unavailable.behind(new SQLException("Duplicate key: no space left", "23505")))
                .isEmpty();
        assertThat(Unavailable.behind(new IOException("Broken pipe"))).isEmpty();
    }
}
