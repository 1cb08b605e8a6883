package io.sunfleet.spark.internal.table;

import io.sunfleet.core.InvalidInputException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.execution.datasources.HadoopFsRelation;
import org.apache.spark.sql.execution.datasources.LogicalRelation;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import scala.jdk.javaapi.CollectionConverters;

/** Keeps stamps that are written with no zone in UTC, where Spark would read them in the session's zone. */
final class TextStamps {
    private static final Pattern ZONELESS = Pattern.compile(".*[ T]\\d\\d?:\\d\\d(:\\d\\d(\\.\\d+)?)?( ?[AP]M)?");

    private TextStamps() {}

    /** Reads an ISO 8601 stamp, which may have a space for its T. */
    static Instant parse(String text) {
        String iso = text.strip().replaceFirst(" ", "T");
        try {
            return ZONELESS.matcher(iso).matches()
                    ? LocalDateTime.parse(iso).toInstant(ZoneOffset.UTC)
                    : OffsetDateTime.parse(iso).toInstant();
        } catch (DateTimeException e) {
            throw new InvalidInputException(
                    "the weather has the stamp '" + text + "'; write it as in 2023-06-01T12:00:00Z");
        }
    }

    /**
     * Refuses a column of instants that Spark has made of zoneless text in a CSV or JSON file, in a session that is
     * not in UTC. It cannot be mended afterwards, as the hour that the clocks skip has been merged with the next.
     */
    static void requireNoneReadAsLocal(Dataset<Row> rows, String column) {
        String zone = rows.sparkSession().conf().get("spark.sql.session.timeZone");
        if (ZoneId.of(zone, ZoneId.SHORT_IDS).normalized().equals(ZoneOffset.UTC)) {
            return;
        }
        for (Object leaf :
                CollectionConverters.asJava(rows.queryExecution().analyzed().collectLeaves())) {
            if (leaf instanceof LogicalRelation source
                    && source.relation() instanceof HadoopFsRelation files
                    && firstStamp(files, column)
                            .filter(ZONELESS.asMatchPredicate())
                            .isPresent()) {
                throw new InvalidInputException("the stamps under " + column + " are written with no zone, so Spark"
                        + " has read them in the session's " + zone + " and not in UTC. Read the file with"
                        + " option(\"timeZone\", \"UTC\") and do not cast the column");
            }
        }
    }

    /** Returns a stamp as a text file writes it, unless the user has told the reader its zone. */
    private static Optional<String> firstStamp(HadoopFsRelation files, String column) {
        String format = files.fileFormat() instanceof DataSourceRegister named ? named.shortName() : "";
        StructType schema = files.dataSchema();
        if (!List.of("csv", "json").contains(format)
                || !List.of(schema.fieldNames()).contains(column)) {
            return Optional.empty();
        }
        boolean told =
                CollectionConverters.asJava(files.options()).keySet().stream().anyMatch("timeZone"::equalsIgnoreCase);
        if (told && schema.apply(column).dataType().equals(DataTypes.TimestampType)) {
            return Optional.empty();
        }
        StructType asText = new StructType();
        for (StructField field : schema.fields()) {
            asText = asText.add(field.name(), DataTypes.StringType);
        }
        Map<String, String> options = new HashMap<>(CollectionConverters.asJava(files.options()));
        options.keySet().removeIf(key -> key.matches("(?i)paths?"));
        return files
                .sparkSession()
                .read()
                .format(format)
                .options(options)
                .schema(asText)
                .load(CollectionConverters.asJava(files.location().rootPaths()).stream()
                        .map(Object::toString)
                        .toArray(String[]::new))
                .select(column)
                .na()
                .drop()
                .takeAsList(1)
                .stream()
                .map(row -> row.getString(0).strip())
                .findFirst();
    }
}
