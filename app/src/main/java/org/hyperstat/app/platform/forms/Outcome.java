package org.hyperstat.app.platform.forms;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.FlashMap;

/**
 * What came of a form that took effect.
 *
 * @param content a digest of the address and of all that was sent
 * @param location where the browser was sent
 * @param flash what the page there was to show, such as a notice or a reset link
 * @param sessionBefore the id of the session that sent the form; empty if there was none
 * @param sessionAfter the same, unless the form signed someone in
 * @param subject the version in which the form left its subject, if it has one
 */
record Outcome(
        String content,
        String location,
        FlashMap flash,
        String sessionBefore,
        String sessionAfter,
        @Nullable String subject)
        implements Serializable {}
