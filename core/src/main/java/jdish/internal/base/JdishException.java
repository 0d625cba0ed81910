package jdish.internal.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** A refusal whose message is one line, written for the user, that names the cause. */
public class JdishException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public JdishException(String message) {
        super(message);
    }

    public JdishException(String message, Throwable cause) {
        super(message, cause);
    }

    /** What went wrong with a file, in the user's terms. */
    public static JdishException about(Object file, IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "no such file or folder";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof FileSystemException system && system.getReason() != null) {
            reason = system.getReason();
        } else {
            reason = Objects.requireNonNullElse(cause.getMessage(), "input or output failed");
        }
        return new JdishException(file + ": " + reason, cause);
    }
}
