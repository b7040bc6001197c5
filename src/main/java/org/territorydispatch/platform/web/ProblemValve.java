package org.territorydispatch.platform.web;

import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.territorydispatch.platform.Problem;
import tools.jackson.databind.json.JsonMapper;

/** Answers with a problem document where Tomcat would send an HTML page: requests that never reach a controller. */
final class ProblemValve extends ErrorReportValve {
    @Override
    protected void report(Request request, Response response, @Nullable Throwable failure) {
        HttpStatus status = HttpStatus.resolve(response.getStatus());
        if (status == null || !status.isError() || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        String detail = status == HttpStatus.BAD_REQUEST
                ? "The request's address or headers cannot be read. Percent-encode special characters as UTF-8."
                : status.getReasonPhrase() + ".";
        try {
            SecurityHeaders.OF_REFUSALS.writeHeaders(request, response);
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            var writer = response.getReporter();
            if (writer != null) {
                writer.write(JsonMapper.shared()
                        .writeValueAsString(Problem.of(status, detail).document(null)));
                response.finishResponse();
            }
        } catch (IOException | IllegalStateException clientGone) {
            getContainer().getLogger().debug("The error could not be sent", clientGone);
        }
    }
}
