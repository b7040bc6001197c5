package org.territorydispatch.platform.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;
import org.territorydispatch.platform.Access;
import org.territorydispatch.platform.Problem;

/** Asks for a key on everything but health, the static pages and the driver's page, and notes what that key allows. */
final class ApiKeyFilter extends OncePerRequestFilter {
    private static final Pattern OPEN = Pattern.compile(
            "/|/index\\.html|/favicon\\.(svg|ico)|/map-settings"
                    + "|/swagger-ui\\.html|/v3/api-docs\\.yaml|/(app|styles|webjars|swagger-ui|v3/api-docs|actuator/health)(/.*)?");

    /** The routes under this path take a link's token in place of a key, and check it themselves. */
    private static final String DRIVERS_PAGE = "/driver/";

    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+) *");

    private final ApiKeys keys;

    ApiKeyFilter(ApiKeys keys) {
        this.keys = keys;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        boolean reading =
                request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
        String path = request.getRequestURI().substring(request.getContextPath().length());
        boolean open =
                path.startsWith(DRIVERS_PAGE) || reading && OPEN.matcher(path).matches();
        if (!open) {
            Matcher bearer = BEARER.matcher(Objects.requireNonNullElse(request.getHeader("Authorization"), ""));
            Access access = bearer.matches() ? keys.find(bearer.group(1)).orElse(null) : null;
            if (access == null) {
                String detail = "The API key is missing or unknown. Send one as the header Authorization: Bearer KEY.";
                ProblemResponses.send(Problem.of(HttpStatus.UNAUTHORIZED, detail), request, response);
                return;
            }
            if (access.readOnly() && !reading) {
                String detail = "This API key may only read. Use one that may write.";
                ProblemResponses.send(Problem.of(HttpStatus.FORBIDDEN, detail), request, response);
                return;
            }
            var context = SecurityContextHolder.createEmptyContext();
            context.setAuthentication(UsernamePasswordAuthenticationToken.authenticated(access, null, List.of()));
            SecurityContextHolder.setContext(context);
        }
        chain.doFilter(request, response);
    }
}
