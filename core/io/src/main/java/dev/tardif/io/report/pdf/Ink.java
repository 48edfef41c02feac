package dev.tardif.io.report.pdf;

/** The colours of the pages' light theme, as 0xRRGGBB. */
final class Ink {
    static final int TEXT = 0x17212f;
    static final int MUTED = 0x566476;
    static final int LINE = 0xe3e8ee;
    static final int AXIS = 0xb9c3cf;
    static final int SUNKEN = 0xf3f5f8;
    static final int WHITE = 0xffffff;
    static final int NAVY = 0x14233a;
    static final int ACCENT = 0x1f5cad;
    static final int GOOD = 0x14694a;
    static final int WARNING = 0x855000;
    static final int BAD = 0xad2a22;

    private static final int[] SERIES = {
        0x2563b0, 0xd9730d, 0x11866f, 0xb83280, 0x6b4fc8, 0x97780a, 0x1a9bd0, 0xc4372f, 0x55657a, 0x5c8f1a, 0x8c4a2f
    };

    private Ink() {}

    static int series(int index) {
        return SERIES[index % SERIES.length];
    }

    /** Returns a colour thinned with white: 0 is white, and 1 the colour itself. */
    static int tint(int colour, double strength) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) Math.round(255 - strength * (255 - ((colour >> shift) & 255))) << shift;
        }
        return mixed;
    }
}
