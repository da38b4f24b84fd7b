/** The structure file in YAML or JSON: reading it with the line of every fault, and writing a model back in that form. */
@NullMarked
package org.hyperstat.structure.file;

import org.jspecify.annotations.NullMarked;
