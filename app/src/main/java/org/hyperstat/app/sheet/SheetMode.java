package org.hyperstat.app.sheet;

/** What a sheet is shown for. */
enum SheetMode {
    EDITING,
    READ_ONLY,
    BESIDE_KEY,
    /** A step inside the worked solution. */
    SOLUTION;

    boolean showsKeys() {
        return this == BESIDE_KEY || this == SOLUTION;
    }
}
