package jdish.internal.fits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.CancellationException;
import jdish.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedChannelTest {
    @TempDir
    Path folder;

    private static void interruptAReader(SharedChannel channel) {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> channel.read(ByteBuffer.allocate(1), 0)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void itReadsAgainAfterCtrlC() throws IOException {
        SharedChannel channel = new SharedChannel(Files.writeString(folder.resolve("f"), "abcdef"));
        interruptAReader(channel);
        channel.read(ByteBuffer.allocate(1), 0);
        ByteBuffer two = ByteBuffer.allocate(2);
        assertThat(channel.read(two, 3)).isTrue();
        assertThat(two.array()).containsExactly('d', 'e');
    }

    @Test
    void itNeverReadsAFileThatTookTheName() throws IOException {
        Path file = Files.writeString(folder.resolve("f"), "old");
        SharedChannel channel = new SharedChannel(file);
        Files.move(Files.writeString(folder.resolve("g"), "new"), file, StandardCopyOption.REPLACE_EXISTING);
        ByteBuffer one = ByteBuffer.allocate(1);
        assertThat(channel.read(one, 0)).isTrue();
        assertThat(one.array()).containsExactly('o');
        interruptAReader(channel);
        assertThat(channel.read(ByteBuffer.allocate(1), 0)).isFalse();
        assertThat(channel.read(ByteBuffer.allocate(1), 0)).isFalse();
    }

    @Test
    void aFileThatIsCutShortIsNamedAsTheCause() throws IOException {
        SharedChannel channel = new SharedChannel(Files.writeString(folder.resolve("f"), "abc"));
        Fixtures.refused(() -> channel.read(ByteBuffer.allocate(2), 2), "cut short");
    }
}
