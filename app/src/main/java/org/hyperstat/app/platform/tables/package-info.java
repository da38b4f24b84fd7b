/** Reads tables as people save them, and writes tables for spreadsheets. None of it needs a running app. */
@NullMarked
package org.hyperstat.app.platform.tables;

import org.jspecify.annotations.NullMarked;
