package org.hyperstat.solver.algebra;

/** Equations that cannot be solved to full accuracy, or not within the memory allowed. The message says which. */
public final class UnsolvableException extends RuntimeException {
    UnsolvableException(String message) {
        super(message);
    }
}
