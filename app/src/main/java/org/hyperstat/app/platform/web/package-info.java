/** What all pages share: the layout's values, languages, messages, styles, notices, paging and error pages. */
@NullMarked
package org.hyperstat.app.platform.web;

import org.jspecify.annotations.NullMarked;
