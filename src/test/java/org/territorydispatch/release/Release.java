package org.territorydispatch.release;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * What the released jar said about the data in its backup. {@link RecordReleaseTest} writes these files.
 *
 * @param migrations the checksum that Flyway stored for each version, which a backup leaves out
 * @param answers the answer to a GET of each path; a table is one string
 * @param queued the jobs that no worker had taken
 */
record Release(Map<String, Integer> migrations, Map<String, JsonNode> answers, List<QueuedJob> queued) {
    private static final Path FOLDER = Path.of("src", "test", "resources", "released");
    static final Path CLASSES = FOLDER.resolve("classes.txt");
    static final Path BACKUP = FOLDER.resolve("backup.zip");
    static final Path ANSWERS = FOLDER.resolve("answers.json");

    /** A job, and the request that started it. */
    record QueuedJob(String id, String path, String body, String idempotencyKey) {}

    static Release read() {
        return JsonMapper.shared().readValue(ANSWERS, Release.class);
    }
}
