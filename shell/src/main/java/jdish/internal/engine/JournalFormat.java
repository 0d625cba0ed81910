package jdish.internal.engine;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import jdk.jshell.spi.ExecutionControl;

/** A journal's step as bytes. Only the build that wrote it reads it. Java's own serialisation takes 0.1 s to start. */
final class JournalFormat {
    private JournalFormat() {}

    private interface Writer<T> {
        void write(T item) throws IOException;
    }

    private interface Reader<T> {
        T read() throws IOException;
    }

    static void write(DataOutputStream out, List<Compiled> steps) throws IOException {
        writeAll(out, steps, step -> write(out, step));
    }

    static List<Compiled> read(DataInputStream in) throws IOException {
        return readAll(in, () -> readStep(in));
    }

    private static void write(DataOutputStream out, Compiled step) throws IOException {
        writeTexts(out, step.request().action().name(), step.request().text());
        out.writeBoolean(step.accepted());
        out.writeBoolean(step.isExpression());
        writeAll(out, step.problems(), problem -> {
            writeTexts(out, problem.code());
            out.writeInt(problem.position());
            out.writeInt(problem.start());
            out.writeInt(problem.end());
            writeTexts(out, problem.message());
        });
        writeAll(out, step.classes(), code -> {
            writeTexts(out, code.name());
            out.writeInt(code.bytecodes().length);
            out.write(code.bytecodes());
        });
        writeAll(out, step.entries(), entry -> {
            writeTexts(out, entry.className(), entry.methodName());
            writeAll(out, entry.lineStarts(), out::writeInt);
        });
        writeAll(out, step.declared(), name -> writeTexts(out, name));
        writeAll(
                out,
                step.variables(),
                variable -> writeTexts(out, variable.name(), variable.type(), variable.holder()));
        writeAll(out, step.methods(), name -> writeTexts(out, name));
    }

    private static Compiled readStep(DataInputStream in) throws IOException {
        return new Compiled(
                new Compiled.Request(Compiled.Action.valueOf(readText(in)), readText(in)),
                in.readBoolean(),
                in.readBoolean(),
                readAll(in, () -> new Problem(readText(in), in.readInt(), in.readInt(), in.readInt(), readText(in))),
                readAll(in, () -> new ExecutionControl.ClassBytecodes(readText(in), in.readNBytes(in.readInt()))),
                readAll(in, () -> new Compiled.Entry(readText(in), readText(in), readAll(in, in::readInt))),
                readAll(in, () -> readText(in)),
                readAll(in, () -> new Compiled.Variable(readText(in), readText(in), readText(in))),
                Set.copyOf(readAll(in, () -> readText(in))));
    }

    private static <T> void writeAll(DataOutputStream out, Collection<T> items, Writer<T> writer) throws IOException {
        out.writeInt(items.size());
        for (T item : items) {
            writer.write(item);
        }
    }

    private static <T> List<T> readAll(DataInputStream in, Reader<T> reader) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(reader.read());
        }
        return items;
    }

    static void writeTexts(DataOutputStream out, String... texts) throws IOException {
        for (String text : texts) {
            out.writeInt(text.length());
            out.writeChars(text);
        }
    }

    static String readText(DataInputStream in) throws IOException {
        return ByteBuffer.wrap(in.readNBytes(Character.BYTES * in.readInt()))
                .asCharBuffer()
                .toString();
    }
}
