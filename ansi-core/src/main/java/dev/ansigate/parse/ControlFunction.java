package dev.ansigate.parse;

/**
 * The functions of control sequences under their ECMA-48 acronyms, and DECSTBM, as in
 * {@link Element.ControlSequence#function()}.
 */
public final class ControlFunction {

    public static final String ICH = "@";
    public static final String CUU = "A";
    public static final String CUD = "B";
    public static final String CUF = "C";
    public static final String CUB = "D";
    public static final String CNL = "E";
    public static final String CPL = "F";
    public static final String CHA = "G";
    public static final String CUP = "H";
    public static final String CHT = "I";
    public static final String ED = "J";
    public static final String EL = "K";
    public static final String IL = "L";
    public static final String DL = "M";
    public static final String EF = "N";
    public static final String EA = "O";
    public static final String DCH = "P";
    public static final String SEE = "Q";
    public static final String CPR = "R";
    public static final String SU = "S";
    public static final String SD = "T";
    public static final String NP = "U";
    public static final String PP = "V";
    public static final String CTC = "W";
    public static final String ECH = "X";
    public static final String CVT = "Y";
    public static final String CBT = "Z";
    public static final String SRS = "[";
    public static final String PTX = "\\";
    public static final String SDS = "]";
    public static final String SIMD = "^";
    public static final String HPA = "`";
    public static final String HPR = "a";
    public static final String REP = "b";
    public static final String DA = "c";
    public static final String VPA = "d";
    public static final String VPR = "e";
    public static final String HVP = "f";
    public static final String TBC = "g";
    public static final String SM = "h";
    public static final String MC = "i";
    public static final String HPB = "j";
    public static final String VPB = "k";
    public static final String RM = "l";
    public static final String SGR = "m";
    public static final String DSR = "n";
    public static final String DAQ = "o";
    public static final String DECSTBM = "r";
    public static final String SL = " @";
    public static final String SR = " A";
    public static final String GSM = " B";
    public static final String GSS = " C";
    public static final String FNT = " D";
    public static final String TSS = " E";
    public static final String JFY = " F";
    public static final String SPI = " G";
    public static final String QUAD = " H";
    public static final String SSU = " I";
    public static final String PFS = " J";
    public static final String SHS = " K";
    public static final String SVS = " L";
    public static final String IGS = " M";
    public static final String IDCS = " O";
    public static final String PPA = " P";
    public static final String PPR = " Q";
    public static final String PPB = " R";
    public static final String SPD = " S";
    public static final String DTA = " T";
    public static final String SLH = " U";
    public static final String SLL = " V";
    public static final String FNK = " W";
    public static final String SPQR = " X";
    public static final String SEF = " Y";
    public static final String PEC = " Z";
    public static final String SSW = " [";
    public static final String SACS = " \\";
    public static final String SAPV = " ]";
    public static final String STAB = " ^";
    public static final String GCC = " _";
    public static final String TATE = " `";
    public static final String TALE = " a";
    public static final String TAC = " b";
    public static final String TCC = " c";
    public static final String TSR = " d";
    public static final String SCO = " e";
    public static final String SRCS = " f";
    public static final String SCS = " g";
    public static final String SLS = " h";
    public static final String SPH = " i";
    public static final String SPL = " j";
    public static final String SCP = " k";

    private ControlFunction() {}
}
