package org.hyperstat.topic.symmetry;

/** How a part of the load behaves when it is mirrored. */
enum Parity {
    SYMMETRIC(1, "s"),
    ANTIMETRIC(-1, "a");

    final int sign;
    final String mark;

    Parity(int sign, String mark) {
        this.sign = sign;
        this.mark = mark;
    }

    Parity other() {
        return this == SYMMETRIC ? ANTIMETRIC : SYMMETRIC;
    }
}
