/** The work equation as a student evaluates it: by the integration table, term by term, with its typical slips. */
@NullMarked
package org.hyperstat.topic.work;

import org.jspecify.annotations.NullMarked;
