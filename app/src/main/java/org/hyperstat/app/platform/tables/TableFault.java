package org.hyperstat.app.platform.tables;

import java.util.List;
import java.util.Locale;
import org.springframework.context.MessageSource;

/** Something to say about a table, as the key of a message. The row is 0 if it is about the whole file. */
public record TableFault(int row, String key, List<Object> arguments) {
    public static TableFault of(int row, String key, Object... arguments) {
        return new TableFault(row, key, List.of(arguments));
    }

    public String text(MessageSource messages, Locale language) {
        String cause = messages.getMessage(key, arguments.toArray(), language);
        return row == 0
                ? cause
                : messages.getMessage("table.row", new Object[] {Integer.toString(row), cause}, language);
    }
}
