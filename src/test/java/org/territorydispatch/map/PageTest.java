package org.territorydispatch.map;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Media;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.territorydispatch.TerritoryDispatch;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.database.DatabaseLogin;
import org.territorydispatch.testing.Api;
import org.territorydispatch.testing.TestDatabase;
import tools.jackson.databind.JsonNode;

/** The page in real Chromium. It has a service of its own, because it needs one that is empty and asks for a key. */
class PageTest {
    private static final String KEY = "a-key-for-the-page-tests-0123456789";
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final String NORTH = "/depots/north";
    private static final Village VILLAGE = new Village(List.of("Ana", "Ben", "Cem", "Dee"), "A0");

    private static ConfigurableApplicationContext service;
    private static Chromium chromium;
    private static Api api;
    private Tab tab;

    @BeforeAll
    static void start() throws IOException {
        chromium = Browsers.startOrSkip(PageTest.class);
        DatabaseLogin database = TestDatabase.create();
        service = SpringApplication.run(
                TerritoryDispatch.class,
                "--spring.datasource.url=" + database.url(),
                "--spring.datasource.username=" + database.user(),
                "--spring.datasource.password=" + database.password(),
                "--dispatch.home=" + TestDatabase.temporaryFolder(folder -> {}),
                "--dispatch.api-keys=" + KEY,
                "--dispatch.workers=2",
                "--dispatch.tile-url=",
                "--server.address=127.0.0.1",
                "--server.port=0");
        api = new Api(service.getEnvironment().getRequiredProperty("local.server.port", Integer.class))
                .with("Authorization", "Bearer " + KEY);
    }

    @AfterAll
    static void stop() {
        Optional.ofNullable(chromium).ifPresent(Chromium::close);
        Optional.ofNullable(service).ifPresent(ConfigurableApplicationContext::close);
    }

    @BeforeEach
    void openTab() {
        tab = new Tab(chromium.newPage(), api.url());
    }

    @AfterEach
    void leaveTheServiceEmpty() {
        tab.page.close();
        api.get("/depots")
                .ok()
                .forEach(depot ->
                        api.delete("/depots/" + depot.get("id").asString()).expect(204));
        assertThat(tab.faults()).isEmpty();
    }

    @Test
    void goesFromAnEmptyServiceToACommittedDay() throws IOException {
        createTheDepot();
        importTheHistory();
        designAndMoveACell();
        planTheDay();
        moveACellAndCommit();
        exportAndPrint();
        seeWhoKnowsWhat();
    }

    @Test
    void showsDetailsAsTextAndCopesWithAStopThatHasNoPlace() {
        api.put(NORTH, Map.of("location", Village.DEPOT)).ok();
        api.put(NORTH + "/drivers", List.of(Map.of("id", "d1", "name", "Van 1")))
                .ok();
        api.put(NORTH + "/days/2025-03-03/stops", """
                [{"id": "s1", "lat": 52.53, "lon": 13.41, "name": "%s", "address": "1 Mill Lane", "phone": "+49 30 1",
                  "note": "Ring twice", "extra": {"order": "A-17"}},
                 {"id": "late", "lat": 52.51, "lon": 13.40, "name": "Bakery", "windowEnd": "05:00"},
                 {"id": "lost", "address": "9 Nowhere Road"}]""".formatted(MARKUP)).ok();
        tab.open("north/day?date=2025-03-03");
        tab.enterKey(KEY);
        assertThat(tab.role(AriaRole.TABLE, "Stops without a place")).containsText("9 Nowhere Road");

        String plan =
                api.result(NORTH + "/days/2025-03-03/plans", "{}").get("id").asString();
        tab.open("north/day?date=2025-03-03&driver=d1&plan=" + plan);
        Locator unassigned = tab.role(AriaRole.TABLE, "Unassigned stops");
        assertThat(unassigned).containsText("9 Nowhere Road");
        assertThat(unassigned).containsText("Bakery");
        assertThat(unassigned.innerText()).containsOnlyOnce("Widen the window");
        assertThat(tab.role(AriaRole.TABLE, "Stops in order")).containsText(MARKUP);

        tab.follow("Driver’s sheet");
        assertThat(tab.page.locator(".sheet .stop-line"))
                .hasText(new String[] {MARKUP, "1 Mill Lane", "+49 30 1", "Ring twice", "order: A-17"});
    }

    private void createTheDepot() {
        tab.open("");
        tab.enterKey("not-the-key");
        assertThat(tab.page.getByRole(AriaRole.ALERT)).containsText("did not accept that key");
        tab.enterKey(KEY);
        assertThat(tab.role(AriaRole.BUTTON, "Load the demonstration depot")).isVisible();
        tab.field("Id").fill("north");
        tab.field("Latitude").fill(String.valueOf(Village.DEPOT.lat()));
        tab.field("Longitude").fill(String.valueOf(Village.DEPOT.lon()));
        tab.press("Create depot");
        assertThat(tab.panel()).containsText("Start with your past deliveries");
    }

    private void importTheHistory() {
        tab.drop("broken.csv", "date,lat,lon\n2025-02-24,52.5,13.4\n2025-02-24,91,13.4\n");
        assertThat(tab.page.getByRole(AriaRole.ALERT)).containsText("row 3, column lat");

        tab.drop("unclear.csv", "date,lat,lon\n03/02/2025,52.5,13.4\n");
        tab.field("Dates are written").selectOption("dmy");
        assertThat(tab.page.getByRole(AriaRole.DIALOG)).containsText("Ready to import 1 stop on 1 day.");

        tab.drop("history.csv", VILLAGE.history());
        Locator columns = tab.role(AriaRole.TABLE, "How the columns were read");
        assertThat(columns).containsText("Ana · Ana");
        assertThat(tab.field("Read Courier as")).hasValue("driver");
        assertThat(tab.field("Read Weather as")).hasValue("");
        assertThat(api.get(NORTH + "/days").ok().get("total").asInt()).isZero();
        tab.press("Import");
        assertThat(tab.page.locator("#toasts")).hasText("Imported 540 stops on 5 days.");
    }

    private void designAndMoveACell() {
        tab.press("Design territories");
        tab.press("Run design");
        tab.press("Activate");
        assertThat(tab.page.locator(".badge")).hasText("Active");
        assertThat(tab.page.locator(".map-label")).hasCount(4);
        for (JsonNode core : api.get(NORTH + "/designs/active").ok().get("coreAreas")) {
            Color colour = tab.colourOf(core.get("driver").asString());
            for (JsonNode cell : core.get("cells")) {
                assertTinted(Village.centre(Integer.parseInt(cell.asString().substring(1))), colour);
            }
        }

        tab.clickMap(Village.centre(0));
        assertThat(tab.region("Selected cell")).containsText("Cell A0");
        tab.field("Move to").selectOption("Ben");
        tab.press("Move cell");
        assertThat(tab.region("Against the active design")).containsText("1 cell moved");
        assertTinted(Village.centre(0), tab.colourOf("Ben"));
        tab.press("Activate");
        assertThat(tab.page.locator(".badge")).hasText("Active");
        assertThat(api.get(NORTH + "/designs/active").ok().get("origin").asString())
                .isEqualTo("move");
    }

    private void planTheDay() {
        Color inTerritories = tab.colourOf("Ben");
        tab.follow("The day");
        tab.field("Date").fill(Village.DAY.toString());
        assertThat(tab.panel()).containsText("3 March 2025");
        tab.drop("stops.csv", VILLAGE.stops() + "lost,0,0,,10\n");
        tab.press("Import");
        tab.role(AriaRole.CHECKBOX, "Dee").check();
        tab.searchFor("0.3");
        tab.press("Plan routes");

        assertThat(tab.panel().getByRole(AriaRole.REGION).first()).containsText("lost" + "Too far");
        assertThat(tab.page.locator(".row .driver")).hasText(new String[] {"Ana", "Ben", "Cem"});
        assertThat(tab.page.locator(".row .timeline")).hasCount(3);
        assertThat(tab.colourOf("Ben")).isEqualTo(inTerritories);
        assertStopsAreDrawn(newestPlan());
    }

    private void moveACellAndCommit() {
        JsonNode before = newestPlan();
        tab.clickMap(Village.centre(0));
        String taker = tab.field("Move to").inputValue();
        tab.press("Move cell");
        assertThat(tab.panel()).containsText("3 stops moved to " + taker);
        JsonNode after = newestPlan();
        double change = after.at("/summary/costMinutes").asDouble()
                - before.at("/summary/costMinutes").asDouble();
        String shown = tab.page
                .getByText("Cost change")
                .textContent()
                .replace('−', '-')
                .replaceAll("[^-.\\d]", "");
        assertThat(Double.parseDouble(shown)).isCloseTo(change, within(0.07));
        assertStopsAreDrawn(after);

        tab.page.reload();
        assertThat(tab.region("Selected cell")).containsText("Served by" + taker);
        tab.press("Commit");
        assertThat(tab.page.locator(".badge")).hasText("Committed");
        JsonNode stops = api.get(NORTH + "/days/" + Village.DAY + "/stops").ok();
        assertThat(stops.valueStream()
                        .filter(stop -> stop.get("cell").asString("").equals("A0")))
                .hasSize(3)
                .allMatch(stop -> stop.get("driver").asString().equals(taker));
    }

    private void exportAndPrint() throws IOException {
        tab.page.getByText("Export").click();
        Download download = tab.page.waitForDownload(() -> tab.press("CSV"));
        assertThat(download.suggestedFilename()).isEqualTo("north-2025-03-03.csv");
        assertThat(Files.readString(download.path())).contains("s107", "Cem");

        tab.driverRow("Ana").click();
        tab.follow("Driver’s sheet");
        tab.page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        JsonNode route = newestPlan()
                .get("routes")
                .valueStream()
                .filter(each -> each.get("driver").asString().equals("Ana"))
                .findFirst()
                .orElseThrow();
        assertThat(tab.page.locator(".sheet td strong"))
                .hasText(route.get("stops").findValuesAsString("id").toArray(String[]::new));
        assertThat(tab.page.locator(".top-bar")).isHidden();
        tab.page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
    }

    private void seeWhoKnowsWhat() {
        tab.follow("Familiarity");
        assertThat(tab.region("Over 1 committed day")).containsText("Consistency");
        tab.driverRow("Dee").click();
        tab.press("Show everything");
        assertTinted(Village.centre(35), tab.colourOf("Dee"));
        assertThat(tab.drawnAt(Village.centre(0))).containsOnly(Color.WHITE);
    }

    @Test
    void showsMarkupAsTextEverywhere() {
        var village = new Village(List.of(MARKUP, "Ben", "Cem", "Dee"), MARKUP);
        load(village, MARKUP);
        String stops = village.stops().replace("s1,", MARKUP + ",") + MARKUP + "2,0,0,,10\n";
        api.csv("PUT", NORTH + "/days/" + Village.DAY + "/stops", stops).ok();
        String plan = api.result(NORTH + "/days/" + Village.DAY + "/plans", Map.of("iterations", 200, "policy", "core"))
                .get("id")
                .asString();
        assertThat(api.root("/").header("Content-Security-Policy"))
                .contains("script-src 'self';")
                .doesNotContain("unsafe");

        tab.open("");
        tab.enterKey(KEY);
        for (String view : List.of("Territories", "The day", "Familiarity")) {
            tab.follow(view);
            assertThat(tab.page.locator(".map-label").getByText(MARKUP)).hasCount(1);
            tab.clickMap(Village.centre(0));
            assertThat(tab.region("Selected cell").getByRole(AriaRole.HEADING)).hasText("Cell " + MARKUP);
            assertThat(tab.page.locator(".leaflet-tooltip").last()).containsText("Cell " + MARKUP + MARKUP);
            tab.driverRow(MARKUP).click();
            assertThat(tab.page.locator(".row-details:visible")).containsText(MARKUP);
            assertOnlyTheLogoIsAnImage();
        }
        tab.open("north/sheet?plan=" + plan);
        assertThat(tab.role(AriaRole.HEADING, MARKUP)).isVisible();
        assertOnlyTheLogoIsAnImage();

        tab.follow("Drivers");
        assertThat(tab.role(AriaRole.BUTTON, "Edit " + MARKUP)).hasText(MARKUP);
        tab.follow("Depot");
        tab.drop(MARKUP, "date,lat,lon\n2025-02-24," + MARKUP + ",13.4\n");
        assertThat(tab.page.getByRole(AriaRole.ALERT)).containsText(MARKUP);
        tab.drop(MARKUP, village.history().replace("Weather", MARKUP));
        assertThat(tab.field("Read " + MARKUP + " as")).hasValue("");
        assertOnlyTheLogoIsAnImage();
    }

    @Test
    void movesACellByKeyboardAlone() {
        load(VILLAGE, "North");
        tab.open("north/territories");
        assertThat(tab.field("API key")).isFocused();
        Keyboard keys = tab.page.keyboard();
        keys.type(KEY + "\n");
        tabTo(tab.field("Find a cell"));
        keys.type("A35");
        tabTo(tab.field("Move to"));
        keys.type("Ben");
        tabTo(tab.role(AriaRole.BUTTON, "Move cell"));
        keys.press("Enter");
        assertThat(tab.region("Selected cell")).containsText("Belongs to" + "Ben");
        assertThat(tab.role(AriaRole.BUTTON, "Move cell")).isFocused();

        tab.page.goBack();
        assertThat(tab.region("Selected cell")).containsText("Belongs to" + "Dee");
    }

    @Test
    void followsAJobAcrossAReloadAndCancelsIt() {
        load(VILLAGE, "North");
        api.csv("PUT", NORTH + "/days/" + Village.DAY + "/stops", VILLAGE.stops())
                .ok();
        tab.open("north/day");
        tab.enterKey(KEY);
        tab.searchFor("120");
        tab.press("Plan routes");
        assertThat(tab.role(AriaRole.PROGRESSBAR, "Planning routes")).isVisible();
        tab.page.reload();
        tab.press("Cancel");
        assertThat(tab.role(AriaRole.BUTTON, "Plan routes")).isVisible();
        assertThat(api.get(NORTH + "/plans").ok().get("total").asInt()).isZero();
    }

    @Test
    void savingKeepsWhatWasNotEditedAndWhatAColleagueSavedMeanwhile() {
        api.put(NORTH, Map.of("location", Village.DEPOT)).ok();
        api.put(NORTH + "/drivers", List.of(Map.of("id", "007"))).ok();
        tab.open("north/drivers");
        tab.enterKey(KEY);
        tab.press("Edit 007");
        tab.field("Name").fill("Ana");
        api.put(NORTH + "/drivers", List.of(Map.of("id", "007", "shiftStart", "09:30"), Map.of("id", "d2")))
                .ok();
        tab.press("Save driver");
        assertThat(tab.role(AriaRole.BUTTON, "Edit d2")).isVisible();
        tab.follow("Depot");
        api.put(NORTH, Map.of("location", Village.DEPOT, "costs", Map.of("driverMinutes", 45)))
                .ok();
        tab.unfold("Costs");
        tab.field("A kilometre").fill("0.5");
        tab.field("Van capacity").fill("120");
        tab.press("Save settings");
        assertThat(tab.page.locator("#toasts")).hasText("Saved the settings.");

        JsonNode depot = api.get(NORTH).ok();
        assertThat(depot.get("capacity").asDouble()).isEqualTo(120);
        assertThat(depot.at("/costs/driverMinutes").asDouble()).isEqualTo(45);
        assertThat(depot.at("/costs/minutesPerKm").asDouble()).isEqualTo(0.5);
        JsonNode roster = api.get(NORTH + "/drivers").ok();
        assertThat(roster.findValuesAsString("id")).containsExactly("007", "d2");
        assertThat(roster.at("/0/name").asString()).isEqualTo("Ana");
        assertThat(roster.at("/0/shiftStart").asString()).startsWith("09:30");
    }

    @Test
    void comparesPoliciesSideBySide() {
        tab.open("/what-if");
        tab.enterKey(KEY);
        tab.field("Customers").fill("100");
        tab.field("Days").fill("3");
        tab.field("Seconds to search each day").fill("0.05");
        tab.press("Run simulation");
        assertThat(tab.role(AriaRole.TABLE, "Policies").locator("tbody tr")).hasCount(4);
        assertThat(tab.page.locator(".chart .series")).hasCount(4);
        assertThat(tab.page.locator(".chart .series .marker")).hasCount(4 * 3);
    }

    @Test
    void saysWhatToDoWhenAViewCannotBeLoaded() {
        tab.open("gone/day");
        tab.enterKey(KEY);
        assertThat(tab.page.getByRole(AriaRole.ALERT)).containsText("gone");
        tab.page.context().setOffline(true);
        tab.press("Try again");
        assertThat(tab.page.getByRole(AriaRole.ALERT)).containsText("Check your connection");
        tab.page.context().setOffline(false);
        tab.follow("Start afresh");
        assertThat(tab.role(AriaRole.BUTTON, "Create depot")).isVisible();
    }

    private static void load(Village village, String name) {
        api.put(NORTH, Map.of("name", name, "location", Village.DEPOT)).ok();
        api.csv("POST", NORTH + "/history", village.history()).ok();
        api.result(NORTH + "/designs", "{}");
    }

    private static JsonNode newestPlan() {
        return api.get(NORTH + "/plans/"
                        + api.get(NORTH + "/plans").ok().at("/items/0/id").asString())
                .ok();
    }

    private void tabTo(Locator control) {
        assertThat(control).isVisible();
        for (int presses = 0;
                presses < 40 && !(Boolean) control.evaluate("node => node.matches(':focus')");
                presses++) {
            tab.page.keyboard().press("Tab");
        }
        assertThat(control).isFocused();
    }

    private void assertOnlyTheLogoIsAnImage() {
        assertThat(tab.page.locator("img")).hasCount(1);
    }

    private void assertStopsAreDrawn(JsonNode plan) {
        for (JsonNode route : plan.get("routes")) {
            Color colour = tab.colourOf(route.get("driver").asString());
            for (int i = 0; i < route.get("stops").size(); i += 5) {
                JsonNode stop = route.get("stops").get(i);
                Point place =
                        new Point(stop.get("lat").asDouble(), stop.get("lon").asDouble());
                assertThat(tab.drawnAt(place)).as("%s", stop).contains(colour);
            }
        }
    }

    /** A tint lies on the line from white to its colour. */
    private void assertTinted(Point place, Color colour) {
        assertThat(tab.drawnAt(place)).as("a tint of %s at %s", colour, place).anyMatch(drawn -> {
            double tint = (255.0 - drawn.getRed()) / (255 - colour.getRed());
            return tint > 0.1
                    && Math.abs(255 - drawn.getGreen() - tint * (255 - colour.getGreen())) < 6
                    && Math.abs(255 - drawn.getBlue() - tint * (255 - colour.getBlue())) < 6;
        });
    }
}
