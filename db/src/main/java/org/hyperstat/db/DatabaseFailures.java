package org.hyperstat.db;

import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLTimeoutException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.transaction.CannotCreateTransactionException;
import org.springframework.transaction.TransactionSystemException;

/** Recognises the failures that are no defect of the program: an outage, and text that cannot be stored. */
public final class DatabaseFailures {
    private static final int DEEPEST_CAUSE = 20;

    /** PostgreSQL's classes: connection, resources such as the disk, shutdown or time limit, input and output. */
    private static final Set<String> OUTAGE_CLASSES = Set.of("08", "53", "57", "58");

    /** PostgreSQL: a read-only standby, an idle transaction ended. H2: a closed connection or database, a failed file, no memory. */
    private static final Set<String> OUTAGE_STATES =
            Set.of("25006", "25P03", "90007", "90028", "90031", "90098", "90108", "90121");

    private DatabaseFailures() {}

    /** Whether the database is out of reach, out of space or overloaded, so that the same work may succeed later. */
    public static boolean isOutage(Throwable failure) {
        return causes(failure)
                .anyMatch(cause -> cause instanceof DataAccessResourceFailureException
                        || cause instanceof CannotCreateTransactionException
                        || cause instanceof TransactionSystemException
                        || (cause instanceof SQLException sql && isOutageState(sql))
                        || cause.getClass().getName().equals("org.h2.mvstore.MVStoreException"));
    }

    /** Whether a text was too long for its column, or had a NUL in it. */
    public static boolean isUnstorableText(Throwable failure) {
        return causes(failure)
                .anyMatch(cause -> cause instanceof SQLException sql
                        && Set.of("22001", "22021").contains(stateOf(sql)));
    }

    /** The SQLSTATE, which says what kind of failure it was and quotes nothing; empty for other exceptions. */
    public static String stateOf(Throwable failure) {
        return failure instanceof SQLException sql ? Objects.toString(sql.getSQLState(), "") : "";
    }

    private static boolean isOutageState(SQLException failure) {
        String state = stateOf(failure);
        return failure instanceof SQLTransientConnectionException
                || failure instanceof SQLNonTransientConnectionException
                || failure instanceof SQLTimeoutException
                || OUTAGE_STATES.contains(state)
                || OUTAGE_CLASSES.stream().anyMatch(state::startsWith);
    }

    /** The failure and what caused it, outermost first. */
    public static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(DEEPEST_CAUSE);
    }
}
