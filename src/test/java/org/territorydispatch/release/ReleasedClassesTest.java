package org.territorydispatch.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Code that was compiled against the released classes still links. */
class ReleasedClassesTest {
    @Test
    void everyPublicClassAndMemberIsStillThere() throws IOException {
        String released = Files.readString(Release.CLASSES);
        assertThat(released).contains("engine.routing.Planner");
        assertThat(breaks(released)).isEmpty();
    }

    @Test
    void theCheckSeesWhatIsGoneHiddenChangedOrNewlyDemanded() {
        assertThat(breaks("""
                        platform.Gone
                        jobs.JobStore
                        platform.Warning
                          new(String, String)
                          new(String)
                          int code()
                        jobs.JobHandler$Outcome
                        """))
                .containsExactly(
                        "platform.Gone is gone",
                        "jobs.JobStore is no longer public",
                        "platform.Warning lost new(String)",
                        "platform.Warning lost int code()",
                        "jobs.JobHandler$Outcome makes implementers add String store()");
    }

    /** The list has a line for each class, and under it an indented line for each member. */
    private static List<String> breaks(String list) {
        List<String> breaks = new ArrayList<>();
        for (String entry : list.split("\\R(?=\\S)")) {
            List<String> lines = entry.lines().map(String::strip).toList();
            breaks(lines.get(0), lines.subList(1, lines.size()))
                    .forEach(fault -> breaks.add(lines.get(0) + " " + fault));
        }
        return breaks;
    }

    private static List<String> breaks(String name, List<String> released) {
        Class<?> type;
        try {
            type = Class.forName(PublicApi.PACKAGE + name, false, ReleasedClassesTest.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            return List.of("is gone");
        }
        if (!PublicApi.includes(type)) {
            return List.of("is no longer public");
        }
        Set<String> present = PublicApi.of(type);
        List<String> breaks = new ArrayList<>();
        released.stream().filter(member -> !present.contains(member)).forEach(member -> breaks.add("lost " + member));
        PublicApi.obligations(type)
                .filter(method -> !released.contains(method))
                .forEach(method -> breaks.add("makes implementers add " + method));
        return breaks;
    }
}
