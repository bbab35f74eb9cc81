package dev.ansigate.test.internal;

import dev.ansigate.internal.Texts;
import dev.ansigate.parse.ControlCode;
import dev.ansigate.parse.ControlFunction;
import dev.ansigate.parse.Element;
import dev.ansigate.parse.Parameter;
import dev.ansigate.parse.SgrReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Hands each parsed element to the part that gives it its effect. Each method returns whether it was understood. */
public final class Emulator {
    public Terminal terminal;
    public String title = "";
    private Typesetter typesetter;

    public Emulator(int columns, int rows) {
        this.terminal = new Terminal(columns, rows);
        this.typesetter = new Typesetter(terminal);
    }

    public boolean apply(Element element) {
        if (element instanceof Element.Text text) {
            typesetter.print(text.raw());
            return true;
        }
        if (element instanceof Element.ControlSequence repeat
                && repeat.function().equals(ControlFunction.REP)) {
            typesetter.repeat(Math.max(1, repeat.parameter(0, 0)));
            return true;
        }
        Element.ControlSequence sgr = Texts.asSgr(element);
        typesetter.interrupt(sgr == null && !(element instanceof Element.ControlString));
        if (sgr != null) {
            List<Parameter> unheld = new ArrayList<>();
            terminal.style = SgrReader.apply(terminal.style, sgr, unheld::add);
            return unheld.stream().allMatch(Inert::isRendition);
        }
        if (Inert.is(element)) {
            return true;
        }
        if (element instanceof Element.ControlString string) {
            return command(string);
        }
        if (element instanceof Element.Control control) {
            return control(control.code());
        }
        if (element instanceof Element.EscapeSequence escape) {
            return escape(escape.function());
        }
        if (element instanceof Element.ControlSequence sequence) {
            return move(sequence) || function(sequence);
        }
        return element instanceof Element.PrivateControlSequence sequence && privateFunction(sequence);
    }

    private boolean control(char code) {
        Carriage cursor = terminal.cursor;
        switch (code) {
            // A terminal's driver adds the carriage return to a line feed.
            case ControlCode.LF -> newLine(true);
            case ControlCode.VT, ControlCode.FF -> newLine(terminal.newLineMode);
            case ControlCode.CR -> cursor.toColumn(0);
            case ControlCode.BS -> cursor.moveLeft(1);
            case ControlCode.HT -> cursor.tab(1);
            case 0x0e -> terminal.charsets = terminal.charsets.shift(1);
            case 0x0f -> terminal.charsets = terminal.charsets.shift(0);
            default -> {
                return code >= 0x80 && escape(String.valueOf((char) (code - 0x40)));
            }
        }
        return true;
    }

    private void newLine(boolean returns) {
        terminal.cursor.index(terminal.blank());
        if (returns) {
            terminal.cursor.toColumn(0);
        }
    }

    private boolean escape(String function) {
        switch (function) {
            case "7" -> terminal.save();
            case "8" -> terminal.restore();
            case "D" -> newLine(false);
            case "E" -> newLine(true);
            case "H" -> terminal.cursor.setTabStop(true);
            case "M" -> terminal.cursor.reverseIndex(terminal.blank());
            case "N", "O" -> typesetter.shiftOnce(function.equals("N") ? 2 : 3);
            case "n", "o" -> terminal.charsets = terminal.charsets.shift(function.equals("n") ? 2 : 3);
            case "#8" -> terminal.showAlignmentPattern();
            case "c" -> {
                terminal = new Terminal(terminal.grid.columns, terminal.grid.rows);
                typesetter = new Typesetter(terminal);
            }
            default -> {
                Charsets designated = terminal.charsets.designate(function);
                terminal.charsets = Objects.requireNonNullElse(designated, terminal.charsets);
                return designated != null;
            }
        }
        return true;
    }

    private boolean move(Element.ControlSequence sequence) {
        Carriage cursor = terminal.cursor;
        long count = Math.max(1, sequence.parameter(0, 0));
        switch (sequence.function()) {
            case ControlFunction.CUU, ControlFunction.VPB -> cursor.moveDown(-count);
            case ControlFunction.CUD -> cursor.moveDown(count);
            case ControlFunction.CUF, ControlFunction.HPR -> cursor.toColumn(cursor.column() + count);
            case ControlFunction.CUB, ControlFunction.HPB -> cursor.moveLeft(count);
            case ControlFunction.CNL, ControlFunction.CPL -> {
                cursor.moveDown(sequence.function().equals(ControlFunction.CNL) ? count : -count);
                cursor.toColumn(0);
            }
            case ControlFunction.CHA, ControlFunction.HPA -> cursor.toColumn(count - 1);
            case ControlFunction.VPA -> cursor.address(count - 1, cursor.column());
            case ControlFunction.VPR -> cursor.moveTo(cursor.row() + count, cursor.column());
            case ControlFunction.CUP, ControlFunction.HVP -> cursor.address(count - 1, sequence.parameter(1, 0) - 1L);
            case ControlFunction.CHT -> cursor.tab((int) count);
            case ControlFunction.CBT -> cursor.tabBack((int) count);
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean function(Element.ControlSequence sequence) {
        Carriage cursor = terminal.cursor;
        int first = sequence.parameter(0, 0);
        int second = sequence.parameter(1, 0);
        int count = Math.max(1, first);
        switch (sequence.function()) {
            case ControlFunction.ICH -> Editing.insertCharacters(terminal, count);
            case ControlFunction.DCH -> Editing.insertCharacters(terminal, -count);
            case ControlFunction.ECH -> Editing.eraseCharacters(terminal, count);
            case ControlFunction.IL -> Editing.insertLines(terminal, count);
            case ControlFunction.DL -> Editing.insertLines(terminal, -count);
            case ControlFunction.SU -> terminal.grid.scrollUp(cursor.top(), cursor.bottom(), count, terminal.blank());
            case ControlFunction.SD -> terminal.grid.shiftRows(cursor.top(), cursor.bottom(), count, terminal.blank());
            case ControlFunction.DECSTBM ->
                cursor.setRegion(count - 1, (second == 0 ? terminal.grid.rows : second) - 1);
            case "s" -> terminal.save();
            case "u" -> terminal.restore();
            case "!p" -> terminal.softReset();
            case ControlFunction.TBC -> {
                if (first == 0) {
                    cursor.setTabStop(false);
                } else if (first == 3) {
                    cursor.clearTabStops();
                }
            }
            default -> {
                return selective(
                        sequence.function(),
                        sequence.parameters().stream()
                                .map(each -> each.part(0, 0))
                                .toList(),
                        false);
            }
        }
        return true;
    }

    private boolean privateFunction(Element.PrivateControlSequence sequence) {
        List<String> numbers = List.of(sequence.parameters().substring(1).split(";", -1));
        return sequence.parameters().startsWith("?")
                && numbers.stream().allMatch(number -> number.matches("[0-9]{0,9}"))
                && selective(
                        sequence.function(),
                        numbers.stream()
                                .map(number -> Integer.parseInt("0" + number))
                                .toList(),
                        true);
    }

    /** The functions whose numbers choose, and which have a private form too. No cell is ever protected from erasing. */
    private boolean selective(String function, List<Integer> numbers, boolean isPrivate) {
        int first = numbers.isEmpty() ? 0 : numbers.get(0);
        return switch (function) {
            case ControlFunction.ED -> Editing.eraseInDisplay(terminal, first);
            case ControlFunction.EL -> Editing.eraseInLine(terminal, first);
            case ControlFunction.SM, ControlFunction.RM -> {
                boolean enable = function.equals(ControlFunction.SM);
                boolean known = true;
                for (int mode : numbers) {
                    known &= isPrivate ? Modes.setPrivate(terminal, mode, enable) : Modes.set(terminal, mode, enable);
                }
                yield known;
            }
            default -> false;
        };
    }

    private boolean command(Element.ControlString string) {
        String target = Texts.linkTarget(string);
        if (target != null) {
            terminal.style = terminal.style.linkTo(target.isEmpty() ? null : target);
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
