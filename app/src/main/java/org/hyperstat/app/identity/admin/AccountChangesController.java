package org.hyperstat.app.identity.admin;

import jakarta.validation.Valid;
import java.util.Objects;
import org.hyperstat.app.identity.accounts.Registration;
import org.hyperstat.app.platform.web.Notice;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.courses.Memberships;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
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

/** Renaming and deleting an account. */
@Controller
@RequestMapping("/admin/accounts/{id}")
class AccountChangesController {
    private static final Logger LOG = LoggerFactory.getLogger(AccountChangesController.class);

    private final Accounts accounts;
    private final Memberships memberships;
    private final Registration registration;
    private final AccountDeletion deletion;

    AccountChangesController(
            Accounts accounts, Memberships memberships, Registration registration, AccountDeletion deletion) {
        this.accounts = accounts;
        this.memberships = memberships;
        this.registration = registration;
        this.deletion = deletion;
    }

    /** The login is typed, so that no slip of the mouse deletes an account. */
    record DeletionForm(@Nullable String login) {}

    @GetMapping("/rename")
    String askForNames(@PathVariable long id, Model model) {
        Account account = find(id);
        model.addAttribute("account", account).addAttribute("form", NameForm.of(account));
        return "admin/rename-account";
    }

    @PostMapping("/rename")
    String rename(
            @AuthenticationPrincipal Account viewer,
            @PathVariable long id,
            @Valid @ModelAttribute("form") NameForm form,
            BindingResult errors,
            Model model,
            RedirectAttributes redirect) {
        Account account = find(id);
        registration.rename(account, form.name(), form.username(), errors);
        if (errors.hasErrors()) {
            model.addAttribute("account", account);
            return "admin/rename-account";
        }
        LOG.info("Account {} renamed account {}", viewer.id(), id);
        Notice.success(redirect, "admin.rename.done", account.name(), account.login());
        return "redirect:/admin/accounts/" + id;
    }

    @GetMapping("/delete")
    String askToDelete(@PathVariable long id, @ModelAttribute("form") DeletionForm form, Model model) {
        Account account = find(id);
        model.addAttribute("account", account)
                .addAttribute("memberships", memberships.of(id))
                .addAttribute("ledAlone", deletion.coursesLedAloneBy(account));
        return "admin/delete-account";
    }

    @PostMapping("/delete")
    String delete(
            @AuthenticationPrincipal Account viewer,
            @PathVariable long id,
            @ModelAttribute("form") DeletionForm form,
            BindingResult errors,
            Model model,
            RedirectAttributes redirect) {
        Account account = find(id);
        if (!Account.normalLogin(Objects.toString(form.login(), "")).equals(account.login())) {
            errors.rejectValue("login", "admin.delete.wrongLogin");
            return askToDelete(id, form, model);
        }
        deletion.delete(account, viewer);
        Notice.success(redirect, "admin.delete.done");
        return "redirect:/admin/accounts";
    }

    private Account find(long id) {
        return accounts.find(id).orElseThrow(Refusal::notFound);
    }
}
