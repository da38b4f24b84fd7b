package org.hyperstat.app.identity.accounts;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.util.Optional;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Privilege;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@RequestMapping("/setup/{token}")
class SetupController {
    private final SetupLink link;
    private final Registration registration;
    private final SignIn signIn;

    SetupController(SetupLink link, Registration registration, SignIn signIn) {
        this.link = link;
        this.registration = registration;
        this.signIn = signIn;
    }

    @GetMapping
    String form(@PathVariable String token, @ModelAttribute("form") NewAccount form) {
        link.check(token);
        return "accounts/setup";
    }

    @PostMapping
    String create(
            @PathVariable String token,
            @Valid @ModelAttribute("form") NewAccount form,
            BindingResult errors,
            HttpServletRequest request,
            HttpServletResponse response) {
        link.check(token);
        Optional<Account> account =
                registration.register(form, errors, Privilege.ADMINISTER, created -> link.useUp(token));
        if (account.isEmpty()) {
            return "accounts/setup";
        }
        signIn.enter(account.get(), request, response);
        return "redirect:/";
    }
}
