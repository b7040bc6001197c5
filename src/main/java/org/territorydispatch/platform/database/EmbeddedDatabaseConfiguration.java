package org.territorydispatch.platform.database;

import java.io.IOException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.territorydispatch.platform.Home;

/** Runs the embedded server unless the operator names a database. The pool depends on it, and so closes before it. */
@Configuration(proxyBeanMethods = false)
@Conditional(EmbeddedDatabaseConfiguration.Wanted.class)
class EmbeddedDatabaseConfiguration {
    static boolean wanted(Environment environment) {
        return environment.getProperty("spring.datasource.url", "").isBlank();
    }

    @Bean
    static EmbeddedDatabase embeddedDatabase(Home home) throws IOException {
        return EmbeddedDatabase.start(home);
    }

    @Bean
    static DatabaseLogin embeddedLogin(EmbeddedDatabase database) {
        return database.login();
    }

    static class Wanted implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return wanted(context.getEnvironment());
        }
    }
}
