package dev.tardif.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;

/** A page in the words of the person who looks at it. */
record Screen(Page page) {

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Screen press(String name) {
        button(name).click();
        return this;
    }

    Locator link(String name) {
        return page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Screen follow(String name) {
        link(name).click();
        return this;
    }

    /** Opens a tab, and waits until it is the current one. */
    Screen tab(String name) {
        Locator tab = link(name).and(page.locator(".tabs > a"));
        tab.click();
        assertThat(tab).hasAttribute("aria-current", "page");
        return this;
    }

    /** Goes to a path as a link does, which is quicker than loading the page anew. */
    Screen go(String path) {
        page.locator(".shell").evaluate("""
                (shell, path) => {
                  const link = shell.appendChild(Object.assign(document.createElement('a'), { href: path }));
                  link.click();
                  link.remove();
                }""", path);
        return this;
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
                .and(page.locator("input, textarea"));
    }

    Screen type(String label, String text) {
        field(label).fill(text);
        field(label).blur();
        return this;
    }

    Locator dialog() {
        return page.locator("vaadin-dialog-overlay[opened]");
    }

    /** Takes the open dialog's action, and waits until it has closed. */
    Screen confirm() {
        dialog().locator("vaadin-button[theme~=primary]").click();
        assertThat(page.locator("vaadin-dialog-overlay")).hasCount(0);
        return this;
    }

    /** Takes the open dialog's action, which must be refused. */
    Screen confirmInVain(String reason) {
        dialog().locator("vaadin-button[theme~=primary]").click();
        assertThat(dialog().locator(".notice.bad")).containsText(reason);
        return this;
    }

    Screen says(String words) {
        assertThat(page.locator("main")).containsText(words);
        return this;
    }

    Screen headline(String label, String value) {
        Locator stat = page.locator(
                ".stat",
                new Page.LocatorOptions().setHas(page.getByText(label, new Page.GetByTextOptions().setExact(true))));
        assertThat(stat.locator(".stat-value")).hasText(value);
        return this;
    }

    Locator row(String words) {
        return page.locator("main tr", new Page.LocatorOptions().setHasText(words));
    }

    Screen press(String name, String inRow) {
        row(inRow)
                .getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName(name).setExact(true))
                .click();
        return this;
    }

    Path download(Locator link) {
        return page.waitForDownload(link::click).path();
    }
}
