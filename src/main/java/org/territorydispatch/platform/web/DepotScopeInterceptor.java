package org.territorydispatch.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.territorydispatch.platform.Access;

/** Holds a key to its depots on every route under one. It reads the id as the controller will, after all decoding. */
final class DepotScopeInterceptor implements HandlerInterceptor {
    private static final Pattern DEPOT_ROUTE = Pattern.compile("/api/v1/depots/\\{(\\w+)");

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        Matcher route = DEPOT_ROUTE.matcher(
                String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE)));
        if (route.lookingAt()
                && request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE)
                        instanceof Map<?, ?> variables) {
            Access.current().require(String.valueOf(variables.get(route.group(1))));
        }
        return true;
    }
}
