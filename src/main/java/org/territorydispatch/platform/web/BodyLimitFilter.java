package org.territorydispatch.platform.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.filter.OncePerRequestFilter;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;

/** Refuses a body over the limit: at once if its length is declared, otherwise as soon as it has passed it. */
final class BodyLimitFilter extends OncePerRequestFilter {
    private final Limits limits;

    BodyLimitFilter(Limits limits) {
        this.limits = limits;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            limits.check(Limit.BODY_BYTES, "body", (double) request.getContentLengthLong());
            if (request.getQueryString() != null && request.getQueryString().contains("%00")) {
                throw Problem.invalid("query", "It holds a NUL character (%00). Remove it.");
            }
        } catch (Problem refusal) {
            ProblemResponses.send(refusal, request, response);
            return;
        }
        chain.doFilter(new LimitedRequest(request), response);
    }

    private final class LimitedRequest extends HttpServletRequestWrapper {
        private long bytesRead;

        LimitedRequest(HttpServletRequest request) {
            super(request);
        }

        /** {@code curl -d} calls any body a form. No route takes one, and Spring would rebuild it from its fields. */
        @Override
        public @Nullable String getContentType() {
            String type = super.getContentType();
            return type != null && type.contains(MediaType.APPLICATION_FORM_URLENCODED_VALUE) ? null : type;
        }

        @Override
        public ServletInputStream getInputStream() throws IOException {
            ServletInputStream body = super.getInputStream();
            return new ServletInputStream() {
                @Override
                public int read() throws IOException {
                    int next = body.read();
                    count(next < 0 ? 0 : 1);
                    return next;
                }

                @Override
                public int read(byte[] into, int offset, int length) throws IOException {
                    int read = body.read(into, offset, length);
                    count(Math.max(0, read));
                    return read;
                }

                @Override
                public boolean isFinished() {
                    return body.isFinished();
                }

                @Override
                public boolean isReady() {
                    return body.isReady();
                }

                @Override
                public void setReadListener(ReadListener listener) {
                    body.setReadListener(listener);
                }
            };
        }

        private void count(int bytes) {
            bytesRead += bytes;
            if (bytesRead > limits.of(Limit.BODY_BYTES)) {
                throw limits.exceeded(Limit.BODY_BYTES, "body");
            }
        }
    }
}
