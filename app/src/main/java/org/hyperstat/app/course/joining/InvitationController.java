package org.hyperstat.app.course.joining;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.util.Optional;
import org.hyperstat.app.identity.accounts.NewAccount;
import org.hyperstat.app.identity.accounts.Registration;
import org.hyperstat.app.identity.accounts.SignIn;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Privilege;
import org.hyperstat.db.courses.RosterEntry;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The page behind an invitation link. A GET changes nothing, because mail programs open links too. */
@Controller
@RequestMapping("/invitation/{token}")
class InvitationController {
    private final InvitationLinks links;
    private final Registration registration;
    private final SignIn signIn;

    InvitationController(InvitationLinks links, Registration registration, SignIn signIn) {
        this.links = links;
        this.registration = registration;
        this.signIn = signIn;
    }

    @GetMapping
    String show(@PathVariable String token, Model model) {
        InvitationLinks.Offer offer = links.offer(token);
        RosterEntry entry = offer.entry();
        model.addAttribute("offer", offer)
                .addAttribute(
                        "form",
                        NewAccount.suggested(
                                offer.name(),
                                entry == null ? "" : entry.student().email()));
        return "joining/invitation";
    }

    /** Joins with the account that is signed in. */
    @PostMapping
    String accept(
            @PathVariable String token,
            @AuthenticationPrincipal @Nullable Account viewer,
            Model model,
            RedirectAttributes redirect) {
        if (viewer == null) {
            return show(token, model);
        }
        InvitationLinks.Offer offer = links.offer(token);
        links.accept(offer, viewer);
        return welcome(offer, redirect);
    }

    /** A filled-in form means a new account, even if someone has signed in from another tab meanwhile. */
    @PostMapping(params = "username")
    String register(
            @PathVariable String token,
            @Valid @ModelAttribute("form") NewAccount form,
            BindingResult errors,
            Model model,
            HttpServletRequest request,
            HttpServletResponse response,
            RedirectAttributes redirect) {
        InvitationLinks.Offer offer = links.offer(token);
        Optional<Account> account =
                registration.register(form, errors, Privilege.NONE, created -> links.accept(offer, created));
        if (account.isEmpty()) {
            model.addAttribute("offer", offer);
            return "joining/invitation";
        }
        signIn.enter(account.get(), request, response);
        return welcome(offer, redirect);
    }

    private static String welcome(InvitationLinks.Offer offer, RedirectAttributes redirect) {
        Notice.success(redirect, "invitation.accepted", offer.course().title());
        return "redirect:/";
    }
}
