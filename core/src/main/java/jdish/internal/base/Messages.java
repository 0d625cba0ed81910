package jdish.internal.base;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The one way out for what commands have to say. The shell plugs in its own sink. */
public final class Messages {
    /** Where messages go. */
    public interface Sink {
        /** Text that the user asked for. */
        default void show(String text) {
            System.out.println(text);
        }

        /** What {@code print} prints, which never goes through a pager. */
        default void print(String text) {
            System.out.println(text);
        }

        /** A remark on what a command did. */
        default void note(String text) {}

        /** The terminal that messages go to, if a person is at one. */
        default Optional<Window> window() {
            return Optional.empty();
        }

        default void warn(String text) {
            System.err.println("warning: " + text);
        }
    }

    /** A terminal's size, and whether it can show more than ASCII. */
    public record Window(int columns, int rows, boolean unicode) {}

    private static volatile Sink sink = new Sink() {};

    private Messages() {}

    /** Sends messages to a new sink, and returns the old one. */
    public static Sink redirect(Sink next) {
        Sink old = sink;
        sink = next;
        return old;
    }

    public static void show(String text) {
        sink.show(text);
    }

    public static void print(String text) {
        sink.print(text);
    }

    public static void note(String text) {
        sink.note(text);
    }

    public static Optional<Window> window() {
        return sink.window();
    }

    public static void warn(String text) {
        sink.warn(text);
    }

    /** For work that is being done a second time, and has given its warnings. */
    public static <T> T quietly(Supplier<T> work) {
        Sink usual = redirect(new Sink() {
            @Override
            public void warn(String text) {}
        });
        try {
            return work.get();
        } finally {
            redirect(usual);
        }
    }

    /** A warning that many rows may raise, but that is given once. */
    public static Consumer<String> warnOnce() {
        AtomicBoolean given = new AtomicBoolean();
        return text -> {
            if (!given.getAndSet(true)) {
                warn(text);
            }
        };
    }
}
