package org.territorydispatch.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.apache.catalina.connector.ClientAbortException;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.security.web.firewall.RequestRejectedException;
import org.springframework.validation.BindException;
import org.springframework.validation.FieldError;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.territorydispatch.platform.Failures;
import org.territorydispatch.platform.InputError;
import org.territorydispatch.platform.InputErrors;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;

/** Turns whatever a request throws into a problem document. */
@RestControllerAdvice
class ProblemAdvice {
    private final Limits limits;

    ProblemAdvice(Limits limits) {
        this.limits = limits;
    }

    @ExceptionHandler(Exception.class)
    void answer(Exception failure, HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (failure instanceof AsyncRequestNotUsableException) {
            return; // The client has gone.
        }
        if (failure instanceof ErrorResponse known) {
            known.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        }
        Problem problem = Failures.cause(failure, Problem.class).orElseGet(() -> explain(failure, request));
        ProblemResponses.send(problem, request, response);
    }

    private Problem explain(Exception failure, HttpServletRequest request) {
        if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            return Problem.invalid(mismatch.getName(), wrongType(mismatch));
        }
        if (failure instanceof BindException binding) {
            return fieldErrors(binding);
        }
        if (failure instanceof MaxUploadSizeExceededException) {
            return limits.exceeded(Limit.BODY_BYTES, "body");
        }
        if (failure instanceof MultipartException) {
            return Problem.unreadable(
                    "body", "The multipart form cannot be read. Send the table as its part \"file\".");
        }
        if (Failures.cause(failure, ClientAbortException.class).isPresent()) {
            return Problem.unreadable("body", "The connection ended before the body did. Send it again.");
        }
        if (failure instanceof HttpMessageNotReadableException) {
            return Problem.unreadable("body", "The body is missing or cut off. Send a JSON document.");
        }
        if (failure instanceof InvalidParameterException || failure instanceof RequestRejectedException) {
            return Problem.unreadable("request", "A parameter or header cannot be read. Percent-encode it as UTF-8.");
        }
        if (failure instanceof ErrorResponse known && known.getStatusCode().is4xxClientError()) {
            HttpStatus status = HttpStatus.valueOf(known.getStatusCode().value());
            return status == HttpStatus.NOT_FOUND
                    ? Problem.notFound(
                            "Nothing is at %s. /swagger-ui.html lists the routes.".formatted(request.getRequestURI()))
                    : Problem.of(
                            status, Objects.requireNonNullElse(known.getBody().getDetail(), status.getReasonPhrase()));
        }
        return Failures.explain(failure);
    }

    private static Problem fieldErrors(BindException binding) {
        var errors = new InputErrors();
        binding.getAllErrors()
                .forEach(error -> errors.add(
                        error instanceof FieldError field ? field.getField() : "body",
                        error.contains(TypeMismatchException.class)
                                ? wrongType(error.unwrap(TypeMismatchException.class))
                                : String.valueOf(error.getDefaultMessage())));
        InputError first = errors.list().get(0);
        return new Problem(HttpStatus.UNPROCESSABLE_CONTENT, first.where() + ": " + first.message(), errors.list());
    }

    private static String wrongType(TypeMismatchException mismatch) {
        return "%s is not %s.".formatted(Problem.quote(mismatch.getValue()), Expected.of(mismatch.getRequiredType()));
    }
}
