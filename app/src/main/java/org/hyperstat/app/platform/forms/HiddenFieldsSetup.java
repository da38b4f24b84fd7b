package org.hyperstat.app.platform.forms;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.support.RequestDataValueProcessor;

/** Puts {@link HiddenFields} around Spring Security's processor, since Spring MVC asks only one. */
@Component
final class HiddenFieldsSetup implements BeanPostProcessor {
    private final ObjectProvider<StaleCheck> staleCheck;

    HiddenFieldsSetup(ObjectProvider<StaleCheck> staleCheck) {
        this.staleCheck = staleCheck;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        return bean instanceof RequestDataValueProcessor csrf
                ? new HiddenFields(csrf, SingletonSupplier.of(() -> staleCheck.getObject())::obtain)
                : bean;
    }
}
