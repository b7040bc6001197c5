package org.territorydispatch.links;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Serves the driver's page, and lets no call from it through without a link that works. */
@Configuration(proxyBeanMethods = false)
class PhoneConfiguration implements WebMvcConfigurer, HandlerInterceptor {
    private final Links links;

    PhoneConfiguration(Links links) {
        this.links = links;
    }

    @Override
    public void addViewControllers(ViewControllerRegistry registry) {
        registry.addViewController(PhoneController.PATH).setViewName("forward:" + PhoneController.PATH + "index.html");
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).addPathPatterns(PhoneController.PATH + "**");
    }

    /** Runs before the body is read. The page's own files need no token. */
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod) {
            String header = Objects.requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "");
            request.setAttribute(PhoneController.LINK, links.open(header.replaceFirst("(?i)^Bearer +", "")));
        }
        return true;
    }
}
