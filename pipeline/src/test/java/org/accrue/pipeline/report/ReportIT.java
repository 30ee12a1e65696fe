package org.accrue.pipeline.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.accrue.pipeline.Run;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** The page in headless Chromium. No test may leave a console message or a network request. */
class ReportIT {
  private static final By EDGES = By.cssSelector("#figure-network .edge");

  @TempDir static Path directory;
  private static ChromeDriver browser;
  private static Path awkward;

  @BeforeAll
  static void start() throws IOException {
    browser = Browser.start();
    Path data = Reports.awkwardData(directory.resolve("data"));
    awkward =
        Reports.of(
            data,
            directory.resolve("awkward"),
            "run",
            "--method tree --shrinkage 1 --bootstrap 40");
    // Whatever the browser's own first tab loaded is not the report's doing.
    browser.get("about:blank");
    browser.manage().logs().get("performance");
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  @AfterEach
  void theConsoleIsEmptyAndOnlyThePageWasFetched() {
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    List<String> requests = new ArrayList<>();
    for (LogEntry entry : browser.manage().logs().get("performance")) {
      JsonObject event =
          JsonParser.parseString(entry.getMessage()).getAsJsonObject().getAsJsonObject("message");
      if (event.get("method").getAsString().equals("Network.requestWillBeSent")) {
        requests.add(
            event.getAsJsonObject("params").getAsJsonObject("request").get("url").getAsString());
      }
    }
    assertThat(requests).isNotEmpty().allMatch(url -> url.matches("file:.*/report\\.html|data:,"));
  }

  private static void open(Path folder) {
    browser.get(folder.resolve("report.html").toUri().toString());
  }

  private static String text(String selector) {
    return browser.findElement(By.cssSelector(selector)).getText();
  }

  private static String hover(WebElement shape) {
    // Scrolling hides the tip, so it must be over before the pointer moves.
    browser.executeAsyncScript(
        "arguments[0].scrollIntoView({block: 'center'}); requestAnimationFrame(() => requestAnimationFrame(arguments[1]))",
        shape);
    new Actions(browser, Duration.ZERO).moveToElement(shape).perform();
    return text("#tip");
  }

  @Test
  void hoveringOverAnEdgeShowsItsFluxAndInterval() {
    open(awkward);
    assertThat(text("#tip")).isEmpty();
    List<WebElement> edges = browser.findElements(EDGES);
    assertThat(hover(edges.get(edges.size() - 1)))
        .contains("gained at step 6")
        .containsPattern("Flux 0\\.\\d+ \\(\\S+ to \\S+\\), CV \\d");
    assertThat(hover(browser.findElement(By.tagName("h1")))).isEmpty();
  }

  @Test
  void theSliderDrawsTheEdgesThatReachEachThreshold() throws IOException {
    open(awkward);
    List<List<String>> table = Reports.rows(awkward.resolve("transitions.tsv"));
    WebElement slider = browser.findElement(By.cssSelector("input[type=range]"));
    int stops = Integer.parseInt(slider.getDomAttribute("max")) + 1;
    List<Integer> counts = new ArrayList<>();
    for (int stop = 0; stop < stops; stop++) {
      slider.sendKeys(stop == 0 ? Keys.HOME : Keys.ARROW_RIGHT);
      double threshold = Double.parseDouble(text("output"));
      counts.add(browser.findElements(EDGES).size());
      assertThat(table)
          .filteredOn(row -> Double.parseDouble(row.get(4)) >= threshold)
          .hasSize(counts.get(stop));
      assertThat(text("#figure-network .caption"))
          .contains("threshold of " + text("output") + " leaves " + counts.get(stop));
    }
    assertThat(counts).hasSizeGreaterThan(4).doesNotHaveDuplicates();
    slider.sendKeys(Keys.HOME);
    assertThat(browser.findElements(EDGES)).hasSize(counts.get(0));
  }

  @Test
  void markupInTheNameOfAFeatureOrATipAppearsAsText() {
    open(awkward);
    assertThat(text(".order")).contains(Reports.MARKUP);
    assertThat(browser.findElements(By.cssSelector("#figure-tree text")))
        .filteredOn(label -> label.getText().endsWith(Reports.MARKUP))
        .hasSize(2);
    WebElement row =
        browser.findElement(
            By.xpath(
                "//*[@id='figure-tree']//*[name()='rect'][starts-with(., '"
                    + Reports.MARKUP
                    + "')]"));
    assertThat(hover(row)).startsWith(Reports.MARKUP + "\n");
    assertThat(browser.findElements(By.tagName("b"))).isEmpty();
    assertThat(browser.findElements(By.tagName("script"))).hasSize(1);
  }

  @Test
  void thePageReadsWithoutScripts() {
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    try {
      open(awkward);
      assertThat(browser.findElement(By.className("slider")).isDisplayed()).isFalse();
      assertThat(text("#finding")).contains("The likeliest order");
      assertThat(browser.findElements(EDGES)).isNotEmpty();
      assertThat(browser.findElements(By.cssSelector("figure svg")))
          .hasSize(browser.findElements(By.tagName("figcaption")).size())
          .allMatch(WebElement::isDisplayed);
    } finally {
      browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
    }
  }

  @Test
  void noLabelIsClippedOrOverlapsAnother() throws IOException {
    Path three =
        Reports.ofExample(
            directory.resolve("three"), "run", "--features DrugA,DrugB,DrugC --bootstrap 5");
    Run.in(directory, "simulate", "--tips", 20, "--features", 80, "--out", "eighty").succeeds();
    Run.in(directory, "report", "eighty").succeeds();
    Run.in(directory, "report", awkward, awkward, "--out", "both").succeeds();
    String script = Resources.toString(Resources.getResource(getClass(), "label-faults.js"), UTF_8);
    for (Path folder :
        List.of(awkward, three, directory.resolve("eighty"), directory.resolve("both"))) {
      open(folder);
      assertThat(browser.findElements(By.cssSelector("svg text"))).hasSizeGreaterThan(100);
      assertThat((List<?>) browser.executeScript(script)).as("%s", folder).isEmpty();
    }
  }
}
