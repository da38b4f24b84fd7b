package org.hyperstat.app.identity.admin;

import org.hyperstat.app.platform.forms.FormSubject;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.accounts.Accounts;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What the page of an account changes, so that an old tab cannot overwrite it unnoticed. */
@Configuration(proxyBeanMethods = false)
class AccountSubjects {
    @Bean
    FormSubject privilegeSubject(Accounts accounts) {
        return FormSubject.at(
                "/admin/accounts/{id}/privilege",
                address ->
                        accounts.find(address.id("id")).map(Account::privilege).orElseThrow(Refusal::notFound));
    }

    @Bean
    FormSubject accountNameSubject(Accounts accounts) {
        return FormSubject.at(
                "/admin/accounts/{id}/rename",
                address -> accounts.find(address.id("id")).map(NameForm::of).orElseThrow(Refusal::notFound));
    }
}
