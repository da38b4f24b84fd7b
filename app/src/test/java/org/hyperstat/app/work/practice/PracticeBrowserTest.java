package org.hyperstat.app.work.practice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hyperstat.app.testing.BrowserTest;
import org.hyperstat.app.testing.SampleFrame;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.DiagramStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.RedundantsStep;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Place;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;

class PracticeBrowserTest extends BrowserTest {
    private static final SampleFrame FRAME = SampleFrame.TWICE_INDETERMINATE;
    private static final String CHOICE = FRAME.choosing().id();
    private static final DiagramStep MOMENTS = SampleFrame.first(FRAME.exercise(), DiagramStep.class);
    private static final String CHECK_ALL = "Check all answers";
    private static final int MAX_TABS = 200;

    @AfterEach
    void allowScripts() {
        scripts(true);
    }

    @Test
    void theCatalogueAndTheMethodLeadToAnExercise() {
        browser.open("/practice");
        browser.check("practice-catalogue");
        browser.press("[data-family=force-frame] > p > a:not(.button)");
        browser.check("practice-method");
        browser.press(".levels a");
        assertThat(browser.path()).startsWith("/practice/force-frame-1");

        browser.open("/practice/force-frme-1a-1");
        browser.check("practice-unknown");
    }

    @Test
    void practiceWorksWithoutScripts() {
        scripts(false);
        browser.open(FRAME.path());
        assertThat(browser.find(".picker").isDisplayed()).isFalse();
        browser.type("X_1", "kept");
        browser.find(".candidates summary").click();
        for (Redundant redundant : FRAME.otherChoice()) {
            browser.press(".candidates [data-release='" + redundant + "']");
        }
        assertThat(valueOf("X_1")).isEqualTo("kept");
        assertThat(browser.findAll("[data-step^=X_]")).hasSize(2);

        Exercise own = FRAME.workedFor(FRAME.otherChoice());
        browser.type("X_1", own.keys().text("X_1"));
        browser.click(CHECK_ALL);
        assertThat(List.of(verdictOf(CHOICE), verdictOf("X_1"), verdictOf("X_2")))
                .containsExactly("correct", "correct", "blank");

        browser.click("Worked solution");
        assertThat(browser.find("[data-step=X_1] .given").getText())
                .isEqualTo(own.keys().text("X_1"));
    }

    @Test
    void aFrameIsSolvedWithAPrimarySystemPickedOnTheDrawing() {
        browser.open(FRAME.path());
        browser.check("practice-blank");
        browser.type("X_3", "left over");
        List<Redundant> picked = FRAME.otherChoice();
        picked.forEach(this::pick);
        order("REVERSE", picked.get(1));
        order("RAISE", picked.get(1));
        List<Redundant> choice = List.of(picked.get(1).opposite(), picked.get(0));
        assertThat(valueOf(CHOICE)).isEqualTo(RedundantsStep.write(choice));
        assertThat(browser.findAll(".picker [aria-checked=true]")).hasSize(2);
        assertThat(browser.findAll("[data-follows] svg")).isNotEmpty();
        assertThat(browser.findAll("[data-step^=X_]")).hasSize(2);

        fill(FRAME.workedFor(choice).keys());
        browser.click(CHECK_ALL);
        assertThat(browser.findAll("[data-step]:not([data-verdict=correct])")).isEmpty();
        assertThat(valueOf("X_3")).isEqualTo("left over");
        browser.check("practice-solved");

        browser.click("Deutsch");
        assertThat(verdictOf("X_1")).isEqualTo("correct");
        browser.click("Musterlösung");
        browser.check("practice-solution");
    }

    @Test
    void aUnitStateIsDrawnAndOutlastsAChangeOfChoiceAndOfDepth() {
        browser.open("/practice/force-beam-1a-1-full");
        browser.type("degree", "1");
        String ordinate = "state_1_M.1.start";
        pick(Redundant.of(Quantity.atSection("AB", Component.M, Place.END)));

        show(handle(ordinate)).sendKeys(Keys.chord(Keys.SHIFT, Keys.ARROW_DOWN));
        assertThat(valueOf(ordinate)).as("a large step of a pure number").isEqualTo("0.1");
        order("REVERSE", Redundant.of(Quantity.atSection("AB", Component.M, Place.END)));
        assertThat(valueOf(ordinate)).isEqualTo("0.1");
        browser.check("practice-full");

        browser.click("Steps");
        assertThat(browser.path()).isEqualTo("/practice/force-beam-1a-1");
        assertThat(browser.findAll("[data-verdict]")).isEmpty();
        browser.click("Full");
        assertThat(List.of(valueOf("degree"), valueOf(ordinate))).containsExactly("1", "0.1");
    }

    @Test
    void anOptionIsPickedAndMarked() {
        Variant variant = Catalogue.variant(Catalogue.family("stability").orElseThrow(), 3, 1);
        ChoiceStep step = SampleFrame.first(variant.exercise(), ChoiceStep.class);
        browser.open("/practice/" + variant.code());
        show(browser.find("[name=" + step.id() + "][value='" + step.key().id() + "']"))
                .click();
        browser.click(CHECK_ALL);

        assertThat(verdictOf(step.id())).isEqualTo("correct");
        browser.check("practice-options");
    }

    @Test
    void anUnstableChoiceIsShownMoving() {
        browser.open(FRAME.path());
        FRAME.unstableChoice().forEach(this::pick);
        browser.press(".part:has(.picker) > .check button");
        assertThat(verdictOf(CHOICE)).isEqualTo("wrong");

        Object atFirst = movingShapes();
        browser.await(() -> !movingShapes().equals(atFirst));
        browser.check("practice-mechanism");
        browser.find(".motion button").click();
        assertThat(browser.driver().executeScript("return document.querySelector('.motion svg').animationsPaused()"))
                .isEqualTo(true);
    }

    @Test
    void aDiagramIsDraggedOntoTheStudentsOwnValues() {
        browser.open(FRAME.path());
        DiagramStep.Stretch stretch = MOMENTS.stretches().stream()
                .filter(one -> one.start().key() != 0
                        && MOMENTS.structure().member(one.member()).direction().x() > 0.99)
                .findFirst()
                .orElseThrow();
        String size = String.valueOf(Math.abs(stretch.start().key()));
        browser.type(stretch.endField(), size);
        browser.await(() -> browser.findAll(".diagram .ordinate").size() == 1);

        // The other end shows how long an ordinate of this size is. Positive moments hang below a girder.
        int length = centre(handle(stretch.endField())) - centre(handle(stretch.startField()));
        assertThat(length).isPositive();
        drag(stretch.startField(), (int) Math.signum(stretch.start().key()) * (length - 3), PointerInput.Kind.MOUSE);
        assertThat(Double.parseDouble(valueOf(stretch.startField())))
                .isCloseTo(stretch.start().key(), within(1e-6));
        assertThat(valueOf(stretch.shapeField())).isEqualTo("straight");

        drag(stretch.shapeField(), -20, PointerInput.Kind.TOUCH);
        assertThat(valueOf(stretch.shapeField())).isEqualTo("curved-");

        browser.type(stretch.endField(), stretch.end().keyText());
        browser.choose(stretch.shapeField(), stretch.shape().toString());
        browser.click(CHECK_ALL);
        assertThat(browser.find("[data-stretch='" + stretch.id() + "'] .feedback")
                        .getText())
                .isEqualTo("Correct");
    }

    @Test
    void theKeyboardAloneIsEnough() {
        browser.open(FRAME.path());
        tabTo(".candidates summary");
        keys(Keys.ENTER);
        Redundant redundant =
                Redundant.of(FRAME.choosing().releases().candidates().get(1).released());
        tabTo(".candidates [data-release='" + redundant + "']");
        keys(Keys.SPACE);
        browser.await(() -> valueOf(CHOICE).equals(redundant.toString()));
        assertThat(isFocused(".candidates [aria-pressed=true]")).isTrue();

        tabTo("[name=X_1]");
        keys("3/2");
        browser.await(() -> browser.find("[data-step=X_1] .reading").getText().startsWith("Read as 1.5"));

        String ordinate = MOMENTS.stretches().get(0).startField();
        tabTo("[data-field='" + ordinate + "']");
        keys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        assertThat(Double.parseDouble(valueOf(ordinate))).isNotZero();
        keys(Keys.ARROW_LEFT, Keys.ARROW_LEFT);
        assertThat(valueOf(ordinate)).isEqualTo("0");

        tabTo("[name='" + ordinate + "']");
        keys(Keys.ENTER);
        browser.await(() -> !browser.findAll(".score").isEmpty());
        assertThat(verdictOf(CHOICE)).isEqualTo("wrong");
    }

    private void pick(Redundant redundant) {
        change(browser.find(".picker [data-release='" + redundant + "'] text"));
    }

    private void order(String verb, Redundant redundant) {
        change(browser.find(".chosen button[value='" + verb + " " + CHOICE + " " + redundant + "']"));
    }

    private void change(WebElement control) {
        String before = valueOf(CHOICE);
        show(control).click();
        browser.await(() -> !valueOf(CHOICE).equals(before));
    }

    /** In one call, since typing some eighty fields would take most of the test's time. The choice stays as picked. */
    private void fill(Answers answers) {
        Map<String, String> fields = new HashMap<>(answers.fields());
        fields.remove(CHOICE);
        browser.driver()
                .executeScript(
                        "for (const [name, text] of Object.entries(arguments[0])) document.getElementsByName(name)[0].value = text",
                        fields);
    }

    private void drag(String field, int down, PointerInput.Kind pointer) {
        new Actions(browser.driver())
                .setActivePointer(pointer, pointer.name())
                .clickAndHold(show(handle(field)))
                .moveByOffset(0, down)
                .release()
                .perform();
    }

    private WebElement show(WebElement element) {
        browser.driver().executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
        return element;
    }

    private WebElement handle(String field) {
        return browser.find(".handle[data-field='" + field + "']");
    }

    private static int centre(WebElement element) {
        return element.getRect().getY() + element.getRect().getHeight() / 2;
    }

    private void tabTo(String selector) {
        for (int tabs = 0; !isFocused(selector); tabs++) {
            assertThat(tabs).as("presses of Tab to reach %s", selector).isLessThan(MAX_TABS);
            keys(Keys.TAB);
        }
    }

    private boolean isFocused(String selector) {
        return Boolean.TRUE.equals(
                browser.driver().executeScript("return document.activeElement.matches(arguments[0])", selector));
    }

    private void keys(CharSequence... keys) {
        new Actions(browser.driver()).sendKeys(keys).perform();
    }

    private Object movingShapes() {
        return browser.driver()
                .executeScript(
                        "return [...document.querySelectorAll('.motion animate')].map(a => getComputedStyle(a.parentNode).d).join()");
    }

    private String valueOf(String field) {
        return browser.driver().findElement(By.name(field)).getDomProperty("value");
    }

    private String verdictOf(String step) {
        return browser.find("[data-step=" + step + "]").getDomAttribute("data-verdict");
    }

    private void scripts(boolean allowed) {
        browser.driver().executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", !allowed));
    }
}
