package org.hyperstat.app.identity.accounts;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import java.util.Objects;
import java.util.Optional;
import org.hyperstat.app.platform.web.CurrentPage;
import org.hyperstat.db.accounts.Account;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
class LoginController {
    record LoginForm(
            @NotBlank String username,
            @NotEmpty String password,
            @Nullable String next) {}

    private final SignIn signIn;

    LoginController(SignIn signIn) {
        this.signIn = signIn;
    }

    @GetMapping("/login")
    String form(@ModelAttribute("form") LoginForm form) {
        return "accounts/login";
    }

    @PostMapping("/login")
    String signIn(
            @Valid @ModelAttribute("form") LoginForm form,
            BindingResult errors,
            HttpServletRequest request,
            HttpServletResponse response) {
        Optional<Account> account = errors.hasErrors()
                ? Optional.empty()
                : signIn.check(form.username(), form.password(), "password", errors, request, response);
        if (account.isEmpty()) {
            return "accounts/login";
        }
        signIn.enter(account.get(), request, response);
        return "redirect:" + CurrentPage.local(Objects.toString(form.next(), "/"));
    }
}
