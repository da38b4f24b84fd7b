package org.hyperstat.app.platform.forms;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.webmvc.autoconfigure.WebMvcRegistrations;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ServletInvocableHandlerMethod;

/** Lets a {@link StaleForm} refuse itself after its fields are bound and before its handler runs. No interceptor can. */
@Component
final class StaleFormRefuser implements WebMvcRegistrations {
    @Override
    public RequestMappingHandlerAdapter getRequestMappingHandlerAdapter() {
        return new RequestMappingHandlerAdapter() {
            @Override
            protected ServletInvocableHandlerMethod createInvocableHandlerMethod(HandlerMethod handler) {
                return new Invocation(handler);
            }
        };
    }

    private static final class Invocation extends ServletInvocableHandlerMethod {
        Invocation(HandlerMethod handler) {
            super(handler);
        }

        @Override
        protected @Nullable Object[] getMethodArgumentValues(
                NativeWebRequest web, @Nullable ModelAndViewContainer container, @Nullable Object... provided)
                throws Exception {
            @Nullable Object[] arguments = super.getMethodArgumentValues(web, container, provided);
            if (web.getNativeRequest() instanceof HttpServletRequest request
                    && request.getDispatcherType() == DispatcherType.REQUEST) {
                StaleForm.of(request).ifPresent(stale -> stale.refuse(arguments, request));
            }
            return arguments;
        }
    }
}
