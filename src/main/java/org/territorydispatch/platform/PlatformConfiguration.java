package org.territorydispatch.platform;

import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.scheduling.annotation.EnableScheduling;

@Configuration(proxyBeanMethods = false)
@EnableScheduling
@EnableConfigurationProperties(Retention.class)
class PlatformConfiguration {
    @Bean
    Limits limits(Environment environment) {
        return Limits.from(environment);
    }

    @Bean
    Home home(Environment environment) {
        return Home.from(environment);
    }
}
