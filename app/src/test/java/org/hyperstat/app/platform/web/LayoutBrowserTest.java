package org.hyperstat.app.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyperstat.app.testing.BrowserTest;
import org.hyperstat.app.testing.TestCourse;
import org.junit.jupiter.api.Test;

class LayoutBrowserTest extends BrowserTest {
    @Test
    void aVisitorSwitchesToGermanAndSignsIn() {
        TestCourse course = fixtures.course();
        browser.open("/");
        browser.check("welcome");
        browser.click("Deutsch");
        browser.signIn(course.student().login(), "not the password");
        assertThat(browser.text()).contains("Passwort");
        assertThat(browser.find("#username").getDomProperty("value"))
                .isEqualTo(course.student().login());
        browser.check("login-de");
        browser.signIn(course.student());
        assertThat(browser.text()).contains("Meine Kurse", "Structural Analysis II");
        browser.check("home-de");
        browser.open("/courses/0");
        assertThat(browser.text()).contains("Seite nicht gefunden");
        browser.check("not-found-de");
        browser.click("Abmelden");
        assertThat(browser.findAll("a[href='/account']")).isEmpty();
    }
}
