package org.hyperstat.app.platform.jobs;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import org.hyperstat.app.platform.web.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Sends uploads and {@link Heavy} handlers through their lane. An uploaded file waits on the disk meanwhile. */
@Component
final class HeavyRequests implements HandlerInterceptor, WebMvcConfigurer {
    private static final String TURN = HeavyRequests.class.getName();

    /** After the check of who may use the handler, so that nobody else can take a place. */
    private static final int ORDER = 1;

    private final Lane lane;

    HeavyRequests(Lanes lanes) {
        lane = lanes.heavy();
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).order(ORDER);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod method && isHeavy(method)) {
            request.setAttribute(TURN, lane.enter().orElseThrow(() -> Refusal.busy("error.busy.advice")));
        }
        return true;
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        if (request.getAttribute(TURN) instanceof Lane.Turn turn) {
            request.removeAttribute(TURN);
            turn.close();
        }
    }

    private static boolean isHeavy(HandlerMethod method) {
        return method.hasMethodAnnotation(Heavy.class)
                || Arrays.stream(method.getMethodParameters())
                        .anyMatch(parameter -> parameter.getParameterType() == MultipartFile.class);
    }
}
