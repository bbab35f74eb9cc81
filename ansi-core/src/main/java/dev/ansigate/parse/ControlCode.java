package dev.ansigate.parse;

/** The control characters that terminals act on, as in {@link Element.Control#code()}. */
public final class ControlCode {

    public static final char NUL = 0x0;
    public static final char BEL = 0x7;
    public static final char BS = 0x8;
    public static final char HT = 0x9;
    public static final char LF = 0xa;
    public static final char VT = 0xb;
    public static final char FF = 0xc;
    public static final char CR = 0xd;
    public static final char CAN = 0x18;
    public static final char SUB = 0x1a;
    public static final char ESC = 0x1b;
    public static final char DEL = 0x7f;
    public static final char IND = 0x84;
    public static final char NEL = 0x85;
    public static final char RI = 0x8d;
    public static final char DCS = 0x90;
    public static final char SOS = 0x98;
    public static final char CSI = 0x9b;
    public static final char ST = 0x9c;
    public static final char OSC = 0x9d;
    public static final char PM = 0x9e;
    public static final char APC = 0x9f;

    private ControlCode() {}
}
