package org.hyperstat.app.platform.server;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.LayoutBase;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.hyperstat.db.DatabaseFailures;

/**
 * Keeps what people typed out of the log. The message of an exception may quote a parameter or a row, and libraries
 * repeat it in their own. So an exception is logged by its class and its place, unless HYPERSTAT_DEBUG is set.
 */
public final class RedactingLogLayout extends LayoutBase<ILoggingEvent> {
    private static final int MOST_FRAMES = 12;

    private static final Duration QUIET = Duration.ofSeconds(30);

    private final Map<String, Instant> lastOutage = new ConcurrentHashMap<>();
    private final boolean debugging = System.getenv("HYPERSTAT_DEBUG") != null;

    @Override
    public String doLayout(ILoggingEvent event) {
        String logger = event.getLoggerName();
        String start = event.getInstant().truncatedTo(ChronoUnit.MILLIS) + " " + event.getLevel() + " "
                + logger.substring(logger.lastIndexOf('.') + 1) + ": ";
        if (!(event.getThrowableProxy() instanceof ThrowableProxy thrown)) {
            return start + event.getFormattedMessage() + "\n";
        }
        if (debugging) {
            return start + event.getFormattedMessage() + "\n" + ThrowableProxyUtil.asString(thrown) + "\n";
        }
        String message = logger.startsWith("org.hyperstat.") ? event.getFormattedMessage() : "Failed";
        List<Throwable> causes = DatabaseFailures.causes(thrown.getThrowable()).toList();
        if (DatabaseFailures.isOutage(thrown.getThrowable())) {
            return isRepeated(event)
                    ? ""
                    : start + message + "; the database is unavailable: "
                            + causes.stream().map(RedactingLogLayout::name).collect(Collectors.joining(" < ")) + "\n";
        }
        return start + message
                + causes.stream()
                        .map(cause -> "\n  " + name(cause) + places(cause))
                        .collect(Collectors.joining()) + "\n";
    }

    /** An outage fails every request, and the disk that the log is on may be the one that is full. */
    private boolean isRepeated(ILoggingEvent outage) {
        Instant last = lastOutage.get(outage.getLoggerName());
        if (last != null && outage.getInstant().isBefore(last.plus(QUIET))) {
            return true;
        }
        lastOutage.put(outage.getLoggerName(), outage.getInstant());
        return false;
    }

    private static String name(Throwable cause) {
        String state = DatabaseFailures.stateOf(cause);
        String name = cause.getClass().getSimpleName() + (state.isEmpty() ? "" : " " + state);
        return quotesNoInput(cause) && cause.getMessage() != null ? name + " (" + cause.getMessage() + ")" : name;
    }

    /** What the system says of files and sockets, Java of a null or its memory, and PostgreSQL of its logins and resources. */
    private static boolean quotesNoInput(Throwable cause) {
        return (cause instanceof IOException
                        && cause.getCause() == null
                        && cause.getClass().getName().startsWith("java."))
                || cause instanceof NullPointerException
                || cause instanceof VirtualMachineError
                || (cause.getClass().getSimpleName().equals("PSQLException")
                        && DatabaseFailures.stateOf(cause).matches("(28|53|57)..."));
    }

    /** Where it was thrown, and the way there through this program. */
    private static String places(Throwable cause) {
        StackTraceElement[] frames = cause.getStackTrace();
        return Arrays.stream(frames)
                .filter(frame -> frame.equals(frames[0]) || frame.getClassName().startsWith("org.hyperstat."))
                .limit(MOST_FRAMES)
                .map(frame -> "\n    at " + frame)
                .collect(Collectors.joining());
    }
}
