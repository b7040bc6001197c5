package org.territorydispatch.platform.web;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.annotation.web.configurers.HeadersConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import org.territorydispatch.platform.SetupException;

/** Who may call, and what browsers may do with the answers. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {
    private static final Pattern TILE_ORIGIN =
            Pattern.compile("(https?://)([^/?#]*\\{s}[^./]*)?([\\w.:\\[\\]-]+)(/.*)?");

    /** By default headers are written with the body, so a forwarded answer without one, as to HEAD, would have none. */
    private static final class EagerHeaders implements ObjectPostProcessor<HeaderWriterFilter> {
        @Override
        public <F extends HeaderWriterFilter> F postProcess(F filter) {
            filter.setShouldWriteHeadersEagerly(true);
            return filter;
        }
    }

    /** A post-processor, so that it refuses before a port is opened or a database started. */
    @Bean
    static BeanFactoryPostProcessor loopbackUnlessKeyed(Environment environment) {
        return beans -> {
            if (keys(environment).isEmpty()) {
                requireLoopback("SERVER_ADDRESS", environment.getProperty("server.address", ""));
                if (environment.containsProperty("management.server.port")) {
                    requireLoopback(
                            "MANAGEMENT_SERVER_ADDRESS", environment.getProperty("management.server.address", ""));
                }
            }
        };
    }

    static void requireLoopback(String setting, String address) {
        try {
            if (address.isBlank() || !InetAddress.getByName(address).isLoopbackAddress()) {
                throw new SetupException(
                        "%s is \"%s\", which others can reach, and there is no API key.".formatted(setting, address),
                        "Set DISPATCH_API_KEYS, or listen on 127.0.0.1.");
            }
        } catch (UnknownHostException e) {
            throw new SetupException(
                    "%s is \"%s\", which is no address.".formatted(setting, address), "Set it to 127.0.0.1.");
        }
    }

    @Bean
    SecurityFilterChain guards(HttpSecurity http, Environment environment, Limits limits) {
        ApiKeys keys = keys(environment);
        var ownHeaders = new SecurityHeaders(contentSecurityPolicy(tileUrl(environment)));
        // There are no cookies, so a forged request carries no credential; without keys, LoopbackFilter stops it.
        return http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .headers(headers -> headers.cacheControl(HeadersConfigurer.CacheControlConfig::disable)
                        .addHeaderWriter(ownHeaders)
                        .addObjectPostProcessor(new EagerHeaders()))
                .addFilterBefore(
                        keys.isEmpty() ? new LoopbackFilter() : new ApiKeyFilter(keys),
                        AnonymousAuthenticationFilter.class)
                .addFilterAfter(new BodyLimitFilter(limits), AnonymousAuthenticationFilter.class)
                .build();
    }

    /** Ids are any text, so a path segment may hold any encoded character. Routes are matched before decoding. */
    @Bean
    HttpFirewall firewall() {
        var firewall = new StrictHttpFirewall();
        firewall.setAllowUrlEncodedSlash(true);
        firewall.setAllowUrlEncodedDoubleSlash(true);
        firewall.setAllowUrlEncodedPercent(true);
        firewall.setAllowBackSlash(true);
        firewall.getEncodedUrlBlocklist().removeAll(List.of("%3b", "%3B"));
        firewall.getDecodedUrlBlocklist().removeAll(List.of(";", "%3b", "%3B"));
        firewall.setAllowedHeaderValues(value -> true);
        return firewall;
    }

    @Bean
    RequestRejectedHandler rejectedRequests() {
        return (request, response, rejection) -> {
            SecurityHeaders.OF_REFUSALS.writeHeaders(request, response);
            String detail = "The method is unknown, or the path holds \"..\", \";\" or a control character.";
            ProblemResponses.send(Problem.unreadable("request", detail), request, response);
        };
    }

    static String contentSecurityPolicy(String tileUrl) {
        Matcher tiles = TILE_ORIGIN.matcher(tileUrl.strip());
        String origin =
                tiles.matches() ? " " + tiles.group(1) + (tiles.group(2) == null ? "" : "*") + tiles.group(3) : "";
        return "default-src 'self'; script-src 'self'; style-src 'self'; img-src 'self' data:" + origin
                + "; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
    }

    /** With no tile server of the operator's, the page offers OpenStreetMap's, and loads it only after a click. */
    private static String tileUrl(Environment environment) {
        String own = environment.getProperty("dispatch.tile-url", "");
        return own.isBlank() && environment.getProperty("dispatch.offer-osm-tiles", Boolean.class, true)
                ? "https://tile.openstreetmap.org"
                : own;
    }

    private static ApiKeys keys(Environment environment) {
        return new ApiKeys(environment.getProperty("dispatch.api-keys", ""));
    }
}
