package org.territorydispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads the files for what the tests cannot run: Compose, Windows, and JDKs newer than the one in use. */
class BuildFilesTest {
    @Test
    void composePassesOnTheWholeEnvFileAndMountsTheMap() throws IOException {
        Object compose = new Yaml().load(Files.readString(Path.of("docker-compose.yml")));
        JsonNode service = JsonMapper.shared().valueToTree(compose).at("/services/dispatch");
        assertThat(service.at("/env_file/0/path").asString()).isEqualTo(".env");
        assertThat(service.at("/environment/DISPATCH_OSM_FILE").asString()).contains("/maps/${DISPATCH_OSM_FILE}");
        assertThat(service.get("volumes")).anySatisfy(volume -> {
            assertThat(volume.path("source").asString()).startsWith("${DISPATCH_OSM_FILE");
            assertThat(volume.path("target").asString()).startsWith("/maps/${DISPATCH_OSM_FILE");
        });
    }

    @Test
    void checksThatReachIntoTheCompilerRunOnlyOnJdksThatTheyKnow() throws XPathExpressionException {
        assertThat(pom("count(/*/*[name()='build']//*[contains(text(), 'ErrorProne') or text()='-Werror'])"))
                .isEqualTo("0");
        String known = pom("//*[name()='profile'][contains(., 'ErrorProne')]//*[name()='jdk']");
        String newer = pom("//*[name()='profile'][.//*[name()='spotless.check.skip']]//*[name()='jdk']");
        assertThat(known).matches("\\[17,\\d+\\)");
        assertThat(newer).isEqualTo("[" + known.substring("[17,".length(), known.length() - 1) + ",)");
    }

    @Test
    void windowsHasAWrapperThatReadsTheSameSettings() throws IOException {
        assertThat(Files.readString(Path.of("mvnw.cmd")))
                .contains("maven-wrapper.properties", "distributionUrl", "distributionSha256Sum", "Untested");
    }

    private static String pom(String expression) throws XPathExpressionException {
        return XPathFactory.newDefaultInstance().newXPath().evaluate(expression, new InputSource("pom.xml"));
    }
}
