package org.accrue.pipeline.report;

import com.google.common.base.Splitter;
import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.accrue.pipeline.Needs;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Starts the Chromium on the PATH, headless. Without it a test skips, or in CI fails. */
final class Browser {
  private Browser() {}

  static ChromeDriver start() {
    ChromeOptions options =
        new ChromeOptions().setBinary(find("chromium", "chromium-browser", "google-chrome"));
    options.addArguments(
        "--headless",
        "--window-size=1200,1000",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if (File.separatorChar == '/' && new UnixSystem().getUid() == 0) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root with it.
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    // With both programs named, Selenium downloads neither.
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(find("chromedriver")).build(),
        options);
  }

  private static File find(String... names) {
    for (String name : names) {
      for (String folder : Splitter.on(File.pathSeparator).split(System.getenv("PATH"))) {
        if (Files.isExecutable(Path.of(folder, name))) {
          return new File(folder, name);
        }
      }
    }
    throw Needs.missing(names[0] + " on the PATH (Debian: chromium and chromium-driver)");
  }
}
