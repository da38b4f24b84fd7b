package org.hyperstat.app.identity.access;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says who may call a handler under {@code /courses/{course}}; one without it, on itself or its class, admits nobody.
 * Other members of the course get 403, and strangers 404. The handler can take a {@link CourseAccess}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Admits {
    Audience value();
}
