package org.territorydispatch.platform.database;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.core.env.Environment;
import org.springframework.dao.DataAccessException;
import org.territorydispatch.platform.Home;
import org.territorydispatch.platform.SetupException;

/** {@code --backup=FILE} and {@code --restore=FILE}: they read the service's settings, do their work and exit. */
public final class BackupCommand {
    private static final Pattern OPTION = Pattern.compile("--(backup|restore)(=(.*))?");

    private BackupCommand() {}

    public static boolean isAskedFor(String[] args) {
        return Arrays.stream(args).anyMatch(OPTION.asMatchPredicate());
    }

    /** Answers the exit code. */
    public static int run(String[] args) {
        try (var settings = new SpringApplicationBuilder(Object.class)
                .web(WebApplicationType.NONE)
                .properties("logging.level.root=warn")
                .run(args)) {
            List<Matcher> options = Arrays.stream(args)
                    .map(OPTION::matcher)
                    .filter(Matcher::matches)
                    .toList();
            String file = options.get(0).group(3);
            if (options.size() > 1 || file == null || file.isBlank()) {
                throw new SetupException(
                        "The options are not understood.", "Give either --backup=FILE or --restore=FILE.");
            }
            System.out.println(
                    perform(options.get(0).group(1).equals("backup"), Path.of(file), settings.getEnvironment()));
            return 0;
        } catch (SetupException e) {
            System.err.println(e.getMessage() + " " + e.action());
        } catch (NoSuchFileException e) {
            System.err.println("There is no such file or folder: " + e.getMessage());
        } catch (IOException | SQLException | DataAccessException e) {
            System.err.println("It failed, and no data was changed: " + e);
        }
        return 1;
    }

    private static String perform(boolean backup, Path file, Environment settings) throws IOException, SQLException {
        if (!EmbeddedDatabaseConfiguration.wanted(settings)) {
            var login = new DatabaseLogin(
                    settings.getRequiredProperty("spring.datasource.url"),
                    settings.getProperty("spring.datasource.username", ""),
                    settings.getProperty("spring.datasource.password", ""));
            return perform(backup, file, login);
        }
        Home home = Home.from(settings);
        // A backup may run beside the service. A restore takes the home's lock, and so is refused while it runs.
        Optional<DatabaseLogin> running = backup ? EmbeddedDatabase.running(home) : Optional.empty();
        if (running.isPresent()) {
            return perform(true, file, running.get());
        }
        try (var database = EmbeddedDatabase.start(home)) {
            return perform(backup, file, database.login());
        }
    }

    private static String perform(boolean backup, Path file, DatabaseLogin database) throws IOException, SQLException {
        return backup
                ? "Wrote %d rows to %s".formatted(Backups.write(database, file), file)
                : "Restored %d rows from %s".formatted(Backups.restore(database, file), file);
    }
}
