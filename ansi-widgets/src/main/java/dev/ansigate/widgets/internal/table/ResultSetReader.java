package dev.ansigate.widgets.internal.table;

import java.sql.Blob;
import java.sql.Clob;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a JDBC result as maps from label to value. */
public final class ResultSetReader {
    private ResultSetReader() {}

    /** A label that stands twice, as in a join, gets a number. */
    public static List<String> labels(ResultSet result) throws SQLException {
        ResultSetMetaData columns = result.getMetaData();
        List<String> labels = new ArrayList<>();
        for (int i = 1; i <= columns.getColumnCount(); i++) {
            String label = columns.getColumnLabel(i);
            for (int count = 2; labels.contains(label); count++) {
                label = columns.getColumnLabel(i) + " " + count;
            }
            labels.add(label);
        }
        return labels;
    }

    /** The row that the cursor is on. */
    public static Map<String, @Nullable Object> row(ResultSet result, List<String> labels) throws SQLException {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        for (int i = 0; i < labels.size(); i++) {
            Object value = result.getObject(i + 1);
            row.put(
                    labels.get(i),
                    value instanceof Clob
                            ? result.getString(i + 1)
                            : value instanceof Blob
                                    ? result.getBytes(i + 1)
                                    : value instanceof java.sql.Array array ? array.getArray() : value);
        }
        return row;
    }
}
