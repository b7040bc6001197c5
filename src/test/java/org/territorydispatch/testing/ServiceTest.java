package org.territorydispatch.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.territorydispatch.platform.database.DatabaseLogin;

/**
 * The base of tests that use the whole service over HTTP. They share one application and one database, so each works
 * in a depot of its own, and none adds properties or mocks, which would start a second application.
 */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
public abstract class ServiceTest {
    private static final AtomicInteger DEPOTS = new AtomicInteger();

    protected Api api;

    @DynamicPropertySource
    static void settings(DynamicPropertyRegistry settings) throws IOException {
        DatabaseLogin database = TestDatabase.create();
        Path home = TestDatabase.temporaryFolder(folder -> {});
        settings.add("spring.datasource.url", database::url);
        settings.add("spring.datasource.username", database::user);
        settings.add("spring.datasource.password", database::password);
        settings.add("dispatch.home", home::toString);
        settings.add("dispatch.api-keys", () -> "");
        settings.add("dispatch.workers", () -> 2);
        settings.add("server.address", () -> "127.0.0.1");
    }

    @BeforeEach
    protected void connect(@LocalServerPort int port) {
        api = new Api(port);
    }

    /** A depot id that no other test uses. */
    protected static String newDepotId() {
        return "depot-" + DEPOTS.incrementAndGet();
    }
}
