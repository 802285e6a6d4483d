package org.pcasedoclint.reports;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pcasedoclint.findings.CheckResult;

class HtmlInBrowserTest {
    private static final String SHOWN_RULES =
            "[...document.querySelectorAll('article')].filter(it => it.checkVisibility()).map(it => it.dataset.rule)";
    private static final String ALL_RULES = "twin-names,example-result,typo";

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() throws Exception {
        browser = Browser.start();
    }

    @AfterAll
    static void quitBrowser() throws Exception {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void filtersBySeverityWithTheKeyboardAndByText() throws Exception {
        open(Results.sample(), "");
        assertEquals(ALL_RULES, browser.evaluate(SHOWN_RULES));
        browser.type("#findings input[name=note]", " ");
        assertEquals("example-result,typo", browser.evaluate(SHOWN_RULES));
        browser.type("#findings input[type=search]", "DOUBLED");
        assertEquals("typo", browser.evaluate(SHOWN_RULES));
        assertEquals("1 of 3", browser.evaluate("document.querySelector('#findings output').value"));
    }

    @Test
    void filtersExamplesByOutcome() throws Exception {
        open(Results.sample(), "");
        browser.click("#examples input[name=passed]");
        assertEquals(
                "failed,skipped",
                browser.evaluate("[...document.querySelectorAll('tr[data-kind]')]"
                        + ".filter(it => it.checkVisibility()).map(it => it.dataset.kind)"));
    }

    @Test
    void aLinkLeadsToAFindingThatAFilterHid() throws Exception {
        open(Results.sample(), "");
        browser.click("#summary a[data-rule=typo]");
        assertEquals("typo", browser.evaluate(SHOWN_RULES));
        browser.click("#examples tr[data-kind=failed] a");
        assertEquals(ALL_RULES, browser.evaluate(SHOWN_RULES));
        assertEquals("example-result", browser.evaluate("document.querySelector(':target').dataset.rule"));
    }

    @Test
    void opensAtTheAnchorOfAFingerprint() throws Exception {
        open(Results.sample(), "#f-2222bbbb");
        assertEquals("the the", browser.evaluate("document.querySelector(':target mark').textContent"));
        assertEquals("true", browser.evaluate("document.querySelector(':target').getBoundingClientRect().top < 100"));
    }

    @Test
    void markupInADocumentStaysText() throws Exception {
        String markup = "x</pre><script>document.title='run'</script><img src=x onerror=\"document.title='run'\">";
        open(Results.saying(markup), "");
        assertEquals("pcase-doclint: 1 error", browser.evaluate("document.title"));
        assertEquals(markup, browser.evaluate("document.querySelector('.source mark').innerText"));
        assertEquals("0", browser.evaluate("document.images.length"));
    }

    @Test
    void fitsAPhoneAndLoadsNothing() throws Exception {
        browser.resize(360);
        open(Results.saying("long".repeat(40)), "");
        assertEquals("true", browser.evaluate("document.documentElement.scrollWidth <= innerWidth"));
        assertEquals("0", browser.evaluate("performance.getEntriesByType('resource').length"));
    }

    private void open(CheckResult result, String anchor) throws Exception {
        Path page = Files.writeString(folder.resolve("report.html"), Results.written(ReportFormat.HTML, result));
        browser.open(page.toUri() + anchor);
    }
}
