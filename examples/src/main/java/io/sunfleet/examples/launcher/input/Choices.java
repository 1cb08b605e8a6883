package io.sunfleet.examples.launcher.input;

import io.sunfleet.io.Column;
import io.sunfleet.io.TableOptions;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The constants that a flag takes. Picocli cannot list them itself, since a file's name may come before one. */
abstract class Choices implements Iterable<String> {
    private final List<String> names;

    Choices(Enum<?>[] constants) {
        this.names = Stream.of(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    @Override
    public Iterator<String> iterator() {
        return names.iterator();
    }

    static final class Labels extends Choices {
        Labels() {
            super(TableOptions.Label.values());
        }
    }

    static final class DateOrders extends Choices {
        DateOrders() {
            super(TableOptions.DateOrder.values());
        }
    }

    static final class DuplicateRules extends Choices {
        DuplicateRules() {
            super(TableOptions.Duplicates.values());
        }
    }

    static final class ReadingKinds extends Choices {
        ReadingKinds() {
            super(TableOptions.Readings.values());
        }
    }

    static final class Signs extends Choices {
        Signs() {
            super(TableOptions.Sign.values());
        }
    }

    static final class Columns extends Choices {
        Columns() {
            super(Column.values());
        }
    }
}
