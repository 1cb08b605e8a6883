package io.sunfleet.io.internal.column;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.io.Column;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ColumnSpecTest {
    @ParameterizedTest
    @EnumSource(Column.class)
    void everyColumnIsFoundUnderTheHeadingThatIsWritten(Column column) {
        assertThat(NameAndUnit.of(ColumnSpec.of(column).heading(), column)).isPresent();
    }
}
