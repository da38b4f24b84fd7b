package org.hyperstat.app.identity.admin;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.Optional;
import org.hyperstat.app.identity.accounts.Registration;
import org.hyperstat.app.identity.accounts.ResetLinks;
import org.hyperstat.app.identity.accounts.SignInThrottle;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Paging;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.accounts.Privilege;
import org.hyperstat.db.courses.Memberships;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class AccountsController {
    record AccountForm(
            @NotBlank @Size(max = 200) String name,
            @Nullable String username,
            @NotNull Privilege privilege) {}

    private final Accounts accounts;
    private final Memberships memberships;
    private final Registration registration;
    private final ResetLinks resetLinks;
    private final SignInThrottle throttle;

    AccountsController(
            Accounts accounts,
            Memberships memberships,
            Registration registration,
            ResetLinks resetLinks,
            SignInThrottle throttle) {
        this.accounts = accounts;
        this.memberships = memberships;
        this.registration = registration;
        this.resetLinks = resetLinks;
        this.throttle = throttle;
    }

    @GetMapping("/admin")
    String start() {
        return "redirect:/admin/accounts";
    }

    @GetMapping("/admin/accounts")
    String list(@RequestParam(defaultValue = "") String q, @RequestParam(defaultValue = "1") int page, Model model) {
        Paging paging = Paging.of(page, accounts.count(q));
        model.addAttribute("q", q)
                .addAttribute("paging", paging)
                .addAttribute("accounts", accounts.search(q, paging.offset(), paging.size()));
        return "admin/accounts";
    }

    @GetMapping("/admin/accounts/new")
    String blank(Model model) {
        model.addAttribute("form", new AccountForm("", "", Privilege.CREATE_COURSES));
        return "admin/new-account";
    }

    @PostMapping("/admin/accounts/new")
    String create(
            @AuthenticationPrincipal Account viewer,
            @Valid @ModelAttribute("form") AccountForm form,
            BindingResult errors,
            RedirectAttributes redirect) {
        Optional<Account> account = registration.prepare(form.name(), form.username(), form.privilege(), errors);
        if (account.isEmpty()) {
            return "admin/new-account";
        }
        resetLinks.issue(viewer, account.get(), redirect);
        return pageOf(account.get());
    }

    @GetMapping("/admin/accounts/{id}")
    String show(@PathVariable long id, Model model) {
        Account account = find(id);
        model.addAttribute("account", account)
                .addAttribute("memberships", memberships.of(id))
                .addAttribute("wrongGuesses", throttle.wrongGuesses(account));
        return "admin/account";
    }

    /** Nobody changes their own, so the last administrator cannot step down by mistake. */
    @PostMapping("/admin/accounts/{id}/privilege")
    String grant(
            @AuthenticationPrincipal Account viewer,
            @PathVariable long id,
            @RequestParam Privilege privilege,
            RedirectAttributes redirect) {
        Account account = find(id);
        if (id == viewer.id()) {
            Notice.problem(redirect, "admin.ownPrivilege");
        } else {
            accounts.setPrivilege(id, privilege);
            Notice.success(redirect, "admin.privilege.saved", account.name());
        }
        return pageOf(account);
    }

    @PostMapping("/admin/accounts/{id}/reset")
    String reset(@AuthenticationPrincipal Account viewer, @PathVariable long id, RedirectAttributes redirect) {
        Account account = find(id);
        resetLinks.issue(viewer, account, redirect);
        return pageOf(account);
    }

    @PostMapping("/admin/accounts/{id}/unlock")
    String unlock(@PathVariable long id, RedirectAttributes redirect) {
        Account account = find(id);
        throttle.unlock(account);
        Notice.success(redirect, "account.unlocked", account.name());
        return pageOf(account);
    }

    private Account find(long id) {
        return accounts.find(id).orElseThrow(Refusal::notFound);
    }

    private static String pageOf(Account account) {
        return "redirect:/admin/accounts/" + account.id();
    }
}
