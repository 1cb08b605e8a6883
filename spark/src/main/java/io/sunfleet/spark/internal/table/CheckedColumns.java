package io.sunfleet.spark.internal.table;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.internal.Checks;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;

/** Finds a table's columns by name and checks their types, so that a wrong table fails before any job starts. */
record CheckedColumns(String table, Dataset<Row> rows) {
    CheckedColumns {
        Checks.given(table, rows);
    }

    boolean has(String name) {
        return List.of(rows.columns()).contains(name);
    }

    DataType type(String name) {
        if (!has(name)) {
            throw lacking(name);
        }
        return rows.schema().apply(name).dataType();
    }

    Column id() {
        type("id");
        return rows.col("id").cast(DataTypes.StringType);
    }

    /** Returns a column as doubles, with NaN for null. */
    Column number(String name) {
        if (!(type(name) instanceof NumericType)) {
            throw wrongType(name, "a number");
        }
        return functions.coalesce(rows.col(name).cast(DataTypes.DoubleType), functions.lit(Double.NaN));
    }

    Column optionalNumber(String name) {
        return has(name) ? number(name) : functions.lit(Double.NaN);
    }

    InvalidInputException lacking(String wanted) {
        return new InvalidInputException(
                "the table of " + table + " has no column " + wanted + "; it has " + String.join(", ", rows.columns()));
    }

    InvalidInputException wrongType(String name, String wanted) {
        return new InvalidInputException("column " + name + " of the " + table + " is "
                + type(name).simpleString() + " but must be " + wanted + "; cast it first");
    }
}
