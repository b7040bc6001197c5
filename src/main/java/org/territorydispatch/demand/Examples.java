package org.territorydispatch.demand;

/** The bodies that Swagger UI offers. */
final class Examples {
    static final String HISTORY_JSON = """
            [{"date": "2025-02-24", "id": "s1", "lat": 52.541, "lon": 13.362, "cell": "A1", "driver": "d1"},
             {"date": "2025-02-24", "id": "s2", "lat": 52.548, "lon": 13.371, "cell": "A2", "driver": "d1"},
             {"date": "2025-02-24", "id": "s3", "lat": 52.538, "lon": 13.448, "cell": "B1", "driver": "d2"},
             {"date": "2025-02-24", "id": "s4", "lat": 52.531, "lon": 13.459, "cell": "B2", "driver": "d2"},
             {"date": "2025-02-24", "id": "s5", "lat": 52.489, "lon": 13.411, "cell": "C1", "driver": "d3"},
             {"date": "2025-02-24", "id": "s6", "lat": 52.482, "lon": 13.398, "cell": "C2", "driver": "d3"},
             {"date": "2025-02-25", "id": "s1", "lat": 52.541, "lon": 13.362, "cell": "A1", "driver": "d1"},
             {"date": "2025-02-25", "id": "s2", "lat": 52.548, "lon": 13.371, "cell": "A2", "driver": "d1"},
             {"date": "2025-02-25", "id": "s3", "lat": 52.538, "lon": 13.448, "cell": "B1", "driver": "d2"},
             {"date": "2025-02-25", "id": "s5", "lat": 52.489, "lon": 13.411, "cell": "C1", "driver": "d3"},
             {"date": "2025-02-25", "id": "s6", "lat": 52.482, "lon": 13.398, "cell": "C2", "driver": "d3"},
             {"date": "2025-02-26", "id": "s1", "lat": 52.541, "lon": 13.362, "cell": "A1", "driver": "d1"},
             {"date": "2025-02-26", "id": "s3", "lat": 52.538, "lon": 13.448, "cell": "B1", "driver": "d2"},
             {"date": "2025-02-26", "id": "s4", "lat": 52.531, "lon": 13.459, "cell": "B2", "driver": "d2"},
             {"date": "2025-02-26", "id": "s5", "lat": 52.489, "lon": 13.411, "cell": "C1", "driver": "d3"},
             {"date": "2025-02-26", "id": "s6", "lat": 52.482, "lon": 13.398, "cell": "C2", "driver": "d3"}]""";

    static final String HISTORY_CSV = """
            date,id,lat,lon,cell,driver
            2025-02-24,s1,52.541,13.362,A1,d1
            2025-02-24,s2,52.548,13.371,A2,d1
            2025-02-24,s3,52.538,13.448,B1,d2
            2025-02-24,s4,52.531,13.459,B2,d2
            2025-02-24,s5,52.489,13.411,C1,d3
            2025-02-24,s6,52.482,13.398,C2,d3
            2025-02-25,s1,52.541,13.362,A1,d1
            2025-02-25,s2,52.548,13.371,A2,d1
            2025-02-25,s3,52.538,13.448,B1,d2
            2025-02-25,s5,52.489,13.411,C1,d3
            2025-02-25,s6,52.482,13.398,C2,d3
            2025-02-26,s1,52.541,13.362,A1,d1
            2025-02-26,s3,52.538,13.448,B1,d2
            2025-02-26,s4,52.531,13.459,B2,d2
            2025-02-26,s5,52.489,13.411,C1,d3
            2025-02-26,s6,52.482,13.398,C2,d3
            """;

    static final String STOPS_JSON = """
            [{"id": "s1", "lat": 52.541, "lon": 13.362, "windowStart": "09:00", "windowEnd": "12:00",
              "name": "Corner Bakery", "address": "Example Street 1, Berlin", "note": "Side door", "extra": {"order": "A-17"}},
             {"id": "s2", "lat": 52.548, "lon": 13.371},
             {"id": "s3", "lat": 52.538, "lon": 13.448, "size": 3, "serviceMinutes": 6},
             {"id": "s4", "lat": 52.531, "lon": 13.459, "loads": {"kg": 12.5}, "pickupSize": 2, "size": 1,
              "windows": [{"start": "08:00", "end": "12:00"}, {"start": "13:00", "end": "16:00"}], "maxLateMinutes": 15},
             {"id": "s5", "lat": 52.489, "lon": 13.411, "priority": 10},
             {"id": "s6", "lat": 52.482, "lon": 13.398}]""";

    static final String STOPS_CSV = """
            id,lat,lon,windowStart,windowEnd,size,serviceMinutes,priority,name,address,note,extra:order,load:kg,pickupSize,windows,maxLateMinutes
            s1,52.541,13.362,09:00,12:00,,,,Corner Bakery,"Example Street 1, Berlin",Side door,A-17,,,,
            s2,52.548,13.371,,,,,,,,,,,,,
            s3,52.538,13.448,,,3,6,,,,,,,,,
            s4,52.531,13.459,,,1,,,,,,,12.5,2,08:00-12:00; 13:00-16:00,15
            s5,52.489,13.411,,,,,10,,,,,,,,
            s6,52.482,13.398,,,,,,,,,,,,,
            """;

    static final String ACTUALS_JSON = """
            [{"id": "s1", "driver": "d2", "servedAt": "09:41", "status": "delivered"},
             {"id": "s2", "driver": "d2", "servedAt": "09:52", "status": "failed", "reason": "Nobody at home"},
             {"id": "s6", "driver": null}]""";

    static final String ACTUALS_CSV = """
            id,driver,servedAt,status,reason
            s1,d2,09:41,delivered,
            s2,d2,09:52,failed,Nobody at home
            s6,,,,
            """;

    private Examples() {}
}
