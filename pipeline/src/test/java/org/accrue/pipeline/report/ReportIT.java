package org.accrue.pipeline.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.io.Resources;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.accrue.pipeline.Results;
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
  private static Path inferred;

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
    inferred =
        Reports.of(
            Reports.awkwardClinic(directory.resolve("clinic")),
            directory.resolve("inferred"),
            "infer",
            "--reversible all --group group --time-unit year --sweeps 500");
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

  private static void openUnfolded(Path folder) {
    open(folder);
    browser.findElements(By.cssSelector("details.section > summary")).forEach(WebElement::click);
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
    openUnfolded(awkward);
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

  /** Opens the tree, which is unpacked after the page has loaded, and returns its canvas. */
  private static WebElement explore(Path folder) {
    open(folder);
    browser.executeAsyncScript(
        "const done = arguments[0]; (function wait() { explorer.hidden ? setTimeout(wait, 20) : done(); })()");
    return browser.findElement(By.cssSelector("#explorer canvas"));
  }

  private static String status() {
    browser.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
    return text("#explorer .status");
  }

  private static String pointAt(WebElement canvas, int x, int y) {
    new Actions(browser, Duration.ZERO).moveToElement(canvas, x, y).perform();
    return text("#tip");
  }

  @Test
  void theTreeZoomsAndIsDragged() {
    WebElement canvas = explore(inferred);
    assertThat(status()).isEqualTo("Tips 1 to 800 of 800.");
    Object whole = browser.executeScript("return arguments[0].toDataURL()", canvas);
    browser.findElement(By.cssSelector("[aria-label='Zoom in']")).click();
    assertThat(status()).isEqualTo("Tips 201 to 600 of 800.");
    assertThat(browser.executeScript("return arguments[0].toDataURL()", canvas))
        .isNotEqualTo(whole);
    hover(canvas);
    new Actions(browser, Duration.ZERO)
        .clickAndHold()
        .moveByOffset(0, 140)
        .moveByOffset(0, 140)
        .release()
        .perform();
    assertThat(status()).isEqualTo("Tips 1 to 400 of 800.");
    canvas.sendKeys("+", Keys.ARROW_DOWN);
    assertThat(status()).isEqualTo("Tips 126 to 325 of 800.");
    browser.findElement(By.cssSelector("[data-zoom=Infinity]")).click();
    assertThat(status()).isEqualTo("Tips 1 to 800 of 800.");
    Object dated = browser.executeScript("return arguments[0].toDataURL()", canvas);
    browser.findElement(By.cssSelector("#explorer [type=checkbox]")).click();
    assertThat(status()).isEqualTo("Tips 1 to 800 of 800.");
    assertThat(browser.executeScript("return arguments[0].toDataURL()", canvas))
        .isNotEqualTo(dated);
  }

  @Test
  void aTipWithMarkupInItsNameIsFoundAndItsCellsAreThoseOfTheTables() throws IOException {
    WebElement canvas = explore(inferred);
    WebElement search = browser.findElement(By.cssSelector("input[type=search]"));
    search.sendKeys("T01");
    assertThat(status()).endsWith("Match 1 of 10: t010 (Enter for the next)");
    search.sendKeys(Keys.ENTER);
    assertThat(status()).contains("Match 2 of 10: t011");
    search.sendKeys("zz");
    assertThat(status()).endsWith("No tip matches.");
    search.clear();
    search.sendKeys("<b>");
    assertThat(status()).isEqualTo("Tips 385 to 415 of 800. Match 1 of 1: " + Reports.MARKUP);
    hover(canvas);
    // The match is in the middle of the rows, which are below the names of the columns.
    int row = 36;
    int firstColumn = canvas.getSize().getWidth() / 2 - 7 - 6 * 22 + 11;
    List<String> calls = Reports.rows(directory.resolve("clinic/profiles.tsv")).get(399);
    Map<String, Double> imputed =
        Results.column(inferred.resolve("imputed.tsv"), "present", "tip", "feature");
    for (int feature = 0; feature < 6; feature++) {
      String tip = pointAt(canvas, firstColumn + 22 * feature, row);
      assertThat(tip)
          .startsWith(Reports.MARKUP + "\n")
          .contains(Reports.AWKWARD_NAMES.get(feature));
      if (calls.get(feature + 1).equals("?")) {
        assertThat(Double.parseDouble(tip.replaceAll("(?s).* is [<>]?", "")))
            .isCloseTo(
                imputed.get(Reports.MARKUP + " " + Reports.AWKWARD_NAMES.get(feature)),
                within(0.011));
      } else {
        assertThat(tip)
            .endsWith(calls.get(feature + 1).equals("1") ? ": 1 (present)" : ": 0 (absent)");
      }
    }
    assertThat(browser.findElements(By.tagName("b"))).isEmpty();
  }

  /** Returns all that pointing at the branches of a folder's tree shows. */
  private static String toldOfBranches(Path folder) {
    WebElement canvas = explore(folder);
    hover(canvas);
    // Pointing at every spot through the driver would take minutes.
    Object tips =
        browser.executeScript(
"""
const canvas = arguments[0], box = canvas.getBoundingClientRect(), seen = new Set();
for (let y = 80; y < box.height; y += 2) for (let x = 20; x < box.width - 160; x += 40) {
  canvas.dispatchEvent(new PointerEvent("pointermove", {clientX: box.left + x, clientY: box.top + y}));
  seen.add(canvas.dataset.tip);
}
return [...seen].join("\\n\\n");
""",
            canvas);
    return (String) tips;
  }

  @Test
  void aPrunedTreeShowsNoProbability() {
    Path pruned =
        Reports.of(
            directory.resolve("data"), directory.resolve("pruned"), "prune", "--independence none");
    assertThat(toldOfBranches(pruned))
        .contains("Gained on this branch: ", "Taken as 1")
        .doesNotContain("0.99", "hance of");
  }

  @Test
  void branchesTellOfTheirGainsAndLosses() {
    assertThat(toldOfBranches(inferred))
        .contains("Gained on this branch: " + Reports.MARKUP, "Lost on this branch: Resistance to")
        .containsPattern("n\\d+, ancestor of \\d+ tips\nChance of 1: ");
  }

  @Test
  void thePageReadsWithoutScripts() {
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    try {
      openUnfolded(awkward);
      assertThat(browser.findElement(By.id("explorer")).isDisplayed()).isFalse();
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
        List.of(awkward, inferred, three, directory.resolve("eighty"), directory.resolve("both"))) {
      openUnfolded(folder);
      assertThat(browser.findElements(By.cssSelector("svg text"))).hasSizeGreaterThan(100);
      assertThat((List<?>) browser.executeScript(script)).as("%s", folder).isEmpty();
    }
  }
}
