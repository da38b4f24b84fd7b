package org.hyperstat.app.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.selenium.AxeBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.hyperstat.db.accounts.Account;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A person at the shared browser. */
public final class Browser {
    private static final int DESKTOP = 1280;
    private static final int PHONE = 375;
    private static final List<String> WCAG_21_AA = List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "best-practice");

    private final ChromeDriver driver = Chromium.shared();
    private final String site;

    /** Starts without cookies, at the width of a desktop. */
    public Browser(String site) {
        this.site = site;
        forgetCookies();
        driver.executeCdpCommand("Storage.clearDataForOrigin", Map.of("origin", site, "storageTypes", "local_storage"));
        driver.manage().logs().get(LogType.BROWSER);
        resize(DESKTOP);
    }

    public ChromeDriver driver() {
        return driver;
    }

    public void forgetCookies() {
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
    }

    public void open(String path) {
        driver.get(path.startsWith(site) ? path : site + path);
    }

    /** The path and query of the page that is open. */
    public String path() {
        return driver.getCurrentUrl().substring(site.length());
    }

    public void signIn(Account account) {
        signIn(account.login(), Fixtures.PASSWORD);
    }

    public void signIn(String login, String password) {
        open("/login");
        type("username", login);
        type("password", password);
        press("main form button");
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    public List<WebElement> findAll(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** The words of the page, without its navigation. */
    public String text() {
        return find("main").getText();
    }

    /** Replaces the content of the field with that name. */
    public void type(String name, String text) {
        WebElement field = driver.findElement(By.name(name));
        field.clear();
        field.sendKeys(text);
    }

    public void choose(String name, String value) {
        new Select(driver.findElement(By.name(name))).selectByValue(value);
    }

    /** Clicks the link or button with those words, and waits for the page that it leads to. */
    public void click(String words) {
        leaveBy(driver.findElement(By.xpath("//*[self::a or self::button][normalize-space()=\"" + words + "\"]")));
    }

    /** Clicks the element that the selector finds, and waits for the page that it leads to. */
    public void press(String selector) {
        leaveBy(find(selector));
    }

    private void leaveBy(WebElement element) {
        driver.executeScript("window.left = true");
        element.click();
        await(() ->
                Boolean.TRUE.equals(driver.executeScript("return !window.left && document.readyState === 'complete'")));
    }

    public void await(BooleanSupplier condition) {
        new WebDriverWait(driver, Duration.ofSeconds(60), Duration.ofMillis(50))
                .ignoring(WebDriverException.class)
                .until(unused -> condition.getAsBoolean());
    }

    /**
     * Fails if axe finds a violation, a text is untranslated, a script or the content security policy has complained,
     * or the page is wider than a phone. With {@code -Dscreenshots=FOLDER} it also saves the page at both widths.
     */
    @SuppressWarnings("deprecation") // Without the legacy mode, axe opens a new window for each page.
    public void check(String name) {
        screenshot(name + "-" + DESKTOP);
        resize(PHONE);
        screenshot(name + "-" + PHONE);
        Object width = driver.executeScript("return document.documentElement.scrollWidth");
        resize(DESKTOP);
        assertThat(((Number) width).intValue())
                .as("width of %s on a phone", name)
                .isLessThanOrEqualTo(PHONE);
        assertThat(driver.getPageSource())
                .as("untranslated text in %s", name)
                .doesNotContainPattern("\\?\\?[\\w.-]+_(en|de)\\?\\?");
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
                .extracting(LogEntry::getMessage)
                .as("the console of %s", name)
                .allMatch(message -> message.contains("Failed to load resource"));
        Results results = new AxeBuilder()
                .withTags(WCAG_21_AA)
                .disableIframeTesting()
                .setLegacyMode(true)
                .analyze(driver);
        assertThat(results.isErrored())
                .as("axe failed: %s", results.getErrorMessage())
                .isFalse();
        assertThat(results.getViolations().stream()
                        .flatMap(rule -> rule.getNodes().stream()
                                .map(node -> rule.getId() + ": " + node.getHtml() + " " + node.getFailureSummary())))
                .as("axe on %s", name)
                .isEmpty();
    }

    private void resize(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    }

    private void screenshot(String name) {
        String folder = System.getProperty("screenshots");
        if (folder == null) {
            return;
        }
        Object page = driver.executeScript(
                "const e = document.documentElement; return {x: 0, y: 0, width: e.scrollWidth, height: e.scrollHeight, scale: 1}");
        Object png = driver.executeCdpCommand(
                        "Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", page))
                .get("data");
        try {
            Files.write(
                    Files.createDirectories(Path.of(folder)).resolve(name + ".png"),
                    Base64.getDecoder().decode(png.toString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
