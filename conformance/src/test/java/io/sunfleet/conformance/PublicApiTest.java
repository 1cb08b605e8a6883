package io.sunfleet.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SortedSet;
import org.junit.jupiter.api.Test;

/** Each kind of break must lose a promise, and an addition none. */
public class PublicApiTest {
    private static List<String> lost(Class<?> before, Class<?> after) {
        SortedSet<String> now = PublicApi.of(after);
        return PublicApi.of(before).stream()
                .filter(promise -> !now.contains(promise.replace(before.getName(), after.getName())))
                .map(promise -> promise.substring(promise.indexOf(": ") + 2))
                .toList();
    }

    @Test
    void anAdditionLosesNothing() {
        assertThat(lost(Released.class, Grown.class)).isEmpty();
    }

    @Test
    void aNewAbstractMethodBreaksThoseWhoImplement() {
        assertThat(lost(Released.class, Demanding.class))
                .containsExactly("can be extended by implementing [of(int[]...)]");
    }

    @Test
    void otherTypesValuesAndSupertypesAreBreaks() {
        assertThat(lost(Released.class, Changed.class))
                .contains("static BIN is int = 5", "of(int[]...) gives java.util.List<String>", "is a Cloneable");
    }

    @Test
    void aHiddenTypePromisesNothing() {
        assertThat(lost(Released.class, Hidden.class))
                .hasSameSizeAs(PublicApi.of(Released.class))
                .contains("static interface");
    }

    public interface Released extends Cloneable {
        int BIN = 5;

        List<String> of(int... values);
    }

    public interface Grown extends Released {
        int BIN = 5;

        default void more() {}
    }

    public interface Demanding extends Released {
        int BIN = 5;

        void more();
    }

    public interface Changed {
        int BIN = 6;

        List<Object> of(int... values);
    }

    interface Hidden extends Released {}
}
