package org.hyperstat.grader;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs a contract test on the {@link Sample} of each family and revision. {@code -Dfamily=REGEX} picks families and {@code -Dseeds=N} sets
 * the seeds for each level. The example templates take part under their file names; {@code -Dtemplates=DIR} takes others.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedClass(name = "{0}")
@MethodSource("org.hyperstat.grader.Sample#all")
@interface ForEveryFamily {}
