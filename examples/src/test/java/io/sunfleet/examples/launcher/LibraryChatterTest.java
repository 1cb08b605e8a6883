package io.sunfleet.examples.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class LibraryChatterTest {
    @Test
    void onlyOurOwnWarningsAreShown() {
        assertThat(LoggerFactory.getLogger("io.jhdf.HdfFile").isErrorEnabled()).isFalse();
        assertThat(LoggerFactory.getLogger("io.sunfleet.warnings").isWarnEnabled())
                .isTrue();
    }
}
