package org.hyperstat.app.identity.admin;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.hyperstat.db.accounts.Account;
import org.jspecify.annotations.Nullable;

record NameForm(
        @NotBlank @Size(max = 200) String name, @Nullable String username) {
    static NameForm of(Account account) {
        return new NameForm(account.name(), account.login());
    }
}
