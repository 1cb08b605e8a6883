package io.sunfleet.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import io.sunfleet.examples.launcher.SunfleetCommand;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the launcher to the commands and flags of the last release, as {@code config/api} lists them. */
class ReleasedFlagsTest {
    private static final String REQUIRED = " is required";

    @Test
    void everyCommandLineThatWorkedStillParses() throws IOException {
        SortedSet<String> now = new TreeSet<>();
        new CommandLine(SunfleetCommand.class).getSubcommands().forEach((name, command) -> {
            now.add(name);
            command.getCommandSpec().args().forEach(argument -> describe(name, argument, now));
        });
        List<String> released = PublicApi.released("launcher", now);

        assertThat(released.stream().filter(line -> !line.endsWith(REQUIRED) && !now.contains(line)))
                .as("what the released launcher has and this lacks")
                .isEmpty();
        assertThat(now.stream().filter(line -> line.endsWith(REQUIRED) && released.contains(line.split(" ")[0])))
                .as("what a released command now requires")
                .isSubsetOf(released);
    }

    private static void describe(String command, ArgSpec argument, Set<String> lines) {
        List<String> names =
                argument instanceof OptionSpec option ? List.of(option.names()) : List.of(argument.paramLabel());
        for (String name : names) {
            String flag = command + " " + name;
            lines.add(flag + (argument.arity().max() == 0 ? " stands alone" : " takes a value"));
            if (argument.isMultiValue()) {
                lines.add(flag + " may be repeated");
            }
            if (argument.required()) {
                lines.add(flag + REQUIRED);
            }
            // Picocli lists an enum's constants itself, and a flag that may name a file declares its own.
            Objects.requireNonNullElse(argument.completionCandidates(), List.<String>of())
                    .forEach(choice -> lines.add(flag + " accepts " + choice.toUpperCase(Locale.ROOT)));
        }
    }
}
