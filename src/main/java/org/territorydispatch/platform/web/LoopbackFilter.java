package org.territorydispatch.platform.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;
import org.territorydispatch.platform.Problem;

/**
 * With no keys, anything on this machine may call, and that includes a web page in its browser. A foreign Host gives
 * away a page whose name was pointed at loopback; a foreign Origin, a page that posts here directly.
 */
final class LoopbackFilter extends OncePerRequestFilter {
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)])(:\\d+)?");

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String host = request.getHeader("Host");
        String origin = request.getHeader("Origin");
        if (host != null && !LOOPBACK.matcher(host).matches()) {
            ProblemResponses.send(foreign("Host", host), request, response);
        } else if (origin != null && !origin.equalsIgnoreCase(request.getScheme() + "://" + host)) {
            ProblemResponses.send(foreign("Origin", origin), request, response);
        } else {
            chain.doFilter(request, response);
        }
    }

    private static Problem foreign(String header, String value) {
        return Problem.at(
                HttpStatus.FORBIDDEN,
                "header " + header,
                "%s is foreign. Call the service as localhost or 127.0.0.1, or have the operator set DISPATCH_API_KEYS."
                        .formatted(Problem.quote(value)));
    }
}
