package org.hyperstat.app.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.core.Ordered;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Gives every request its {@link CurrentPage}, before anything can refuse it, and remembers a change of language. */
@Component
final class CurrentPageInterceptor implements HandlerInterceptor, WebMvcConfigurer {
    private final Languages languages;
    private final Stylesheet stylesheet;
    private final Assets assets;

    CurrentPageInterceptor(Languages languages, Stylesheet stylesheet, Assets assets) {
        this.languages = languages;
        this.stylesheet = stylesheet;
        this.assets = assets;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).order(Ordered.HIGHEST_PRECEDENCE);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        languages.asked(request).ifPresent(language -> languages.setLocale(request, response, language));
        request.setAttribute(
                "currentPage",
                new CurrentPage(request, languages.resolveLocale(request), stylesheet.address(), assets));
        return true;
    }
}
