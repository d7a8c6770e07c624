package org.warrantor.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, from the PATH. Both programs are named to Selenium, so that it downloads nothing. */
final class Browser implements AutoCloseable {
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    /** ECharts shows one tooltip in 50 ms, so the clock that it reads is moved on between spots. */
    private static final String HOVER = """
            const RealDate = Date;
            let skipped = 0;
            Date = class extends RealDate {
              constructor(...stated) { super(...(stated.length ? stated : [RealDate.now() + skipped])); }
            };
            const tips = [...document.querySelectorAll(".plot")].map((plot) => {
              const [found, size] = [new Set(), plot.getBoundingClientRect()];
              for (let spot = 0; spot < 36; spot++) {
                skipped += 1000;
                plot.firstChild.dispatchEvent(new MouseEvent("mousemove", {
                  clientX: size.x + (size.width * (3.5 + (spot % 4))) / 8,
                  clientY: size.y + (size.height * (1 + Math.floor(spot / 4))) / 11,
                }));
                plot.querySelectorAll(".tip").forEach((tip) => found.add(tip.textContent));
              }
              return [...found];
            });
            Date = RealDate;
            return tips;
            """;

    private final ChromeDriver driver;

    private Browser(File chromium, File chromedriver) {
        SELENIUM.setLevel(Level.SEVERE); // it warns of a protocol version that is not used here
        ChromeOptions options = new ChromeOptions().setBinary(chromium);
        options.addArguments(
                "--headless=new",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options);
    }

    /** Empty if there is none on this machine. */
    static Optional<Browser> start() {
        return onPath("chromium")
                .flatMap(chromium -> onPath("chromedriver").map(driver -> new Browser(chromium, driver)));
    }

    private static Optional<File> onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }

    /** Forgets what was logged before. */
    void open(Path page, int width) throws IOException {
        driver.executeScript("document.querySelectorAll('.plot').forEach((plot) => plot.remove())"); // or it is redrawn
        size(width);
        complaints();
        requests();
        driver.get(page.toUri().toString());
    }

    /** Returns when the page has been drawn at the new width. */
    void resize(int width) {
        size(width);
        driver.executeScript("dispatchEvent(new Event('resize'))");
    }

    private void size(int width) {
        emulate(
                "setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    }

    void emulate(String setting, Map<String, Object> values) {
        driver.executeCdpCommand("Emulation." + setting, values);
    }

    Object run(String script) {
        return driver.executeScript(script);
    }

    List<String> strings(String script) {
        return ((List<?>) run(script)).stream().map(String::valueOf).toList();
    }

    List<String> texts(String selector) {
        return strings("return [...document.querySelectorAll('" + selector + "')].map(each => each.textContent)");
    }

    /** Moves the pointer over a grid of spots on every figure, and gives the text of each tooltip that comes up. */
    List<List<String>> tooltips() {
        return ((List<?>) run(HOVER))
                .stream()
                        .map(tips ->
                                ((List<?>) tips).stream().map(String::valueOf).toList())
                        .toList();
    }

    /** What has been written to the console since the page was opened. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** The addresses that have been asked for since the page was opened, but for those that hold their own data. */
    List<String> requests() throws IOException {
        List<String> addresses = new ArrayList<>();
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            JsonNode message = new ObjectMapper().readTree(entry.getMessage()).get("message");
            String address = message.at("/params/request/url").asText();
            if (message.get("method").asText().equals("Network.requestWillBeSent") && !address.startsWith("data:")) {
                addresses.add(address);
            }
        }
        return addresses;
    }

    @Override
    public void close() {
        driver.quit();
    }
}
