package org.warrantor.internal.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;

/** Reads a whole file, up to a limit. */
public final class Bytes {
    /** The JDK copies each read through a native buffer of the same size. */
    private static final int CHUNK = 1 << 18;

    private Bytes() {}

    /** A refusal calls the file {@code what}, such as "a problem file". */
    public static byte[] read(Path path, String what, int megabytes) {
        Place place = placeOf(path);
        if (Files.isDirectory(path)) {
            throw new BadInput(place, "this is a folder; name " + what);
        }
        try (InputStream in = Files.newInputStream(path)) {
            if (!Files.isRegularFile(path)) { // a pipe does not know its size
                byte[] bytes = in.readNBytes((megabytes << 20) + 1);
                requireSmall(bytes.length, place, what, megabytes);
                return bytes;
            }
            long size = Files.size(path);
            requireSmall(size, place, what, megabytes);
            byte[] bytes = new byte[(int) size];
            for (int filled = 0; filled < size; ) {
                int count = in.read(bytes, filled, Math.min(CHUNK, bytes.length - filled));
                if (count < 0) {
                    return Arrays.copyOf(bytes, filled);
                }
                filled += count;
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new BadInput(place, "there is no such file");
        } catch (IOException e) {
            throw new BadInput(place, "the file cannot be read: " + cause(e));
        }
    }

    /** Why the system refused, without the file's name. */
    public static String cause(IOException e) {
        if (e instanceof FileSystemException refusal && refusal.getReason() != null) {
            return refusal.getReason();
        }
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }

    public static Place placeOf(Path path) {
        return Place.of(Wording.printable(path.toString()));
    }

    public static void requireSmall(long size, Place place, String what, int megabytes) {
        if (size > (long) megabytes << 20) {
            throw new BadInput(place, what + " may have at most " + megabytes + " MB");
        }
    }
}
