package org.territorydispatch.links;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.territorydispatch.map.Chromium;
import org.territorydispatch.testing.ServiceTest;
import org.territorydispatch.testing.Today;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The driver's page in real Chromium, 390 px wide. It leaves screenshots in {@code target/screenshots}. */
class PhonePageTest extends ServiceTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final int WIDTH = 390;

    private static Chromium chromium;
    private final List<String> faults = new ArrayList<>();
    private Page page;
    private Today today;
    private JsonNode link;

    /** Where CI has no browser, the map's test fails and says so. */
    @BeforeAll
    static void start() {
        Optional<Path> program = Chromium.find();
        Assumptions.assumeTrue(program.isPresent(), Chromium.HOW_TO_GET);
        chromium = new Chromium(program.orElseThrow());
        PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
    }

    @AfterAll
    static void stop() {
        Optional.ofNullable(chromium).ifPresent(Chromium::close);
    }

    @BeforeEach
    void openTab() {
        today = new Today(api, newDepotId());
        link = today.link("d1");
        page = chromium.newPage();
        page.setViewportSize(WIDTH, 844);
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
        page.onRequest(request -> {
            String sent = request.url().replaceFirst("#.*", "");
            if (!sent.startsWith(api.url() + "/driver/") && !sent.startsWith("data:")
                    || sent.endsWith("/x")
                    || sent.contains(Today.token(link))) {
                faults.add("The page asked for " + sent);
            }
        });
    }

    @AfterEach
    void closeTab() {
        page.close();
        assertThat(faults).isEmpty();
    }

    @Test
    void aDriverWorksTheRouteThroughAReplanAndWithoutASignal() {
        describe(1, Map.of("note", "Ring twice. If nobody answers, leave it with the bakery next door."));
        describe(
                2,
                Map.of(
                        "name",
                        MARKUP,
                        "address",
                        MARKUP + "W".repeat(60),
                        "note",
                        "</p><script>alert(1)</script>",
                        "phone",
                        "javascript:alert(1)"));
        // The phone's clock is an hour slow.
        page.clock().setSystemTime(Instant.now().minus(Duration.ofHours(1)).toEpochMilli());
        page.navigate(link.get("url").asString());

        assertThat(next(".address")).hasText("Example Street 1");
        assertThat(next(".note")).containsText("Ring twice");
        assertThat(next("a[href='tel:+493023125001']")).hasText("Call");
        assertThat(next(".navigate").getAttribute("href")).endsWith("destination=52.522000,13.410000");
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(WIDTH);
        screenshot("route");
        next(".delivered").dblclick();
        await().until(() -> today.recorded("s1").hasNonNull("status"));

        assertThat(next(".name")).hasText(MARKUP);
        assertThat(next("a")).hasCount(1);
        Instant lostSignal = Instant.now();
        page.evaluate("navigator.serviceWorker.ready.then(() => true)");
        page.context().setOffline(true);
        tap(".failed");
        screenshot("reasons");
        page.getByText("Nobody home").click();
        assertThat(next(".address")).hasText("Example Street 3");
        tap(".delivered");
        Instant tapped = Instant.now();
        assertThat(today.recorded("s2").hasNonNull("status")).isFalse();
        page.reload();
        assertThat(page.locator("#signal")).containsText("2 taps are waiting");
        assertThat(next(".address")).hasText("Example Street 4");
        screenshot("offline");
        assertThat(today.recorded("s3").hasNonNull("status")).isFalse();

        // Meanwhile the dispatcher swaps two stops, and the driver marks the one that is no longer theirs.
        today.commit(List.of("s1", "s2", "s3", "s6"), List.of("s5", "s4"));
        tap(".delivered");
        page.context().setOffline(false);
        assertThat(next(".address")).hasText("Example Street 6");
        assertThat(page.locator("#notices")).containsText("Example Street 4 was not marked as delivered");
        assertThat(page.locator("#notices")).containsText("New: Example Street 6");
        screenshot("replanned");
        assertThat(today.recorded("s2").get("reason").asString()).isEqualTo("Nobody home");
        assertThat(OffsetDateTime.parse(today.recorded("s3").get("servedAt").asString())
                        .toInstant())
                .isBetween(lostSignal.minusSeconds(5), tapped);
        assertThat(today.recorded("s4").hasNonNull("status")).isFalse();

        page.locator("#dismiss").click();
        tap(".delivered");
        assertThat(page.locator("#message")).hasText("All stops are done.");
        assertThat(page.locator("#count")).hasText("4 of 4 done");
        await().until(() -> today.recorded("s6").hasNonNull("status"));

        api.delete(today.day + "/links?driver=d1").expect(204);
        page.reload();
        assertThat(page.locator("#message")).containsText("revoked");
        assertThat(page.content() + page.evaluate("JSON.stringify(localStorage)"))
                .doesNotContain("Example Street");
    }

    @Test
    void aScannedLinkThatHasRunOutSaysSo() throws IOException, ReaderException {
        link = api.post(today.path + "/days/2025-03-03/links", Map.of("driver", "d1"))
                .ok();
        page.setContent("<img width=200 src='" + link.get("qr").asString() + "'>");
        BufferedImage photo =
                ImageIO.read(new ByteArrayInputStream(page.locator("img").screenshot()));
        int[] pixels = photo.getRGB(0, 0, photo.getWidth(), photo.getHeight(), null, 0, photo.getWidth());
        var light = new RGBLuminanceSource(photo.getWidth(), photo.getHeight(), pixels);
        String scanned = new QRCodeReader()
                .decode(new BinaryBitmap(new HybridBinarizer(light)))
                .getText();
        assertThat(scanned).isEqualTo(link.get("url").asString());

        page.navigate(scanned);
        assertThat(page.locator("#message")).containsText("was for 2025-03-03 and has run out");
    }

    private void describe(int stop, Map<String, String> details) {
        Map<String, Object> fields = new HashMap<>(Today.stop(stop));
        fields.putAll(details);
        byte[] body = JsonMapper.shared().writeValueAsBytes(Map.of("put", List.of(fields)));
        api.send("PATCH", today.day + "/stops", "application/json", body).ok();
    }

    private Locator next(String selector) {
        return page.locator("#next " + selector);
    }

    /** The page ignores a tap that follows another at once. */
    private void tap(String button) {
        page.waitForTimeout(700);
        next(button).click();
    }

    private void screenshot(String name) {
        page.screenshot(
                new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", "phone-" + name + ".png")));
    }
}
