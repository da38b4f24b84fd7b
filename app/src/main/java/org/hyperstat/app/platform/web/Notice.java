package org.hyperstat.app.platform.web;

import java.io.Serializable;
import java.util.List;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A message at the top of the page after a redirect. It travels in the session, so the arguments are plain values. */
public record Notice(boolean success, String key, List<Object> arguments) implements Serializable {
    public static void success(RedirectAttributes redirect, String key, Object... arguments) {
        redirect.addFlashAttribute("notice", new Notice(true, key, List.of(arguments)));
    }

    public static void problem(RedirectAttributes redirect, String key, Object... arguments) {
        redirect.addFlashAttribute("notice", new Notice(false, key, List.of(arguments)));
    }
}
