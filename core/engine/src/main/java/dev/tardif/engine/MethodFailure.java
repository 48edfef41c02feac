package dev.tardif.engine;

/** A fault in a method's code, as opposed to a refusal of the user's data. It costs that run and nothing else. */
public final class MethodFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    MethodFailure(String method, Throwable cause) {
        super("The method " + method + " failed: " + cause, cause);
    }
}
