package org.territorydispatch;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.territorydispatch.platform.database.BackupCommand;

/** The service's entry point. */
@SpringBootApplication
public class TerritoryDispatch {
    public static void main(String[] args) {
        if (BackupCommand.isAskedFor(args)) {
            System.exit(BackupCommand.run(args));
        }
        SpringApplication.run(TerritoryDispatch.class, args);
    }
}
