package io.sunfleet.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.testing.SharedData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Prints the figures that a test finds in the manual's own words, and fails it afterwards if a page lacks any. */
final class Manual implements AfterEachCallback {
    private final String methodPage;
    private final List<String> unquoted = new ArrayList<>();

    /** Takes the page, from the project's root, that describes the test's method. */
    Manual(String methodPage) {
        this.methodPage = methodPage;
    }

    void quotes(String format, Object... figures) {
        quotesOn(methodPage, format, figures);
    }

    void quotesOn(String page, String format, Object... figures) {
        String text = String.format(Locale.ROOT, format, figures);
        System.out.println(page + ": " + text);
        try {
            if (!Files.readString(SharedData.projectRoot().resolve(page))
                    .replaceAll("\\s+", " ")
                    .contains(text)) {
                unquoted.add(page + ": " + text);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void afterEach(ExtensionContext context) {
        List<String> found = List.copyOf(unquoted);
        unquoted.clear();
        assertThat(found).as("figures that the manual does not have").isEmpty();
    }
}
