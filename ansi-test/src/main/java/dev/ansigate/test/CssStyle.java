package dev.ansigate.test;

import dev.ansigate.internal.controls.Controls;
import dev.ansigate.style.Attribute;
import dev.ansigate.style.Color;
import dev.ansigate.style.Style;
import java.util.HexFormat;
import java.util.Objects;

/** Translates a style into CSS for the SVG and HTML exports, and escapes text for both. */
record CssStyle(Style style, Backdrop backdrop) {

    static final String FONTS = "ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace";

    private static final int[] ON_DARK = {
        0x30343c, 0xe8646c, 0x7cc379, 0xe0bd62, 0x5f9ff0, 0xc67fdc, 0x52bcc4, 0xd0d4da,
        0x7b828e, 0xff8088, 0x9ae096, 0xf8da80, 0x86b8ff, 0xe0a0f4, 0x78dce4, 0xffffff
    };
    private static final int[] ON_LIGHT = {
        0x22262c, 0xc4262e, 0x1c7c34, 0x96690a, 0x1c5cc8, 0x9438b0, 0x10788a, 0xb4b8c0,
        0x6c727c, 0xe4444c, 0x2c9c48, 0xb48410, 0x3c7ce8, 0xb458d0, 0x2098aa, 0xffffff
    };

    static String pageColor(Backdrop backdrop) {
        return hex(backdrop == Backdrop.DARK ? 0x1a1d23 : 0xfcfcfc);
    }

    String foreground() {
        return style.has(Attribute.HIDDEN) ? background() : style.has(Attribute.INVERSE) ? cellColor() : textColor();
    }

    String background() {
        return style.has(Attribute.INVERSE) ? textColor() : cellColor();
    }

    boolean hasBackground() {
        return !background().equals(pageColor(backdrop));
    }

    /** The declarations for all but the colours. */
    String font() {
        String lines = (style.has(Attribute.UNDERLINE) ? " underline" : "")
                + (style.has(Attribute.STRIKETHROUGH) ? " line-through" : "");
        return (style.has(Attribute.BOLD) ? ";font-weight:bold" : "")
                + (style.has(Attribute.ITALIC) ? ";font-style:italic" : "")
                + (style.has(Attribute.DIM) ? ";opacity:.6" : "")
                + (lines.isEmpty() ? "" : ";text-decoration:" + lines.strip());
    }

    /** Wraps an element in a link, if the style has one to the web. */
    String wrapInLink(String element) {
        String target = style.link();
        boolean web = target != null
                && (target.regionMatches(true, 0, "http://", 0, 7) || target.regionMatches(true, 0, "https://", 0, 8));
        return web ? "<a href=\"" + escape(Objects.requireNonNull(target)) + "\">" + element + "</a>" : element;
    }

    static String escape(String text) {
        StringBuilder out = new StringBuilder();
        Controls.escape(text).codePoints().forEach(c -> {
            if ("&<>\"'".indexOf(c) >= 0) {
                out.append("&#").append(c).append(';');
            } else {
                boolean notXml = Character.getType(c) == Character.SURROGATE || c == 0xfffe || c == 0xffff;
                out.appendCodePoint(notXml ? 0xfffd : c);
            }
        });
        return out.toString();
    }

    private String textColor() {
        Color color = style.foreground();
        return hex(color == null ? named(backdrop == Backdrop.DARK ? 7 : 0) : rgb(color));
    }

    private String cellColor() {
        Color color = style.background();
        return color == null ? pageColor(backdrop) : hex(rgb(color));
    }

    private int rgb(Color color) {
        return color.kind() != Color.Kind.RGB && color.index() < 16 ? named(color.index()) : color.toRgb();
    }

    private int named(int index) {
        return (backdrop == Backdrop.DARK ? ON_DARK : ON_LIGHT)[index];
    }

    private static String hex(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }
}
