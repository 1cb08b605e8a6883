package io.sunfleet.spark.internal.shipping;

import io.sunfleet.core.InvalidInputException;
import io.sunfleet.core.SunfleetException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.io.Serializable;

/**
 * A value as bytes, which any of Spark's serialisers can carry. It also takes those of Sunfleet's values that are not
 * serialisable but have one of the {@link StandIns}.
 *
 * @param <T> the type of the value
 */
public final class Parcel<T> implements Serializable {
    private static final long serialVersionUID = 1;

    private final byte[] bytes;

    private Parcel(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Packs a value, and refuses one that holds anything which cannot travel. */
    public static <T> Parcel<T> of(T value) {
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new Packer(buffer)) {
            out.writeObject(value);
        } catch (NotSerializableException e) {
            throw new InvalidInputException("a factory captures a " + e.getMessage()
                    + ", which cannot be sent to executors; make it inside the factory");
        } catch (IOException e) {
            throw new SunfleetException("cannot pack " + value, e);
        }
        return new Parcel<>(buffer.toByteArray());
    }

    /** Returns a new copy of the value. */
    @SuppressWarnings("unchecked") // The bytes were written from a T.
    public T open() {
        try (ObjectInputStream in = new Unpacker(bytes)) {
            return (T) in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new SunfleetException("cannot unpack a value; driver and executors need the same jars", e);
        }
    }

    /** Spark puts a job's classes in the context loader, which Sunfleet's own loader may not see. */
    private static final class Unpacker extends ObjectInputStream {
        Unpacker(byte[] bytes) throws IOException {
            super(new ByteArrayInputStream(bytes));
        }

        @Override
        protected Class<?> resolveClass(ObjectStreamClass type) throws IOException, ClassNotFoundException {
            try {
                return Class.forName(
                        type.getName(), false, Thread.currentThread().getContextClassLoader());
            } catch (ClassNotFoundException e) {
                return super.resolveClass(type);
            }
        }
    }

    private static final class Packer extends ObjectOutputStream {
        Packer(OutputStream out) throws IOException {
            super(out);
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object value) {
            return value instanceof Serializable ? value : StandIns.of(value);
        }
    }
}
