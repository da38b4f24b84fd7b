package org.hyperstat.app.testing;

import org.junit.jupiter.api.BeforeEach;

/** The running app and a real browser. Without Chromium these tests fail; they are never skipped. */
public abstract class BrowserTest extends AppTest {
    protected Browser browser;

    @BeforeEach
    void openBrowser() {
        browser = new Browser(site());
    }
}
