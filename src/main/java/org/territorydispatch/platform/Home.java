package org.territorydispatch.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.springframework.core.env.Environment;

/** {@code DISPATCH_HOME}: the embedded database and caches. Only its owner may enter it. */
public record Home(Path path) {
    public Home {
        path = path.toAbsolutePath().normalize();
    }

    public static Home from(Environment environment) {
        String setting = environment.getProperty("dispatch.home", "").strip();
        return new Home(
                setting.isEmpty() ? Path.of(System.getProperty("user.home"), ".territory-dispatch") : Path.of(setting));
    }

    /** A folder in the home, made if it is missing. */
    public Path folder(String name) {
        try {
            Files.createDirectories(path);
            if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
            }
            return Files.createDirectories(path.resolve(name));
        } catch (IOException e) {
            throw new SetupException(
                    "The home folder %s cannot be used: %s".formatted(path, e),
                    "Set DISPATCH_HOME to a folder that this user owns.");
        }
    }
}
