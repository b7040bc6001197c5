package org.territorydispatch.map;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.fitting.ScannedDepot;
import org.territorydispatch.engine.travel.Point;
import tools.jackson.databind.JsonNode;

/** What an ordinary week does not meet: slow answers, small screens, base maps and drivers' links. */
class PageCasesTest extends BrowserTest {
    private static final Village VILLAGE = new Village(List.of("Ana", "Ben", "Cem", "Dee"), "A0");
    /** If it is ever parsed, the page asks for /x or opens a dialog, and either fails the test. */
    private static final String HOSTILE = "\"'><img src=x><script>alert(1)</script>";

    @Test
    void aFileGoesToTheDateShownEvenBeforeItsViewHasLoaded() {
        createDepot();
        tab.open(id + "/day?date=2025-03-03");
        assertThat(tab.panel()).containsText("No stops for this day yet");
        tab.page.route("**/days/2025-03-04/plans*", neverAnswered -> {});
        tab.field("Date").fill("2025-03-04");
        tab.drop("stops.csv", "lat,lon\n52.5,13.4\n");
        tab.press("Import");
        assertThat(tab.toast()).hasText("Imported 1 stop.");
        assertThat(api.get(depot + "/days").ok().get("items").findValuesAsString("date"))
                .containsExactly("2025-03-04");
    }

    @Test
    void asksOpenStreetMapForTilesOnlyAfterAClick() {
        createDepot();
        List<String> referrers = new ArrayList<>();
        tab.page.route("https://tile.openstreetmap.org/**", tile -> {
            referrers.add(tile.request().headers().get("referer"));
            tile.fulfill(new Route.FulfillOptions().setStatus(204));
        });
        tab.open(id + "/territories");
        Locator offer = tab.role(AriaRole.BUTTON, "Show streets from OpenStreetMap");
        assertThat(offer).isVisible();
        assertThat(tab.faults()).isEmpty();

        offer.click();
        tab.page.waitForCondition(() -> !referrers.isEmpty());
        assertThat(referrers).containsOnly(api.url() + "/");
        assertThat(tab.role(AriaRole.LINK, "© OpenStreetMap contributors")).isVisible();
        tab.press("Hide streets");
        assertThat(tab.page.locator(".tiles")).hasCount(0);
        tab.faults().removeIf(fault -> fault.startsWith("The page asked for https://tile.openstreetmap.org/"));
    }

    @Test
    void drawsTheOperatorsStreets() {
        createDepot();
        answer("**/map-settings", "{\"streets\": true}");
        answer("**/streets/*/*/*", """
                {"extent": 2048, "streets": [{"kind": "main", "name": "Mill Lane", "points": [0, 1024, 2048, 1024]}]}""");
        tab.open(id + "/territories?at=52.522906,13.425293,14");
        // At zoom 14 a tile is 512 pixels wide, and the middle of this one is the middle of the canvas.
        tab.page.waitForFunction("""
                () => {
                  const canvas = document.querySelector(".leaflet-overlay-pane canvas");
                  if (!canvas) return false;
                  const inked = (y) => canvas.getContext("2d")
                    .getImageData(canvas.width / 2 - 256, canvas.height / 2 + y, 512, 1).data.some((value) => value > 0);
                  const [farFromTheRoad, inItsName, onIt] = [-150, -8, 0].map(inked);
                  return !farFromTheRoad && inItsName && onIt;
                }""");
        assertThat(tab.role(AriaRole.LINK, "© OpenStreetMap contributors")).isVisible();
    }

    @Test
    void workloadsFollowTheSettings() {
        // The village's four drivers have light days, which the health report would otherwise point out.
        api.put(depot, Map.of("location", Village.DEPOT, "minDrivers", 4)).ok();
        api.csv("POST", depot + "/history", VILLAGE.history().replace("Service Minutes", "Rain"))
                .ok();
        api.result(depot + "/designs", "{}");
        tab.open(id + "/territories");
        assertThat(tab.panel()).containsText("Health: it fits");
        String before = tab.driverRow("Ana").textContent();
        tab.follow("Depot");
        tab.field("Minutes at a stop").fill("25");
        tab.press("Save settings");
        assertThat(tab.toast()).containsText("Saved");
        tab.follow("Territories");
        assertThat(tab.driverRow("Ana")).not().hasText(before);
        assertThat(tab.panel()).containsText("Health: this design does not fit");
    }

    @Test
    void fitsTimesAndAdoptsThemAtOneClickWithoutLosingWhatWasTyped() {
        createDepot();
        api.csv("POST", depot + "/history", new ScannedDepot(20, Set.of(), 0.2, 1).csv(true))
                .ok();
        tab.open(id + "/depot");
        tab.field("Van capacity").fill("75");
        tab.press("Fit times");
        tab.press("Use these times");
        assertThat(tab.region("Times")).containsText("Plans use the times fitted on");
        api.get(depot + "/time-fits/active").ok();
        tab.press("Stop using them");
        assertThat(tab.region("Times")).containsText("Plans use the minutes and the speed in the settings");
        tab.press("Save settings");
        assertThat(tab.toast()).containsText("Saved");
        assertThat(api.get(depot).ok().get("capacity").asDouble()).isEqualTo(75);
    }

    @Test
    void answersWhatPlanningSavesAndWhatAnAbsenceCosts() {
        createDepot();
        api.csv("POST", depot + "/history", VILLAGE.history()).ok();
        tab.open(id + "/what-if");
        ask("Compare");
        assertThat(tab.role(AriaRole.TABLE, "Policies")).containsText("As driven");
        tab.follow("What if a driver is ill?");
        ask("Price each absence");
        assertThat(tab.role(AriaRole.TABLE, "Absences").locator(".driver")).hasCount(4);
        tab.follow("What would planning save?");
        assertThat(tab.region("Our plans against yours, each day")).isVisible();
    }

    private void ask(String button) {
        tab.unfold("Days and effort");
        tab.field("From").fill(Village.DAY.minusDays(1).toString());
        tab.field("Seconds to search each day").fill("0.02");
        tab.press(button);
    }

    @Test
    void editsDragsAndCancelsAStop() {
        JsonNode plan = plan(Village.DAY);
        tab.open(id + "/day?stop=s0&date=" + Village.DAY);
        tab.press("Edit");
        tab.field("Phone").fill("+49 30 1");
        tab.press("Save stop");
        assertThat(tab.region("Selected stop")).containsText("+49 30 1");
        assertThat(newestPlan().get("stale").asBoolean()).isFalse();

        JsonNode other = plan.get("routes")
                .valueStream()
                .filter(route -> !route.get("driver").asString().equals(driverOf(plan, "s0")))
                .findFirst()
                .orElseThrow();
        JsonNode target = other.at("/stops/1");
        tab.dragMarkerTo(
                new Point(target.get("lat").asDouble(), target.get("lon").asDouble()));
        assertThat(tab.panel())
                .containsText("1 stop moved to " + other.get("driver").asString());

        tab.press("Cancel stop");
        tab.press("Cancel the stop");
        tab.press("Update the plan");
        assertThat(tab.panel()).containsText("1 removed");
    }

    @Test
    void aCommittedSheetHasAQrCodeWhoseLinkCanBeRevoked() {
        LocalDate tomorrow = LocalDate.now(ZoneOffset.UTC).plusDays(1);
        JsonNode plan = plan(tomorrow);
        tab.open(id + "/day?date=" + tomorrow);
        tab.press("Commit");
        assertThat(tab.page.locator(".badge")).hasText("Committed");
        tab.follow("Sheets");
        assertThat(tab.page.locator(".sheet .qr")).hasCount(plan.get("routes").size());
        tab.follow("Back to the day");
        tab.press("Drivers’ links");
        assertThat(tab.field("Link").inputValue()).contains("/driver/");
        tab.press("Revoke this driver’s links");
        assertThat(tab.dialog()).containsText("no longer work");
        JsonNode links = api.get(depot + "/days/" + tomorrow + "/links").ok();
        assertThat(links).hasSize(plan.get("routes").size());
        assertThat(links.valueStream().filter(link -> link.hasNonNull("revokedAt")))
                .hasSize(1);
    }

    @Test
    void nothingIsCutOffOnAPhoneAndTheCardLeavesTheMapFree() {
        String plan = plan(Village.DAY).get("id").asString();
        tab.page.setViewportSize(390, 844);
        for (String view :
                List.of("territories", "drivers", "familiarity", "what-if", "depot", "sheet?plan=" + plan, "day")) {
            tab.open(id + "/" + view);
            assertThat(tab.page).hasTitle(Pattern.compile("^(the )?" + view.substring(0, 3), Pattern.CASE_INSENSITIVE));
            assertThat(tab.page.evaluate("""
                    [...document.querySelectorAll(".tabs a, #panel :is(input, select, .button, td, dd)")]
                      .filter((node) => node.getBoundingClientRect().right > innerWidth)
                      .map((node) => node.textContent).join()""")).as(view).isEqualTo("");
        }
        tab.page.setViewportSize(1024, 768);
        tab.field("Find a cell").fill("A7");
        assertThat(tab.region("Selected cell").boundingBox().x
                        + tab.region("Selected cell").boundingBox().width)
                .isLessThanOrEqualTo(tab.page.locator(".map").boundingBox().x);
    }

    @Test
    void showsHostileTextInAStopsNeedsAndTheSearchAsText() {
        plan(Village.DAY);
        tab.open(id + "/day?stop=s0&date=" + Village.DAY);
        tab.press("Edit");
        tab.field("Name").fill(HOSTILE);
        tab.unfold("Coordinates and more");
        tab.field("Skills needed").fill(HOSTILE);
        isRefusedAsText("Other loads", "Save stop");
        tab.field("Other loads").fill(HOSTILE + ": 2");
        isRefusedAsText("Several windows", "Save stop");
        tab.press("Save stop");
        assertThat(tab.region("Selected stop")).containsText("Needs " + HOSTILE);
        tab.press("Edit");
        assertThat(tab.field("Other loads")).hasValue(HOSTILE + ": 2");
        tab.press("Go back");

        tab.field("Find a stop").fill(HOSTILE);
        assertThat(tab.role(AriaRole.GROUP, "Stops found")).containsText("s0 " + HOSTILE);
        tab.field("Find a cell").fill(HOSTILE);
        tab.press("Plan again");
        tab.searchFor("0.1");
        isRefusedAsText("Pin", "Plan routes");
        tab.press("Plan routes");
        assertThat(tab.role(AriaRole.TABLE, "Unassigned stops")).containsText("No driver has the skills");
        assertThat(tab.role(AriaRole.TABLE, "Unassigned stops")).containsText("Needs " + HOSTILE);

        tab.follow("Drivers");
        tab.press("Edit Ana");
        tab.unfold("Van");
        isRefusedAsText("Starts at", "Save driver");
        isRefusedAsText("Ends at", "Save driver");
    }

    private void isRefusedAsText(String field, String button) {
        tab.field(field).fill(HOSTILE + field);
        tab.press(button);
        assertThat(tab.dialog().getByRole(AriaRole.ALERT)).containsText(HOSTILE + field);
        tab.field(field).clear();
    }

    @Test
    void putsTheServicesMessagesIntoADispatchersWords() {
        createDepot();
        api.put(depot + "/drivers", List.of(Map.of("id", "d1"))).ok();
        api.csv("PUT", depot + "/days/" + Village.DAY + "/stops", VILLAGE.stops())
                .ok();
        tab.open(id + "/day?date=" + Village.DAY);
        // The page offers to plan only while it knows of a driver.
        assertThat(tab.page.getByText("Plan routes").first()).isVisible();
        api.put(depot + "/drivers", List.of()).ok();
        tab.press("Plan routes");
        assertThat(tab.page.getByRole(AriaRole.ALERT)).hasText("The depot has no drivers. Add them under Drivers.");

        tab.open(id + "/depot");
        tab.field("Most overtime, minutes").fill("9999999");
        tab.press("Save settings");
        assertThat(tab.page.getByRole(AriaRole.ALERT)).containsText("Most overtime: 9999999 is out of range.");
        assertThat(tab.page.getByRole(AriaRole.ALERT)).not().containsText("maxOvertimeMinutes");
        tab.field("Most overtime, minutes").fill("0");
        tab.field("Time zone").fill("Mars/Olympus");
        tab.press("Save settings");
        assertThat(tab.page.getByRole(AriaRole.ALERT)).containsText("Time zone: \"Mars/Olympus\"");
        assertThat(tab.page.getByRole(AriaRole.ALERT)).not().containsText("timeZone");

        tab.open(id + "/territories?design=maxStops");
        assertThat(tab.page.getByRole(AriaRole.ALERT)).containsText("\"maxStops\"");
        assertThat(tab.page.getByRole(AriaRole.ALERT)).not().containsText("GET");

        tab.open(id + "/depot");
        tab.press("Fit times");
        assertThat(tab.region("Times")).containsText("Import a history with drivers and times of delivery.");
    }

    private JsonNode plan(LocalDate date) {
        createDepot();
        api.csv("POST", depot + "/history", VILLAGE.history()).ok();
        api.csv("PUT", depot + "/days/" + date + "/stops", VILLAGE.stops()).ok();
        return api.result(depot + "/days/" + date + "/plans", Map.of("iterations", 200));
    }

    private void answer(String url, String json) {
        tab.page.route(
                url,
                route -> route.fulfill(new Route.FulfillOptions()
                        .setContentType("application/json")
                        .setBody(json)));
    }
}
