package org.territorydispatch;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The service's entry point. */
@SpringBootApplication
public class TerritoryDispatch {
    public static void main(String[] args) {
        SpringApplication.run(TerritoryDispatch.class, args);
    }
}
