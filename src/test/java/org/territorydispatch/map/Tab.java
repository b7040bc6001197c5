package org.territorydispatch.map;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.territorydispatch.engine.travel.Point;

/** The page as a dispatcher meets it: controls by their names, and the map by its pixels. */
final class Tab {
    private static final Pattern PLACE = Pattern.compile("at=([-.\\d]+),([-.\\d]+),([.\\d]+)");

    final Page page;
    private final String origin;
    private final List<String> faults = new ArrayList<>();

    Tab(Page page, String origin) {
        this.page = page;
        this.origin = origin;
        page.setDefaultTimeout(Browsers.WAIT_MILLIS);

        page.onPageError(faults::add);
        page.onDialog(dialog -> {
            faults.add("A script opened a dialog: " + dialog.message());
            dialog.dismiss();
        });
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
        page.onRequest(request -> {
            if (!request.url().startsWith(origin) || request.url().endsWith("/x")) {
                faults.add("The page asked for " + request.url());
            }
        });
    }

    /** Script errors, breaches of the content security policy, and requests to anywhere but the service. */
    List<String> faults() {
        return faults;
    }

    void open(String view) {
        page.navigate(origin + "/#/" + view);
    }

    void enterKey(String key) {
        field("API key").fill(key);
        press("Continue");
    }

    Locator role(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator region(String name) {
        return role(AriaRole.REGION, name);
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    Locator panel() {
        return page.locator("#panel");
    }

    void press(String button) {
        role(AriaRole.BUTTON, button).click();
    }

    void unfold(String summary) {
        page.locator("summary").getByText(summary).last().click();
    }

    /** In the form that plans a day. */
    void searchFor(String seconds) {
        unfold("More options");
        field("Seconds to search").fill(seconds);
    }

    Locator toast() {
        return page.locator("#toasts");
    }

    Locator dialog() {
        return page.getByRole(AriaRole.DIALOG);
    }

    void follow(String link) {
        role(AriaRole.LINK, link).click();
        settle();
    }

    /** Waits until the view that the address names is on the screen. */
    void settle() {
        assertThat(page.locator("main")).hasAttribute("aria-busy", "false");
    }

    Locator driverRow(String driver) {
        return page.locator(".rows .row", new Page.LocatorOptions().setHasText(driver));
    }

    /** Drops a file on the topmost drop zone. */
    void drop(String fileName, String content) {
        JSHandle transfer = page.evaluateHandle("""
                ([name, content]) => {
                  const transfer = new DataTransfer();
                  transfer.items.add(new File([content], name));
                  return transfer;
                }""", List.of(fileName, content));
        page.locator(".drop-zone").last().dispatchEvent("drop", Map.of("dataTransfer", transfer));
    }

    void clickMap(Point place) {
        List<Double> pixel = pixel(place);
        page.mouse().click(pixel.get(0), pixel.get(1));
    }

    /** Presses the pointer at the first place, and lets go at the last. */
    void drawOnMap(List<Point> places) {
        for (Point place : places) {
            moveTo(place);
            if (place == places.get(0)) {
                page.mouse().down();
            }
        }
        page.mouse().up();
    }

    /** Drags the selected stop's marker. */
    void dragMarkerTo(Point place) {
        page.locator(".stop-handle").hover();
        page.mouse().down();
        moveTo(place);
        page.mouse().up();
    }

    /** The drag begins before the target is scrolled into view, as a person's would. */
    void drag(Locator row, Locator target) {
        row.hover();
        page.mouse().down();
        BoundingBox from = row.boundingBox();
        page.mouse().move(from.x + from.width / 3, from.y + from.height / 2, new Mouse.MoveOptions().setSteps(2));
        // A browser tells an element of the drag only with the second move over it.
        target.hover();
        target.hover();
        page.mouse().up();
    }

    private void moveTo(Point place) {
        List<Double> pixel = pixel(place);
        page.mouse().move(pixel.get(0), pixel.get(1), new Mouse.MoveOptions().setSteps(3));
    }

    /** The colour of the driver's swatch in the panel. */
    Color colourOf(String driver) {
        return Color.decode((String) driverRow(driver).evaluate("row => row.style.getPropertyValue('--colour')"));
    }

    /** The nine pixels of the canvas round a place, once it has been drawn. */
    List<Color> drawnAt(Point place) {
        Object colours = page.locator(".leaflet-overlay-pane canvas").evaluate("""
                async (canvas, [x, y]) => {
                  await new Promise(requestAnimationFrame);
                  const { left, top } = canvas.getBoundingClientRect();
                  const { data } = canvas.getContext("2d").getImageData(x - left - 1, y - top - 1, 3, 3);
                  return Array.from({ length: 9 }, (_, i) => new DataView(data.buffer).getUint32(4 * i) >>> 8);
                }""", pixel(place));
        return ((List<?>) colours).stream().map(rgb -> new Color((Integer) rgb)).toList();
    }

    /** Web Mercator, from the centre and zoom that the address holds. */
    private List<Double> pixel(Point place) {
        Matcher at = PLACE.matcher((String) page.evaluate("location.hash"));
        if (!at.find()) {
            throw new AssertionError("The address holds no place: " + page.url());
        }
        BoundingBox map = page.locator(".map").boundingBox();
        double perDegree = 256 * Math.pow(2, Double.parseDouble(at.group(3))) / 360;
        return List.of(
                map.x + map.width / 2 + perDegree * (place.lon() - Double.parseDouble(at.group(2))),
                map.y
                        + map.height / 2
                        - perDegree * (mercator(place.lat()) - mercator(Double.parseDouble(at.group(1)))));
    }

    private static double mercator(double latitude) {
        return Math.toDegrees(Math.log(Math.tan(Math.toRadians(45 + latitude / 2))));
    }
}
