package io.sunfleet.testing;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;

/** A command-line program that tests call in their own JVM. */
@FunctionalInterface
public interface Program {
    /** Runs it, and returns its exit code. */
    int main(PrintWriter out, PrintWriter err, String... args);

    /** Runs it with arguments of any type, among which a list stands for its items. */
    default Run run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args)
                .flatMap(arg -> arg instanceof List<?> list ? list.stream() : Stream.of(arg))
                .map(String::valueOf)
                .toArray(String[]::new);
        return new Run(
                main(new PrintWriter(out, true), new PrintWriter(err, true), words), out.toString(), err.toString());
    }

    /** Does as {@link #run}, and fails the test unless the exit code is 0. */
    default Run succeeding(Object... args) {
        Run run = run(args);
        Assertions.assertEquals(0, run.exitCode(), run.err());
        return run;
    }

    /** One call, with what it printed. */
    record Run(int exitCode, String out, String err) {}
}
