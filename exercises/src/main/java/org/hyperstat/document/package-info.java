/** Files that people write by hand: their bytes as text, and YAML or JSON as a tree that knows its lines. */
@NullMarked
package org.hyperstat.document;

import org.jspecify.annotations.NullMarked;
