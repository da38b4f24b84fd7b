/** Torsion-free grillages that are supported all round, solved for the forces at their crossings. */
@NullMarked
package org.hyperstat.topic.grillage;

import org.jspecify.annotations.NullMarked;
