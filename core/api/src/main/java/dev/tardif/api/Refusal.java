package dev.tardif.api;

/** Says that the user's data or settings cannot be used. It names the place and the cause, and has no stack trace. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Text text;

    /** Makes a refusal that shows this text. */
    public Refusal(Text text) {
        super(null, null, true, false);
        this.text = text;
    }

    /** Makes a refusal from the arguments of {@link Text#of}. */
    public Refusal(String english, String french, Object... arguments) {
        this(Text.of(english, french, arguments));
    }

    /** Returns the message in both languages. */
    public Text text() {
        return text;
    }

    @Override
    public String getMessage() {
        return text.english();
    }
}
