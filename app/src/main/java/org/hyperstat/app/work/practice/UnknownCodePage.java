package org.hyperstat.app.work.practice;

import org.hyperstat.app.sheet.OptionFields;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.servlet.ModelAndView;

/** Shows what is wrong with a code, and where to go from there. */
@ControllerAdvice(basePackageClasses = UnknownCodePage.class)
class UnknownCodePage {
    @ExceptionHandler
    ModelAndView explain(UnknownCode unknown) {
        return new ModelAndView("practice/unknown", HttpStatus.NOT_FOUND)
                .addObject("cause", unknown.cause.name())
                .addObject("typed", unknown.typed)
                .addObject("nearest", unknown.nearest)
                .addObject(
                        "offered",
                        unknown.cause == UnknownCode.Cause.OPTION && unknown.nearest != null
                                ? OptionFields.of(unknown.nearest, Options.DEFAULT)
                                : null)
                .addObject("levels", Family.LEVELS);
    }
}
