package org.hyperstat.app.identity.accounts;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.hyperstat.db.accounts.Privilege;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.validation.Errors;

/** Makes and renames accounts from forms. What is wrong with a form is put at its fields, and no account is made. */
@Component
public final class Registration {
    /** No spaces and nothing invisible, so that two logins that look alike are alike. */
    private static final Pattern LOGIN = Pattern.compile("[\\p{L}\\p{N}@._+'-]{2,254}");

    private final Accounts accounts;
    private final Passwords passwords;
    private final TransactionTemplate transaction;

    Registration(Accounts accounts, Passwords passwords, TransactionTemplate transaction) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.transaction = transaction;
    }

    /** The account stays only if {@code admission}, which runs in the same transaction, does not throw. */
    public Optional<Account> register(
            NewAccount form, Errors errors, Privilege privilege, Consumer<Account> admission) {
        String login = checkedLogin(form.username(), errors);
        return passwords
                .hashIfAcceptable(form.password(), form.repeated(), login, errors)
                .flatMap(hash -> create(errors, () -> {
                    Account account = accounts.create(login, form.name().strip(), privilege, hash);
                    admission.accept(account);
                    return account;
                }));
    }

    /** An account whose owner will choose the password through a reset link. */
    public Optional<Account> prepare(String name, @Nullable String username, Privilege privilege, Errors errors) {
        String login = checkedLogin(username, errors);
        return errors.hasErrors()
                ? Optional.empty()
                : create(errors, () -> accounts.create(login, name.strip(), privilege, null));
    }

    /** Gives an account another name and login. Its password and its sessions stay. */
    public void rename(Account account, String name, @Nullable String username, Errors errors) {
        boolean sameLogin = account.login().equals(Account.normalLogin(Objects.toString(username, "")));
        String login = sameLogin ? account.login() : checkedLogin(username, errors);
        if (!errors.hasErrors()) {
            try {
                accounts.rename(account.id(), login, name);
            } catch (DuplicateKeyException takenMeanwhile) {
                errors.rejectValue("username", "account.login.taken");
            }
        }
    }

    private String checkedLogin(@Nullable String typed, Errors errors) {
        String login = Account.normalLogin(Objects.toString(typed, ""));
        if (!LOGIN.matcher(login).matches()) {
            errors.rejectValue("username", "account.login.malformed");
        } else if (accounts.findByLogin(login).isPresent()) {
            errors.rejectValue("username", "account.login.taken");
        }
        return login;
    }

    private Optional<Account> create(Errors errors, Supplier<Account> creation) {
        try {
            return Optional.ofNullable(transaction.execute(status -> creation.get()));
        } catch (DuplicateKeyException takenMeanwhile) {
            errors.rejectValue("username", "account.login.taken");
            return Optional.empty();
        }
    }
}
