/**
 * An exercise as a student sees it, for any page that shows one: the form, the marks and the worked solution. It knows
 * no family, no address and no storage.
 */
@NullMarked
package org.hyperstat.app.sheet;

import org.jspecify.annotations.NullMarked;
