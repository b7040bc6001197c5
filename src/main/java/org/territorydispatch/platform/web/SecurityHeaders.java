package org.territorydispatch.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import org.springframework.http.HttpHeaders;
import org.springframework.security.web.header.HeaderWriter;

/**
 * Tells browsers what they may do with an answer. It runs before the handler, which may replace a header.
 *
 * @param policy the Content-Security-Policy
 */
record SecurityHeaders(String policy) implements HeaderWriter {
    /** For requests that are refused before they reach Spring Security's filters. */
    static final SecurityHeaders OF_REFUSALS = new SecurityHeaders(SecurityConfiguration.contentSecurityPolicy(""));

    @Override
    public void writeHeaders(HttpServletRequest request, HttpServletResponse response) {
        // A request whose address cannot be read has no path.
        String path = Objects.requireNonNullElse(request.getServletPath(), "");
        response.setHeader(
                "Content-Security-Policy",
                path.startsWith("/swagger-ui/")
                        ? policy.replace("style-src 'self'", "style-src 'self' 'unsafe-inline'")
                        : policy);
        // Tile servers ask for a Referer. The driver's page sends none.
        response.setHeader(
                "Referrer-Policy", path.startsWith("/driver/") ? "no-referrer" : "strict-origin-when-cross-origin");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("X-Frame-Options", "DENY");
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-cache, no-store, max-age=0, must-revalidate");
    }
}
