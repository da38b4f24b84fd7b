package org.hyperstat.app.course.messages;

import jakarta.servlet.http.HttpServletRequest;
import org.hyperstat.app.platform.web.CurrentPage;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.messages.StudentMessages;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The viewer's own messages. Another's id finds nothing. */
@Controller
class InboxController {
    private final StudentMessages messages;

    InboxController(StudentMessages messages) {
        this.messages = messages;
    }

    /** What the script of an exam's page asks for. It is a request of its own, so that saves carry nothing more. */
    @GetMapping("/messages")
    String ofAttempt(@AuthenticationPrincipal Account viewer, @RequestParam long attempt, Model model) {
        model.addAttribute("inbox", Inbox.of(messages.about(viewer.id(), attempt), attempt));
        return "messages/inbox :: inbox";
    }

    @PostMapping("/messages/{id}/dismiss")
    String dismiss(@AuthenticationPrincipal Account viewer, @PathVariable long id, HttpServletRequest request) {
        messages.dismiss(viewer.id(), id);
        return "redirect:" + CurrentPage.addressOf(request);
    }
}
