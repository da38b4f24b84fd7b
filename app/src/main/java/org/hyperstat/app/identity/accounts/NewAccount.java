package org.hyperstat.app.identity.accounts;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/** The fields of the fragment {@code accounts/fields :: newAccount}. {@link Registration} checks the login and password. */
public record NewAccount(
        @NotBlank @Size(max = 200) String name,
        @Nullable String username,
        @Nullable String password,
        @Nullable String repeated) {
    public static NewAccount suggested(String name, String username) {
        return new NewAccount(name, username, null, null);
    }
}
