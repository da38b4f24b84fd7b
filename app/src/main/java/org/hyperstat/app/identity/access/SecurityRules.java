package org.hyperstat.app.identity.access;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.hyperstat.app.platform.forms.SendOnce;
import org.hyperstat.app.platform.web.ContentPolicy;
import org.hyperstat.app.platform.web.CurrentPage;
import org.hyperstat.app.platform.web.ErrorPages;
import org.hyperstat.app.platform.web.KeptForm;
import org.hyperstat.db.accounts.Account;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfException;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.security.web.savedrequest.NullRequestCache;

/** What is public, what is the administrator's, and that all else needs an account. Courses are {@link CourseGuard}'s. */
@Configuration(proxyBeanMethods = false)
class SecurityRules {
    static final List<String> ASSETS = List.of("/site.css", "/js/**", "/images/**", "/webjars/**", "/favicon.ico");

    private static final String[] PUBLIC = {
        "/", "/login", "/practice/**", "/setup/*", "/invitation/*", "/reset/*", "/join/**", "/actuator/health/**"
    };

    private final Sessions sessions;
    private final MetricsTokens metricsTokens;

    SecurityRules(Sessions sessions, MetricsTokens metricsTokens) {
        this.sessions = sessions;
        this.metricsTokens = metricsTokens;
    }

    @Bean
    SecurityFilterChain filters(HttpSecurity http, SendOnce sendOnce) {
        return http.authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers("/courses/**")
                        .authenticated()
                        .requestMatchers(ASSETS.toArray(String[]::new))
                        .permitAll()
                        .requestMatchers(PUBLIC)
                        .permitAll()
                        .requestMatchers("/actuator/prometheus")
                        .access((authentication, context) ->
                                new AuthorizationDecision(mayReadMetrics(context.getRequest())))
                        .requestMatchers("/admin/**", "/actuator/**")
                        .hasAuthority(AccountAuthentication.ADMINISTRATOR)
                        .anyRequest()
                        .authenticated())
                // The token is in a cookie and outlives the session, so an open form can be sent after signing in
                // again.
                .csrf(csrf -> csrf.csrfTokenRepository(new CookieCsrfTokenRepository())
                        .ignoringRequestMatchers("/practice/**"))
                .addFilterAfter(new CrossSiteFormFilter(), CsrfFilter.class)
                .addFilterAfter(sendOnce.filter(), CrossSiteFormFilter.class)
                .headers(headers -> headers.contentSecurityPolicy(
                                policy -> policy.policyDirectives(ContentPolicy.DIRECTIVES))
                        // Other hosts below this name are not ours to bind to HTTPS.
                        .httpStrictTransportSecurity(strict -> strict.includeSubDomains(false))
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN)))
                .securityContext(context -> context.securityContextRepository(sessions))
                .requestCache(cache -> cache.requestCache(new NullRequestCache()))
                .logout(logout -> logout.logoutSuccessUrl("/"))
                .exceptionHandling(failures -> failures.authenticationEntryPoint(
                                (request, response, cause) -> askToSignIn(request, response))
                        .accessDeniedHandler(SecurityRules::forbid))
                .build();
    }

    /** Timing each filter of each request costs more than most of the filters. */
    @Bean
    static SecurityObservationSettings unobserved() {
        return SecurityObservationSettings.noObservations();
    }

    @Bean
    static PasswordEncoder passwordEncoder() {
        return PasswordEncoderFactories.createDelegatingPasswordEncoder();
    }

    private boolean mayReadMetrics(HttpServletRequest request) {
        return metricsTokens
                .owner(authorization(request))
                .or(AccountAuthentication::current)
                .filter(Account::isAdministrator)
                .isPresent();
    }

    private static String authorization(HttpServletRequest request) {
        return Objects.toString(request.getHeader(HttpHeaders.AUTHORIZATION), "");
    }

    /** Answers someone who is signed in but lacks the right, and any form that lacks its token. */
    private static void forbid(HttpServletRequest request, HttpServletResponse response, RuntimeException cause)
            throws IOException {
        if (cause instanceof CsrfException) {
            if (request.getRequestURI().equals("/logout")
                    && AccountAuthentication.current().isEmpty()) {
                // The second click, after the first has ended the token along with the session.
                response.sendRedirect("/");
                return;
            }
            request.setAttribute(ErrorPages.ADVICE, "error.staleForm");
            // Another site's form must not be offered with a valid token.
            if (CrossSiteFormFilter.isFromThisSite(request)) {
                KeptForm.offer(request, KeptForm.Cause.OLD_PAGE);
            }
        }
        response.sendError(HttpServletResponse.SC_FORBIDDEN);
    }

    /** Only a GET is sent to the sign-in page. A redirect would drop what a form carries, and mislead a script. */
    private static void askToSignIn(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (request.getMethod().equals("GET") && !authorization(request).startsWith(MetricsTokens.SCHEME)) {
            response.sendRedirect(
                    "/login?next=" + URLEncoder.encode(CurrentPage.addressOf(request), StandardCharsets.UTF_8));
        } else {
            KeptForm.offer(request, KeptForm.Cause.SIGNED_OUT);
            response.sendError(HttpServletResponse.SC_UNAUTHORIZED);
        }
    }
}
