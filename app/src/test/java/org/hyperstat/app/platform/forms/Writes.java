package org.hyperstat.app.platform.forms;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;

/** Notes the tables that requests write to, apart from sessions, counted guesses, the progress of jobs and the mechanism itself. */
final class Writes extends AppenderBase<ILoggingEvent> implements AutoCloseable {
    private static final Pattern WRITE = Pattern.compile(
            "\\[\\s*(?:INSERT INTO|UPDATE|DELETE FROM|MERGE INTO) (?!SPRING_SESSION|form_lock|sent_form|password_guess|job )(\\w+)");

    private final Logger statements = (Logger) LoggerFactory.getLogger(JdbcTemplate.class);
    private final List<String> tables = new CopyOnWriteArrayList<>();

    Writes() {
        start();
        statements.addAppender(this);
        statements.setAdditive(false);
        statements.setLevel(Level.DEBUG);
    }

    List<String> tables() {
        return List.copyOf(tables);
    }

    @Override
    protected void append(ILoggingEvent event) {
        Matcher write = WRITE.matcher(event.getFormattedMessage());
        if (event.getThreadName().startsWith("http-") && write.find()) {
            tables.add(write.group(1));
        }
    }

    @Override
    public void close() {
        statements.setLevel(null);
        statements.setAdditive(true);
        statements.detachAppender(this);
    }
}
