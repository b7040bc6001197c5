package org.territorydispatch.map;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.travel.Point;
import tools.jackson.databind.JsonNode;

/**
 * A dispatcher's week through the page alone. The API is read to check what the page did, and is written to only for
 * the reports that the drivers' phones would send.
 */
class WeekTest extends BrowserTest {
    /** Typed into every field that takes text. If it is ever parsed, the page asks for /x, which fails the test. */
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    private static final Village VILLAGE = new Village(List.of("Ana", "Ben", "Cem", "Dee"), "A0");
    private static final LocalDate MONDAY = Village.DAY;
    private static final LocalDate TUESDAY = MONDAY.plusDays(1);
    private static final String PICKUP = MARKUP + "7";

    @Test
    void livesAWeek() {
        setUpTheDepot();
        giveManyCellsToOneDriver();
        enterTheRota();
        priceOvertime();
        importOrdersWithUnknownHeaders();
        placeAnAddress();
        planAndMoveAStop();
        commitAndRecordAFailure();
        addAPickupAtEleven();
        carryOver();
        sizeTheFleet();
    }

    private void setUpTheDepot() {
        tab.open("/new");
        tab.field("Id").fill(id);
        tab.field("Name").fill(MARKUP);
        tab.field("Latitude").fill(String.valueOf(Village.DEPOT.lat()));
        tab.field("Longitude").fill(String.valueOf(Village.DEPOT.lon()));
        tab.press("Create depot");
        assertThat(tab.panel()).containsText("Start with your past deliveries");
        tab.drop("history.csv", VILLAGE.history());
        tab.press("Import");
        tab.press("Design territories");
        assertThat(tab.dialog()).containsText("cell: a small neighbourhood");
        tab.press("Run design");
        tab.press("Activate");
        assertThat(tab.page.locator(".badge")).hasText("Active");
    }

    private void priceOvertime() {
        tab.follow("Depot");
        tab.unfold("Costs");
        tab.field("A minute of overtime").fill("5");
        tab.press("Save settings");
        assertThat(tab.toast()).hasText("Saved the settings.");
    }

    /** The lasso takes cells 0 and 1, in the south-west corner, and a shift-click adds cell 6 above them. */
    private void giveManyCellsToOneDriver() {
        Point first = Village.centre(0);
        tab.press("Lasso");
        tab.drawOnMap(List.of(
                new Point(first.lat() - 0.003, first.lon() - 0.004),
                new Point(first.lat() - 0.003, first.lon() + 0.022),
                new Point(first.lat() + 0.004, first.lon() + 0.022),
                new Point(first.lat() + 0.004, first.lon() - 0.004)));
        assertThat(tab.region("Selected cells")).containsText("2 cells");
        tab.page.keyboard().down("Shift");
        tab.clickMap(Village.centre(6));
        tab.page.keyboard().up("Shift");
        tab.field("Move to").selectOption("Cem");
        tab.press("Move cells");
        assertThat(tab.region("Against the active design")).containsText("3 cells moved");
        tab.press("Activate");
        assertThat(tab.page.locator(".badge")).hasText("Active");
        assertThat(find(api.get(depot + "/designs/active").ok().get("coreAreas"), "driver", "Cem")
                        .get("cells"))
                .extracting(JsonNode::asString)
                .contains("A0", "A1", "A6");
    }

    private void enterTheRota() {
        tab.follow("Drivers");
        tab.press("Add drivers");
        tab.field("One driver on each line").fill("Eve");
        tab.press("Add to the roster");
        tab.press("Edit Eve");
        tab.field("Name").fill(MARKUP);
        tab.field("Skills").fill(MARKUP + ", cold");
        tab.unfold("Van");
        tab.field("Other limits").fill(MARKUP);
        tab.press("Save driver");
        assertThat(tab.dialog().getByRole(AriaRole.ALERT)).containsText(MARKUP + "\" cannot be read");
        tab.field("Other limits").fill(MARKUP + ": 900");
        tab.role(AriaRole.CHECKBOX, "Sun").uncheck();
        tab.press("Save driver");
        assertThat(tab.role(AriaRole.BUTTON, "Edit " + MARKUP)).containsText("900 " + MARKUP);

        tab.field("Week of").fill(MONDAY.toString());
        for (String day : List.of("Monday, 3", "Tuesday, 4")) {
            Locator away = tab.role(AriaRole.BUTTON, "Dee is away on " + day + " March 2025");
            away.click();
            assertThat(away).hasText("Away");
        }
        assertThat(tab.role(AriaRole.TABLE, "The week")).containsText("On duty" + "4455554");
        assertThat(find(api.get(depot + "/drivers").ok(), "id", "Dee").get("absences"))
                .hasToString("[{\"from\":\"2025-03-03\",\"to\":\"2025-03-04\"}]");

        tab.follow("Territories");
        tab.driverRow("Dee").click();
        tab.press("Set relief drivers");
        tab.field("Mon").selectOption("Eve");
        tab.press("Save relief");
        tab.press("Activate");
        assertThat(tab.page.locator(".badge")).hasText("Active");
        assertThat(tab.driverRow("Dee")).containsText("Relief: " + MARKUP + " (Mon)");
    }

    private static String orders() {
        return VILLAGE.stops().replace("id,lat,lon,cell,serviceMinutes", "Ref,P1,P2,cell,serviceMinutes," + MARKUP);
    }

    private void importOrdersWithUnknownHeaders() {
        tab.follow("The day");
        tab.field("Date").fill(MONDAY.toString());
        tab.drop("orders.csv", orders() + "lost,,,,10,9 Nowhere Road\nbad,north,13.4,,10\n");
        assertThat(tab.dialog()).containsText("which column is which");
        tab.field("Read Ref as").selectOption("id");
        tab.field("Read P1 as").selectOption("lat");
        tab.field("Read P2 as").selectOption("lon");
        tab.field("Read " + MARKUP + " as").selectOption("address");
        tab.press("Skip the bad rows");
        assertThat(tab.role(AriaRole.TABLE, "Rows left out")).containsText("row 111");
        assertThat(tab.dialog()).containsText("Ready to import 109 stops.");
        tab.press("Import");
    }

    private void placeAnAddress() {
        tab.press("Place it");
        Point door = Village.centre(27);
        tab.dragMarkerTo(door);
        assertThat(tab.toast()).containsText("Placed.");
        assertThat(tab.role(AriaRole.TABLE, "Stops without a place")).hasCount(0);
        JsonNode stop = find(stopsOf(MONDAY), "id", "lost");
        assertThat(stop.get("lat").asDouble()).isCloseTo(door.lat(), within(0.0005));
        assertThat(stop.get("lon").asDouble()).isCloseTo(door.lon(), within(0.0005));
    }

    private void planAndMoveAStop() {
        tab.press("Plan routes");
        assertThat(tab.role(AriaRole.TABLE, "Drivers without a route")).containsText("Dee");
        findStop("nowhere road");
        tab.press("Why this driver?");
        assertThat(tab.page.locator(".why p").first()).not().isEmpty();

        String giver = driverOf(newestPlan(), "lost");
        String taker = driverOf(newestPlan(), "s18");
        assertThat(taker).isNotEqualTo(giver);
        tab.drag(stopRow("lost"), tab.page.locator("[data-driver='" + taker + "'] > .row"));
        assertThat(tab.panel()).containsText("1 stop moved to");
        assertThat(driverOf(newestPlan(), "lost")).isEqualTo(taker);

        List<String> order = orderOf(taker);
        tab.drag(stopRow(order.get(1)), stopRow(order.get(0)));
        // The first move may have reordered stops too, so only the plan's number shows that the second is done.
        assertThat(tab.field("Plan").locator("option:checked")).containsText("Plan 3");
        assertThat(tab.panel()).containsText("in another order");
        assertThat(orderOf(taker)).startsWith(order.get(1), order.get(0), order.get(2));

        tab.press("Plan again");
        tab.press("Plan routes");
        assertThat(tab.field("Plan").locator("option:checked")).containsText("Plan 4 · replanned");
        assertThat(driverOf(newestPlan(), "lost"))
                .as("a move outlasts planning again")
                .isEqualTo(taker);
    }

    private void commitAndRecordAFailure() {
        tab.press("Commit");
        assertThat(tab.page.locator(".badge")).hasText("Committed");
        JsonNode missed = newestPlan().at("/routes/0/stops/0");
        deliverUntilElevenExcept(missed);
        findStop(missed.get("id").asString());
        tab.press("Failed");
        tab.field("At").fill(missed.get("serviceStart").asString().substring(11, 16));
        tab.field("Reason").fill(MARKUP);
        tab.press("Record");
        assertThat(tab.region("Selected stop")).containsText("Failed: " + MARKUP);
        tab.field("As of").fill("11:00");
        tab.field("As of").press("Enter");
        assertThat(tab.region("On the road").locator("label")).hasText("As of");
        assertThat(tab.role(AriaRole.TABLE, "Stops at risk or failed")).containsText("Failed" + MARKUP);
    }

    /** Once a day has reports, a stop without one is still to do. Silent vans would have no time left for a pickup. */
    private void deliverUntilElevenExcept(JsonNode missed) {
        record Report(String id, String driver, String status, String servedAt) {}
        List<Report> reports = newestPlan()
                .get("routes")
                .valueStream()
                .flatMap(route -> route.get("stops")
                        .valueStream()
                        .filter(stop -> !stop.equals(missed))
                        .filter(stop -> stop.get("serviceEnd").asString().compareTo(MONDAY + "T11:00") < 0)
                        .map(stop -> new Report(
                                stop.get("id").asString(),
                                route.get("driver").asString(),
                                "delivered",
                                stop.get("serviceStart").asString())))
                .toList();
        api.put(depot + "/days/" + MONDAY + "/actuals", reports).ok();
    }

    private void addAPickupAtEleven() {
        JsonNode morning = newestPlan();
        tab.press("Add a stop");
        tab.field("Order number").fill(PICKUP);
        for (String field : List.of("Name", "Phone", "Address", "Note for the driver")) {
            tab.field(field).fill(MARKUP);
        }
        tab.field("To collect").fill("2");
        tab.unfold("Coordinates and more");
        tab.field("Latitude").fill(String.valueOf(Village.centre(14).lat()));
        tab.field("Longitude").fill(String.valueOf(Village.centre(14).lon()));
        tab.press("Save stop");
        assertThat(tab.region("Selected stop")).containsText(MARKUP.repeat(4) + "Collect 2");
        tab.press("Update the plan");
        assertThat(tab.panel()).containsText("1 added");

        JsonNode replanned = newestPlan();
        assertThat(replanned.at("/origin/now").asString()).contains("11:00");
        assertThat(replanned.get("unassigned")).isEmpty();
        JsonNode route = find(replanned.get("routes"), "driver", driverOf(replanned, PICKUP));
        assertThat(find(route.get("stops"), "id", PICKUP)
                        .get("arrival")
                        .asString()
                        .substring(11))
                .isGreaterThan("11:00");
        assertThat(replanned.at("/changes/moved"))
                .as("parcels stay on their vans")
                .isEmpty();
        tab.press("Commit");
        assertThat(tab.page.locator(".badge")).hasText("Committed");

        tab.open(id + "/sheet?plan=" + morning.get("id").asString());
        assertThat(tab.page.getByRole(AriaRole.ALERT).first()).containsText("Do not drive this");
        tab.role(AriaRole.LINK, "Open the present sheet").first().click();
        assertThat(tab.page.locator(".sheet td strong").getByText(PICKUP)).hasCount(1);
        tab.follow("Back to the day");
    }

    private void carryOver() {
        tab.press("Carry over");
        tab.press("Carry them over");
        assertThat(tab.toast()).containsText("Carried 1 stop over to Tuesday");
        assertThat(tab.region("Plan the routes")).isVisible();
        assertThat(stopsOf(TUESDAY).findValuesAsString("attempt")).containsExactly("2");

        // The depot remembers Monday's columns.
        tab.press("Import stops");
        tab.drop("orders.csv", orders().replace("\ns", "\nt"));
        assertThat(tab.dialog()).containsText("Ready to import 108 stops, and to remove 1 stop.");
        tab.press("Add instead");
        assertThat(tab.toast()).hasText("Imported 108 stops.");
        assertThat(stopsOf(TUESDAY)).hasSize(109);
    }

    private void sizeTheFleet() {
        tab.follow("What if");
        tab.follow("How many drivers do we need?");
        tab.field("More orders, %").fill("50");
        tab.unfold("Days and effort");
        tab.field("Seconds to search each day").fill("0.02");
        tab.press("Size the fleet");
        assertThat(tab.region("Drivers for 50% more orders")).isVisible();
        int recommended = api.get(depot + "/fleet-sizings")
                .ok()
                .at("/items/0/recommendedDrivers")
                .asInt();
        assertThat(tab.role(AriaRole.TABLE, "Fleet sizes")).containsText(recommended + " Recommended");
    }

    private void findStop(String text) {
        tab.field("Find a stop").fill(text);
        tab.role(AriaRole.GROUP, "Stops found")
                .getByRole(AriaRole.BUTTON)
                .first()
                .click();
    }

    private Locator stopRow(String stop) {
        return tab.page.locator("[data-stop='" + stop + "']");
    }

    private List<String> orderOf(String driver) {
        return find(newestPlan().get("routes"), "driver", driver).get("stops").findValuesAsString("id");
    }

    private JsonNode stopsOf(LocalDate date) {
        return api.get(depot + "/days/" + date + "/stops").ok();
    }
}
