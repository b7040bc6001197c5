package org.territorydispatch.links;

import java.net.URI;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.territorydispatch.platform.SetupException;

/** Where phones reach the service: {@code DISPATCH_PUBLIC_URL}, or else the address that the present request came to. */
@Component
class PublicAddress {
    private final String configured;

    PublicAddress(@Value("${dispatch.public-url:}") String setting) {
        configured = setting.strip().replaceFirst("/+$", "");
        if (!configured.isEmpty() && !isPlainAddress(configured)) {
            throw new SetupException(
                    "DISPATCH_PUBLIC_URL is %s.".formatted(setting),
                    "Set it to the address at which phones reach the service, such as https://dispatch.example, with no ? or #.");
        }
    }

    /** The token follows #. Browsers never send that part, so it reaches no proxy's log and no Referer. */
    String linkWith(String token) {
        String base = configured.isEmpty()
                ? ServletUriComponentsBuilder.fromCurrentContextPath().toUriString()
                : configured;
        return base + PhoneController.PATH + "#" + token;
    }

    static boolean isLoopback(String url) {
        return url.matches("(?i)https?://(localhost|127(\\.\\d+){3}|\\[::1])[:/].*");
    }

    private static boolean isPlainAddress(String url) {
        try {
            return url.matches("https?://[^?#@]+") && URI.create(url).getHost() != null;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
