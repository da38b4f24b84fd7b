package org.hyperstat.app.work.practice;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import org.hyperstat.app.identity.access.AccountAuthentication;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.ModelAndViewDefiningException;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Every practice page solves a structure, and anyone may ask for one. Past the limit, a page offers to send the form again. */
@Component
final class RateLimit implements HandlerInterceptor, WebMvcConfigurer {
    private final PracticeQuotas quotas;

    RateLimit(Clock clock) {
        quotas = new PracticeQuotas(clock);
    }

    /** Last, so that its page has the layout's values. The reading of a field solves nothing, and exams need it. */
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this)
                .addPathPatterns("/practice/**")
                .excludePathPatterns("/practice/reading")
                .order(Ordered.LOWEST_PRECEDENCE);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws ModelAndViewDefiningException {
        Duration wait = AccountAuthentication.current()
                .map(account -> quotas.takeForAccount(account.id()))
                .orElseGet(() -> quotas.takeForAddress(request.getRemoteAddr()));
        if (wait.isZero()) {
            return true;
        }
        response.setHeader(
                HttpHeaders.RETRY_AFTER,
                Long.toString(wait.plusSeconds(1).minusNanos(1).toSeconds()));
        boolean posted = request.getMethod().equals("POST");
        throw new ModelAndViewDefiningException(new ModelAndView(
                "practice/busy",
                Map.of("address", request.getRequestURI(), "posted", posted, "fields", request.getParameterMap()),
                HttpStatus.TOO_MANY_REQUESTS));
    }
}
