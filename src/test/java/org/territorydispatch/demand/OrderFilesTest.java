package org.territorydispatch.demand;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.format.DateTimeFormatter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Order files as depots have them, sent as they are. */
class OrderFilesTest extends OrderFileTestBase {
    @Test
    void detailsInAnyColumnsReachTheStop() {
        assertThat(codes(put("", """
                lat,lon,Recipient,Company,Street,No,ZIP,City,Telephone,Comment,Reference
                52.5,13.4,Kim,Acme,Ringweg,5,10115,Berlin,+49 30 1,Ring twice,R-7
                """))).isEmpty();

        assertThat(first("name", "address", "phone", "note", "cell"))
                .isEqualTo("Kim, Acme | Ringweg 5, 10115 Berlin | +49 30 1 | Ring twice, Reference: R-7 | 10115");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            City;State;Zip;House number;Street      | Salem;OR;97301;12;Oak St            | 12 Oak St, Salem, OR 97301
            Straße;Hausnummer;PLZ;Ort;Land          | Ringweg;5a;01067;Dresden;DE         | Ringweg 5a, 01067 Dresden, DE
            Adresse;Complément;Code postal;Ville    | 3 rue Haute;Bât. B;75001;Paris      | 3 rue Haute, Bât. B, 75001 Paris
            Address;Postcode;City                   | 1 Elm Rd, OX1 2JD Oxford;OX1 2JD;Oxford | 1 Elm Rd, OX1 2JD Oxford
            Address;City                            | 10 York Road;York                   | 10 York Road, York
            No;Street                               | 1;Oak St                            | Oak St
            Street;City                             | ;Salem                              | Salem
            Street;ZIP                              | ;97301                              | null
            ZIP                                     | 97301                               | null
            """)
    void anAddressInSeveralColumnsIsJoined(String header, String row, String address) {
        put("", "lat;lon;%s\n52.5;13.4;%s".formatted(header, row)).ok();

        assertThat(first("address")).isEqualTo(address);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Time window from;Time window to;Duration;Qty
            open;close;Service duration (min);quantity
            Zeitfenster von;Zeitfenster bis;Dauer;Menge
            Heure de début;Heure de fin;Durée;Nombre de colis
            Hora de inicio;Hasta;Tiempo de servicio;Cantidad
            Inizio finestra;Fine finestra;Durata;Colli
            Tijdvenster van;Tijdvenster tot;Duur;Aantal
            Início da janela;Fim da janela;Duração;Quantidade
            """)
    void windowsDurationsAndAmountsAreReadInSevenLanguages(String header) {
        assertThat(codes(put("", "lat;lon;" + header + "\n52.5;13.4;14:00;15:30;7;3")))
                .isEmpty();

        assertThat(first("windowStart", "windowEnd", "serviceMinutes", "size")).isEqualTo("14:00 | 15:30 | 7.0 | 3.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Weight              | 12          | ignored-important-column
            Bruttogewicht       | 12          | ignored-important-column
            Wunsch              | 09:00-12:00 | ignored-important-column
            Duration (s)        | 300         | ignored-important-column
            POINT_Y             | 52.51234    | ignored-important-column
            Colour              | red         | ignored-column
            From                | Acme        | ignored-column
            Duration            | 5 or so     | doubtful-values
            Quantity            | -3          | doubtful-values
            open;close          | 22:00;02:00 | doubtful-values
            open;close          | 0:00;0:00   | doubtful-values
            Delivery date       | week 12     | doubtful-values
            Quantity;Parcels    | 2;3         | doubtful-column
            Phone;Telephone     | 1;2         | doubtful-column
            Street;Address      | Oak;Elm     | doubtful-column
            """)
    void doubtAboutAColumnIsAWarning(String header, String row, String code) {
        assertThat(codes(put("", "lat;lon;%s\n52.5;13.4;%s".formatted(header, row))))
                .contains(code);

        assertThat(first("size", "windowEnd")).isEqualTo("1.0 | null");
    }

    @Test
    void aLikelyColumnNeverChangesHowASureOneIsRead() {
        put("", "lat,lon,size,Quantity,Duration\n52.5,13.4,1.234,9,\"1,5\"").ok();

        assertThat(first("size", "serviceMinutes")).isEqualTo("1.234 | 1.5");
    }

    @Test
    void parcelsWhoseLikelyWindowsDoNotMeetStillMerge() {
        assertThat(codes(put("", "id,lat,lon,open,close\na,52.5,13.4,9:00,10:00\na,52.5,13.4,14:00,15:00")))
                .containsExactly("doubtful-values", "parcels-merged");

        assertThat(first("size", "windowStart")).isEqualTo("2.0 | 09:00");
    }

    @Test
    void textThatDoesNotFitIsCutInATableAndRefusedInJson() {
        String tooLong = "x".repeat(1001);
        assertThat(codes(put("", "lat,lon,note,name\n52.5,13.4," + tooLong + ",a\0b")))
                .containsExactly("doubtful-values", "doubtful-values");
        assertThat(first("note", "name")).isEqualTo("x".repeat(1000) + " | a b");

        put("", json("[{'lat':52.5,'lon':13.4,'note':'" + tooLong + "'}]")).problem(422, "[0].note", "1000");
        put("", json("[{'lat':52.5,'lon':13.4,'extra':{'k':1}}]")).problem(422, "[0].extra", "\"k\"");
        put("", json("[{'lat':52.5,'lon':13.4,'extra':{'k':'\\u0000'}}]")).problem(422, "U+0000");
        put("", json("[{'lat':52.5,'lon':13.4,'extra':['k']}]")).problem(422, "an object");
    }

    @Test
    void extraComesBackUntouchedAndHoldsFiftyKeys() {
        put("", json("[{'lat':52.5,'lon':13.4,'name':'Kim','extra':{'b':' 1 ','a.b':''}}]"))
                .ok();
        put("", stops().toString()).ok();
        assertThat(stops().at("/0/extra")).hasToString(json("{'b':' 1 ','a.b':''}"));

        var keys = new StringBuilder("'k':'v'");
        for (int key = 1; key <= 50; key++) {
            put("?dryRun", json("[{'lat':52.5,'lon':13.4,'extra':{" + keys + "}}]"))
                    .ok();
            keys.append(",'k").append(key).append("':'v'");
        }
        put("", json("[{'lat':52.5,'lon':13.4,'extra':{" + keys + "}}]")).problem(422, "50 keys");
    }

    @Test
    void anAddressStandsInForBothCoordinatesOnly() {
        put("", "id,Street,City\na,Ringweg 5,Berlin").ok();
        assertThat(first("lat", "address")).isEqualTo("null | Ringweg 5, Berlin");
        put("", "lat,lon,address\n,,Ringweg 5").ok();

        put("", "lat,lon,address\n52.5,,Ringweg 5").problem(422, "row 2, column lon");
        put("", "lat,lon,Street,City\n,,,Berlin").problem(422, "row 2, column lat");
        put("", "lat,address\n52.5,Ringweg 5").problem(422, "lon", "?column=");
    }

    @Test
    void aHeaderThatHoldsTheFieldsNameIsReadIfNoOtherCouldBeMeant() {
        assertThat(codes(put("", "dst_lat,USER_LONG,Long description\n52.5,13.4,2 boxes")))
                .containsExactly("guessed-column", "guessed-column", "ignored-column");
        assertThat(first("lat", "lon")).isEqualTo("52.5 | 13.4");
        api.csv("POST", depot + "/history", "Schedule Date,dropLatitude,GPSLng\n2025-02-13,52.5,13.4")
                .ok();

        put("", "src_lat,dst_lat,lon,address\n52.1,52.5,13.4,Oak St")
                .problem(422, "\"src_lat\" and \"dst_lat\"", "?column=");
        put("", "depot_lat,lon\n52.5,13.4").problem(422, "?column=lat:");
    }

    @ParameterizedTest
    @CsvSource({"uuuu-MM-dd", "dd/MM/uuuu", "M/d/uu"})
    void rowsOfOtherDaysAreKeptWithAWarningOrLeftOut(String pattern) {
        var file = new StringBuilder("lat,lon,Delivery date,Order date\n52.5,13.4,,\n");
        for (int later = 0; later < 3; later++) {
            file.append("52.5,13.4,%s,2025-01-01\n"
                    .formatted(DAY.plusDays(later).format(DateTimeFormatter.ofPattern(pattern))));
        }

        assertThat(codes(put("", file.toString()))).contains("other-dates");
        assertThat(stops()).hasSize(4);
        assertThat(codes(put("?otherDates=skip", file.toString()))).doesNotContain("other-dates");
        assertThat(stops().findValuesAsString("id")).containsExactly("1", "2");
        put("?otherDates=drop", file.toString()).problem(422, "keep or skip");
    }

    @Test
    void swappedColumnsOutOfRangeAreOneError() {
        api.put(depot, json("{'location':{'lat':37.77,'lon':-122.42}}")).ok();
        String swapped = "lat,lon\n" + "-122.41,37.78\n".repeat(300);

        for (String query : List.of("", "?skipBadRows=true")) {
            assertThat(put(query, swapped + "37.7,-122.4")
                            .problem(422, "look swapped")
                            .get("errors"))
                    .hasSize(1);
        }
        assertThat(api.csv("PUT", depot + "/cells", "id,lat,lon\na,-122.41,37.78\nb,-122.4,37.7")
                        .problem(422, "look swapped")
                        .get("errors"))
                .hasSize(1);
        assertThat(put("", "lat,lon\n91,13").problem(422, "-90 to 90").toString())
                .doesNotContain("swapped");
        put("?column=lat:lon&column=lon:lat", swapped).ok();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            00:15:00 | 15.0
            0:01:30  | 1.5
            1:30     | 90.0
            1h30     | 90.0
            PT15M    | 15.0
            90 s     | 1.5
            0,5 h    | 30.0
            5 Minuten | 5.0
            """)
    void durationsAreReadAsMinutes(String written, String minutes) {
        put("", "lat;lon;service time\n52.5;13.4;" + written).ok();

        assertThat(first("serviceMinutes")).isEqualTo(minutes);
    }

    @Test
    void doubtfulDurationsAndPrioritiesSayWhatToWrite() {
        put("", "lat,lon,service time\n52.5,13.4,15:00").problem(422, "hours or minutes");
        assertThat(put("", "lat,lon,priority\n52.5,13.4,soon")
                        .problem(422, "high", "0 to 100")
                        .toString())
                .doesNotContain("12.5");
    }

    @Test
    void prioritiesInWordsKeepTheirOrder() {
        put(
                        "",
                        "lat,lon,priority\n52.5,13.4,L\n52.5,13.4,low\n52.5,13.4,Mittel\n52.5,13.4,H\n52.5,13.4,high\n52.5,13.4,URGENT")
                .ok();

        assertThat(stops().findValuesAsString("priority")).containsExactly("0", "0", "25", "50", "50", "100");
    }

    @Test
    void aRowOfUnitsIsPassedOverAndHeeded() {
        assertThat(codes(put(
                        "", "id,lat,lon,service time,window start,size\n-,[deg],°,s,hh:mm,kg\na,52.5,13.4,90,9:00,2")))
                .containsExactly("units-row");
        assertThat(first("id", "serviceMinutes")).isEqualTo("a | 1.5");

        put("", "lat,lon,Weight\n,,kg\n52.5,13.4,2").ok();
        put("", "id,lat,lon\n,-,-\na,52.5,13.4").ok();
        put("", "id,lat,lon\nb,-,-\na,52.5,13.4").problem(422, "row 2");
        put("", "lat,lon\nn/a,n/a\n52.5,13.4").problem(422, "row 2");
    }

    @Test
    void dayNumbersAreReadWithAWarning() {
        assertThat(codes(api.csv("POST", depot + "/history", "date,lat,lon\n45701,52.5,13.4")))
                .containsExactly("day-numbers");

        assertThat(api.get(depot + "/days/2025-02-13/stops").ok()).hasSize(1);
    }

    @Test
    void onlyACloseNameIsSuggested() {
        assertThat(put("", json("[{'lat':52.5,'lon':13.4,'colour':'red'}]"))
                        .problem(422, "The fields here are")
                        .toString())
                .doesNotContain("Did you mean");
        api.put(depot + "/drivers", json("[{'id':'a','workingDays':'mon'}]")).problem(422, "Did you mean \"workdays\"");
        assertThat(api.put(depot + "/drivers", json("[{'id':'a','licenceClass':'B'}]"))
                        .problem(422)
                        .toString())
                .doesNotContain("Did you mean");
        assertThat(api.put(depot, json("{'address':'x','location':{'lat':1,'lon':2}}"))
                        .problem(422)
                        .toString())
                .doesNotContain("Did you mean");
        put("", json("[{'lat':52.5,'lon':13.4,'adress':'x','szie':1}]"))
                .problem(422, "mean \"address\"", "mean \"size\"");
    }
}
