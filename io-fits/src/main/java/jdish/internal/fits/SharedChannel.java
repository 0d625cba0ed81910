package jdish.internal.fits;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import jdish.internal.base.JdishException;
import jdish.internal.base.Work;

/** A file that any thread may read. Java closes a channel when Ctrl-C interrupts a reader, so this opens it again. */
final class SharedChannel {
    private final Path path;
    private final Optional<Object> identity;
    private volatile FileChannel channel;
    private volatile boolean lost;

    /** Java closes the channel once it is unreachable. */
    SharedChannel(Path path) throws IOException {
        this.path = path.toAbsolutePath();
        channel = FileChannel.open(path);
        identity = identity();
    }

    private Optional<Object> identity() throws IOException {
        return Optional.ofNullable(
                Files.readAttributes(path, BasicFileAttributes.class).fileKey());
    }

    /** Fills the buffer. False if that must be done some other way. */
    boolean read(ByteBuffer buffer, long offset) {
        if (lost) {
            return false;
        }
        try {
            while (buffer.hasRemaining()) {
                if (channel.read(buffer, offset + buffer.position()) < 0) {
                    throw new JdishException(
                            "a data file was cut short by another program after it was read; read it again");
                }
            }
            return true;
        } catch (ClosedChannelException interrupted) {
            Work.checkInterrupt();
            reopen();
            return false;
        } catch (IOException e) {
            throw new JdishException("a data file can no longer be read: " + e.getMessage(), e);
        }
    }

    /** Only if the name still means the same file. */
    private synchronized void reopen() {
        try {
            if (!channel.isOpen()) {
                FileChannel again = FileChannel.open(path);
                lost = identity.isEmpty() || !identity.equals(identity());
                if (lost) {
                    again.close();
                } else {
                    channel = again;
                }
            }
        } catch (IOException gone) {
            lost = true;
        }
    }
}
