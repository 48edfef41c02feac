package dev.tardif.persistence.job;

import dev.tardif.api.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;

/** What a host and its worker say to each other. Both run the same build, and nothing of it is stored. */
sealed interface Message extends Serializable {
    /**
     * Asks for a run or a back-test.
     *
     * @param plugin where the method's plugin lies
     * @param recipe as JSON
     * @param folder holds the recipe's files, each under its hash
     * @param closings how many to back-test, or 0 for a run
     */
    record Work(String plugin, String recipe, String folder, int closings) implements Message {}

    /** Asks that the work under way stop. */
    record Stop() implements Message {}

    /** Says how far the work has come. The first is sent as it begins. */
    record Progress(double share) implements Message {}

    /** Ends the work with its result. */
    record Done(byte[] result) implements Message {}

    /** Ends the work with the reason why there is no result. */
    record Failed(Text reason) implements Message {
        static Failed through(RuntimeException fault) {
            return new Failed(Text.of(
                    "The run failed through a fault in the program: {0}",
                    "Le calcul a échoué sur une erreur du programme : {0}",
                    String.valueOf(fault.getCause() == null ? fault : fault.getCause())));
        }
    }

    /** Ends work that was asked to stop. */
    record Stopped() implements Message {}

    default void writeTo(OutputStream out) throws IOException {
        ObjectOutputStream objects = new ObjectOutputStream(out);
        objects.writeObject(this);
        objects.flush();
    }

    static Message readFrom(InputStream in) throws IOException {
        ObjectInputStream objects = new ObjectInputStream(in);
        objects.setObjectInputFilter(
                ObjectInputFilter.Config.createFilter(Message.class.getName() + "$*;" + Text.class.getName() + ";!*"));
        try {
            return (Message) objects.readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
    }
}
