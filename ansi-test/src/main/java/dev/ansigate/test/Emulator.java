package dev.ansigate.test;

import dev.ansigate.internal.Texts;
import dev.ansigate.parse.ControlCode;
import dev.ansigate.parse.ControlFunction;
import dev.ansigate.parse.Element;
import dev.ansigate.parse.Parameter;
import dev.ansigate.parse.SgrReader;
import java.util.ArrayList;
import java.util.List;

/** Gives parsed elements their effect. Each method returns whether the element was understood. */
final class Emulator {

    final Grid grid;
    String title = "";
    boolean cursorVisible = true;

    private final Typesetter typesetter;

    Emulator(int columns, int rows) {
        this.grid = new Grid(columns, rows);
        this.typesetter = new Typesetter(grid);
    }

    boolean apply(Element element) {
        if (element instanceof Element.Text text) {
            typesetter.print(text.raw());
            return true;
        }
        if (element instanceof Element.ControlString string) {
            return command(string);
        }
        Element.ControlSequence sgr = Texts.asSgr(element);
        if (sgr != null) {
            List<Parameter> unknown = new ArrayList<>();
            grid.style = SgrReader.apply(grid.style, sgr, unknown::add);
            return unknown.isEmpty();
        }
        typesetter.interrupt();
        if (element instanceof Element.Control control) {
            return control(control.code());
        }
        if (element instanceof Element.EscapeSequence escape) {
            return escape(escape.function());
        }
        if (element instanceof Element.ControlSequence sequence) {
            return function(sequence);
        }
        return element instanceof Element.PrivateControlSequence modes && modes(modes);
    }

    private boolean control(char code) {
        switch (code) {
            case ControlCode.LF, ControlCode.VT, ControlCode.FF -> grid.newLine();
            case ControlCode.CR -> grid.moveTo(grid.row(), 0);
            case ControlCode.BS -> grid.moveTo(grid.row(), grid.column() - 1L);
            case ControlCode.HT -> grid.tab();
            default -> {
                return code == ControlCode.BEL || code == ControlCode.NUL || code == ControlCode.DEL;
            }
        }
        return true;
    }

    private boolean escape(String function) {
        switch (function) {
            case "7" -> grid.save();
            case "8" -> grid.restore();
            case "M" -> grid.reverseIndex();
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean function(Element.ControlSequence sequence) {
        int first = sequence.parameter(0, 0);
        int second = sequence.parameter(1, 0);
        long count = Math.max(1, first);
        switch (sequence.function()) {
            case ControlFunction.CUU -> grid.moveDown(-count);
            case ControlFunction.CUD -> grid.moveDown(count);
            case ControlFunction.CUF -> grid.moveTo(grid.row(), grid.column() + count);
            case ControlFunction.CUB -> grid.moveTo(grid.row(), grid.column() - count);
            case ControlFunction.CNL, ControlFunction.CPL -> {
                grid.moveDown(sequence.function().equals(ControlFunction.CNL) ? count : -count);
                grid.moveTo(grid.row(), 0);
            }
            case ControlFunction.CHA -> grid.moveTo(grid.row(), count - 1);
            case ControlFunction.CUP, ControlFunction.HVP -> grid.moveTo(count - 1, second - 1L);
            case ControlFunction.DECSTBM -> grid.setRegion((int) count - 1, (second == 0 ? grid.rows : second) - 1);
            case ControlFunction.ED, ControlFunction.EL -> {
                return erase(sequence.function().equals(ControlFunction.ED), first);
            }
            default -> {
                // A position request changes nothing, and there is no input to answer on.
                return sequence.function().equals(ControlFunction.DSR) && first == 6;
            }
        }
        return true;
    }

    private boolean erase(boolean display, int extent) {
        if (display && extent == 3) {
            grid.scrollback.clear();
        } else if (extent > 2) {
            return false;
        } else if (display) {
            grid.eraseInDisplay(extent);
        } else {
            grid.eraseInLine(extent);
        }
        return true;
    }

    private boolean modes(Element.PrivateControlSequence sequence) {
        boolean enable = sequence.function().equals(ControlFunction.SM);
        if (!sequence.parameters().startsWith("?")
                || !(enable || sequence.function().equals(ControlFunction.RM))) {
            return false;
        }
        boolean understood = true;
        for (String mode : sequence.parameters().substring(1).split(";", -1)) {
            switch (mode) {
                case "7" -> grid.autoWrap = enable;
                case "25" -> cursorVisible = enable;
                case "47" -> grid.showAlternate(enable);
                case "1049" -> switchScreen(enable);
                case "2026" -> {} // Synchronised output changes only when a terminal paints.
                default -> understood = false;
            }
        }
        return understood;
    }

    private void switchScreen(boolean alternate) {
        if (!alternate) {
            grid.showAlternate(false);
            grid.restore();
        } else if (!grid.isAlternate()) {
            grid.save();
            grid.showAlternate(true);
            grid.eraseInDisplay(2);
        }
    }

    private boolean command(Element.ControlString string) {
        String target = Texts.linkTarget(string);
        if (target != null) {
            grid.style = grid.style.linkTo(target.isEmpty() ? null : target);
            return true;
        }
        boolean setsTitle = string.kind() == Element.ControlString.Kind.OSC
                && (string.payload().startsWith("0;") || string.payload().startsWith("2;"));
        if (setsTitle) {
            title = string.payload().substring(2);
        }
        return setsTitle;
    }
}
