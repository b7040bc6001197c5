package org.territorydispatch.platform.web;

import jakarta.servlet.MultipartConfigElement;
import java.time.LocalDate;
import org.apache.catalina.core.StandardHost;
import org.apache.coyote.http11.AbstractHttp11Protocol;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;

@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {
    private static final long SWALLOWED_BYTES = 64 << 20;

    private final StrictJson json;

    WebConfiguration(StrictJson json) {
        this.json = json;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new DepotScopeInterceptor());
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
        registry.addConverter(String.class, LocalDate.class, StrictScalars::date);
    }

    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
        converters.configureMessageConvertersList(list -> {
            // A library brings an XML mapper along, with which browsers would be answered in XML.
            list.removeIf(converter -> converter.getSupportedMediaTypes().stream()
                    .anyMatch(type -> type.getSubtype().matches("xml|yaml")));
            list.add(0, new StrictJsonConverter(json));
        });
    }

    @Bean
    static MultipartConfigElement multipartLimits(Limits limits) {
        return new MultipartConfigElement("", -1, limits.of(Limit.BODY_BYTES), 0);
    }

    @Bean
    static WebServerFactoryCustomizer<TomcatServletWebServerFactory> tomcat(Limits limits) {
        return factory -> {
            factory.addConnectorCustomizers(connector -> {
                connector.setEncodedSolidusHandling("passthrough");
                connector.setEncodedReverseSolidusHandling("passthrough");
                connector.setParseBodyMethods("");
                // A client that is still sending a refused body would otherwise see a reset in place of the refusal.
                if (connector.getProtocolHandler() instanceof AbstractHttp11Protocol<?> http) {
                    http.setContinueResponseTiming("onRead");
                    http.setMaxSwallowSize(
                            (int) Math.min(Integer.MAX_VALUE, 4 * limits.of(Limit.BODY_BYTES) + SWALLOWED_BYTES));
                }
            });
            factory.addContextCustomizers(context -> {
                var host = (StandardHost) context.getParent();
                host.setErrorReportValveClass(ProblemValve.class.getName());
                host.getPipeline().addValve(new ProblemValve());
            });
        };
    }
}
