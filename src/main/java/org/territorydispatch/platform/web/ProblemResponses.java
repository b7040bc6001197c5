package org.territorydispatch.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.MediaType;
import org.territorydispatch.platform.Problem;
import tools.jackson.databind.json.JsonMapper;

/** Writes a problem as the response, whatever the client said it accepts. */
final class ProblemResponses {
    private static final String RETRY_SECONDS = "5";

    private ProblemResponses() {}

    static void send(Problem problem, HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (response.isCommitted()) {
            return;
        }
        response.resetBuffer();
        response.setStatus(problem.status().value());
        switch (problem.status()) {
            case TOO_MANY_REQUESTS, SERVICE_UNAVAILABLE -> response.setHeader("Retry-After", RETRY_SECONDS);
            case UNAUTHORIZED -> response.setHeader("WWW-Authenticate", "Bearer");
            default -> {}
        }
        byte[] body = JsonMapper.shared().writeValueAsBytes(problem.document(request.getRequestURI()));
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }
}
