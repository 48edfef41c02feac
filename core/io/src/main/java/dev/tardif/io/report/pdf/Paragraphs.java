package dev.tardif.io.report.pdf;

import dev.tardif.io.report.outline.Block;
import java.util.List;

/** Running text, and the boxes of warnings and verdicts. */
final class Paragraphs {
    private static final double INDENT = 20;
    private static final double PADDING = 3;

    private Paragraphs() {}

    static double height(Flow flow, Block.Words words) {
        return lines(flow, words).size() * pen(flow, words).leading() + 2 * PADDING + 3;
    }

    static void draw(Flow flow, Block.Words words) {
        Pen pen = pen(flow, words);
        List<String> lines = lines(flow, words);
        int colour = switch (words.tone()) {
            case PASSED -> Ink.GOOD;
            case WARNING -> Ink.WARNING;
            default -> Ink.BAD;
        };
        flow.need(Math.min(5, lines.size()) * pen.leading() + 2 * PADDING);
        for (int line = 0; line < lines.size(); line++) {
            double above = line == 0 && isBoxed(words) ? PADDING : 0;
            double height = above + pen.leading() + (line == lines.size() - 1 ? PADDING : 0);
            double top = flow.take(height);
            if (isBoxed(words)) {
                flow.page().box(Ink.tint(colour, 0.08), flow.left(), top, flow.width(), height + 0.3);
                if (line == 0) {
                    String sign = switch (words.tone()) {
                        case PASSED -> "✓";
                        case WARNING -> "!";
                        default -> "×";
                    };
                    flow.page().centred(flow.bold(pen.size()).in(colour), sign, flow.left() + INDENT / 2, top + above);
                }
            }
            flow.page().text(pen, lines.get(line), flow.left() + (isBoxed(words) ? INDENT : 0), top + above);
        }
        flow.skip(3);
    }

    private static boolean isBoxed(Block.Words words) {
        return words.tone() != Block.Tone.PLAIN && words.tone() != Block.Tone.NOTE;
    }

    private static Pen pen(Flow flow, Block.Words words) {
        return words.tone() == Block.Tone.NOTE ? flow.muted(8.5) : flow.regular(isBoxed(words) ? 9 : 10);
    }

    private static List<String> lines(Flow flow, Block.Words words) {
        return pen(flow, words).wrap(flow.say(words.words()), flow.width() - (isBoxed(words) ? INDENT + 6 : 0));
    }
}
