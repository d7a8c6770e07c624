package org.warrantor.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.text.Bytes;

/** A file that is written whole or not at all: the text goes to a neighbour, which then takes the file's name. */
public final class OutputFile {
    /** Writes to a stream of letters or of bytes. */
    public interface Content<S> {
        void writeTo(S out) throws IOException;
    }

    private static final int MOST_LINKS = 40;

    private final Path path;
    /** Where a symbolic link leads, so that the link survives. */
    private final Path target;

    private OutputFile(Path path, Path target) {
        this.path = path;
        this.target = target;
    }

    /** Refuses a path that cannot be written, so that this is known before the work starts. */
    public static OutputFile at(Path path) {
        Place place = Place.of(Wording.printable(path.toString()));
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(path)) {
            throw new BadInput(place, "this is a folder; name a file to write");
        }
        if (!Files.isDirectory(folder)) {
            throw new BadInput(place, "cannot be written: its folder does not exist");
        }
        boolean exists = Files.exists(path);
        if (exists && !(Files.isRegularFile(path) && Files.isWritable(path))) {
            throw new BadInput(place, "cannot be written: it is read-only, or not an ordinary file");
        }
        try {
            OutputFile file = new OutputFile(path, destination(path));
            Files.delete(Files.createFile(exists ? file.neighbour() : file.target));
            return file;
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException ? "no file can be made in its folder" : Bytes.cause(e);
            throw new BadInput(place, "cannot be written: " + cause);
        }
    }

    /** The one name of a file that need not exist yet, although its folder must. */
    private static Path destination(Path path) throws IOException {
        Path last = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(last); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(path.toString(), null, "its links go round in a circle");
            }
            last = last.resolveSibling(Files.readSymbolicLink(last));
        }
        Path folder = last.getParent();
        return folder == null ? last : folder.toRealPath().resolve(last.getFileName());
    }

    private Path neighbour() {
        return target.resolveSibling(".warrantor-" + Long.toHexString(System.nanoTime()) + ".part");
    }

    public Path path() {
        return path;
    }

    /** True under any of the file's names, links included. */
    public boolean is(Path other) {
        try {
            return (Files.exists(other) && Files.exists(target))
                    ? Files.isSameFile(target, other)
                    : target.equals(destination(other));
        } catch (IOException e) {
            return false; // a path that leads nowhere is not this file
        }
    }

    /** In UTF-8. */
    public void write(Content<Writer> content) throws IOException {
        writeBytes(bytes -> {
            Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
            content.writeTo(out);
            out.flush();
        });
    }

    public void writeBytes(Content<OutputStream> content) throws IOException {
        Path part = neighbour();
        part.toFile().deleteOnExit(); // in case of Ctrl-C
        try {
            try (OutputStream out = Files.newOutputStream(part, StandardOpenOption.CREATE_NEW)) {
                PosixFileAttributeView earlier = Files.getFileAttributeView(target, PosixFileAttributeView.class);
                if (earlier != null && Files.exists(target)) {
                    Files.setPosixFilePermissions(part, earlier.readAttributes().permissions());
                }
                content.writeTo(out);
            }
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new IOException(Wording.printable(path.toString()) + ": " + Bytes.cause(e), e);
        } finally {
            Files.deleteIfExists(part);
        }
    }
}
