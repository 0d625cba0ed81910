package jdish.internal.engine;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import jdish.internal.typed.Context;
import jdish.internal.typed.Translation;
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
        Context context = step.request().context();
        writeTexts(out, step.request().action().name(), step.request().text());
        out.writeBoolean(context.echo());
        out.writeBoolean(context.insitu());
        for (Set<String> names : List.of(context.untyped(), context.open(), context.locals())) {
            writeAll(out, names, name -> writeTexts(out, name));
        }
        Compiled.Meaning meaning = step.meaning();
        writeTexts(out, meaning.java());
        writeAll(out, meaning.made(), made -> {
            writeTexts(out, made.name(), made.local(), made.type());
            out.writeBoolean(made.untyped());
        });
        writeAll(out, meaning.retypes(), retype -> writeTexts(out, retype.name(), retype.type()));
        writeAll(out, meaning.locals(), name -> writeTexts(out, name));
        writeAll(out, meaning.captures(), name -> writeTexts(out, name));
        for (List<Compiled.Note> notes : List.of(meaning.warnings(), meaning.missing(), step.errors())) {
            writeAll(out, notes, note -> {
                out.writeInt(note.offset());
                writeTexts(out, note.message());
            });
        }
        writeAll(out, step.classes(), code -> {
            writeTexts(out, code.name());
            out.writeInt(code.bytecodes().length);
            out.write(code.bytecodes());
        });
        writeAll(out, step.entries(), entry -> {
            writeTexts(out, entry.className(), entry.methodName());
            writeAll(out, entry.origins(), out::writeInt);
        });
        writeAll(out, step.holders(), holder -> {
            writeTexts(out, holder.name(), holder.type(), holder.className());
            out.writeBoolean(holder.isNew());
        });
        writeTexts(out, step.declared());
    }

    private static Compiled readStep(DataInputStream in) throws IOException {
        return new Compiled(
                new Compiled.Request(
                        Compiled.Action.valueOf(readText(in)),
                        readText(in),
                        new Context(in.readBoolean(), in.readBoolean(), readNames(in), readNames(in), readNames(in))),
                new Compiled.Meaning(
                        readText(in),
                        readAll(
                                in,
                                () -> new Translation.Made(readText(in), readText(in), readText(in), in.readBoolean())),
                        readAll(in, () -> new Compiled.Retype(readText(in), readText(in))),
                        readNames(in),
                        readNames(in),
                        readNotes(in),
                        readNotes(in)),
                readNotes(in),
                readAll(in, () -> new ExecutionControl.ClassBytecodes(readText(in), in.readNBytes(in.readInt()))),
                readAll(in, () -> new Compiled.Entry(readText(in), readText(in), readAll(in, in::readInt))),
                readAll(in, () -> new Compiled.Holder(readText(in), readText(in), readText(in), in.readBoolean())),
                readText(in));
    }

    private static Set<String> readNames(DataInputStream in) throws IOException {
        return Set.copyOf(readAll(in, () -> readText(in)));
    }

    private static List<Compiled.Note> readNotes(DataInputStream in) throws IOException {
        return readAll(in, () -> new Compiled.Note(in.readInt(), readText(in)));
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
