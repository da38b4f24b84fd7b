package org.hyperstat.app.identity.access;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.db.accounts.Account;
import org.hyperstat.db.courses.Membership;
import org.hyperstat.db.courses.Memberships;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Enforces {@link Admits}, and hands handlers their {@link CourseAccess} . */
@Component
final class CourseGuard implements HandlerInterceptor, HandlerMethodArgumentResolver, WebMvcConfigurer {
    /** The names under which templates know the course and the signed-in account. */
    private static final String ACCESS = "access";

    private static final String VIEWER = "viewer";

    private final Memberships memberships;

    CourseGuard(Memberships memberships) {

        this.memberships = memberships;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).excludePathPatterns(SecurityRules.ASSETS);
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        Optional<Account> viewer = AccountAuthentication.current();
        viewer.ifPresent(account -> request.setAttribute(VIEWER, account));
        if (handler instanceof HandlerMethod method
                && request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE) instanceof String pattern) {
            Admits admits = method.hasMethodAnnotation(Admits.class)
                    ? method.getMethodAnnotation(Admits.class)
                    : method.getBeanType().getAnnotation(Admits.class);
            if (admits != null) {
                admit(request, viewer.orElseThrow(Refusal::notFound), admits.value());
            } else if (pattern.startsWith("/courses/{")) {
                throw new IllegalStateException(method + " does not say whom it @Admits");
            }
        }
        return true;
    }

    private void admit(HttpServletRequest request, Account viewer, Audience audience) {
        Map<?, ?> variables = (Map<?, ?>) request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
        String course = String.valueOf(variables.get("course"));
        if (!course.matches("\\d{1,18}")) {
            throw Refusal.notFound();
        }
        Membership membership =
                memberships.find(Long.parseLong(course), viewer.id()).orElseThrow(Refusal::notFound);
        request.setAttribute(ACCESS, new CourseAccess(viewer, membership));
        if (!audience.includes(membership.role())) {
            throw Refusal.forbidden();
        }
        if (membership.course().archived() && !ArchivedCourses.allow(request)) {
            throw Refusal.conflict("course.archived.readOnly");
        }
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == CourseAccess.class;
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        return request.getAttribute(ACCESS, RequestAttributes.SCOPE_REQUEST);
    }
}
