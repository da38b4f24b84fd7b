package org.hyperstat.app.identity.accounts;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import java.util.Optional;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.db.accounts.Account;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A new password, for someone who has the old one or a reset link. */
@Controller
class PasswordController {
    record PasswordForm(
            @Nullable String current,
            @Nullable String password,
            @Nullable String repeated) {}

    private final Passwords passwords;
    private final ResetLinks links;
    private final SignIn signIn;

    PasswordController(Passwords passwords, ResetLinks links, SignIn signIn) {
        this.passwords = passwords;
        this.links = links;
        this.signIn = signIn;
    }

    @GetMapping("/account")
    String account(@ModelAttribute("form") PasswordForm form) {
        return "accounts/account";
    }

    @PostMapping("/account")
    String change(
            @AuthenticationPrincipal Account viewer,
            @ModelAttribute("form") PasswordForm form,
            BindingResult errors,
            HttpServletRequest request,
            HttpServletResponse response,
            RedirectAttributes redirect) {
        signIn.check(viewer.login(), Objects.toString(form.current(), ""), "current", errors, request, response)
                .ifPresent(account -> signIn.confirm(account, request, response));
        Optional<String> hash = passwords.hashIfAcceptable(form.password(), form.repeated(), viewer.login(), errors);
        if (hash.isEmpty()) {
            return "accounts/account";
        }
        passwords.change(viewer, hash.get());
        signIn.enter(viewer, request, response);
        Notice.success(redirect, "account.password.changed");
        return "redirect:/account";
    }

    @GetMapping("/reset/{token}")
    String resetForm(@PathVariable String token, @ModelAttribute("form") PasswordForm form, Model model) {
        model.addAttribute("owner", links.ownerOf(token));
        return "accounts/reset";
    }

    @PostMapping("/reset/{token}")
    String reset(
            @PathVariable String token,
            @ModelAttribute("form") PasswordForm form,
            BindingResult errors,
            Model model,
            HttpServletRequest request,
            HttpServletResponse response,
            RedirectAttributes redirect) {
        Account owner = links.ownerOf(token);
        Optional<String> hash = passwords.hashIfAcceptable(form.password(), form.repeated(), owner.login(), errors);
        if (hash.isEmpty()) {
            model.addAttribute("owner", owner);
            return "accounts/reset";
        }
        links.useUp(token);
        passwords.change(owner, hash.get());
        signIn.enter(owner, request, response);
        Notice.success(redirect, "account.password.changed");
        return "redirect:/";
    }
}
