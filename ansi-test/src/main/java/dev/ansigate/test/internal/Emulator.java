package dev.ansigate.test.internal;

import dev.ansigate.internal.scan.SequenceScanner;
import dev.ansigate.parse.ControlCode;
import dev.ansigate.parse.ControlFunction;
import dev.ansigate.parse.Element;
import dev.ansigate.parse.Parameter;
import dev.ansigate.parse.SgrReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Applies parsed text, controls and sequences to a {@link TerminalState}, as xterm would. Each method that returns a
 * boolean says whether the element was understood.
 */
public final class Emulator {
    public TerminalState terminal;
    public String title = "";
    private TextPrinter printer;

    public Emulator(int columns, int rows) {
        this.terminal = new TerminalState(columns, rows);
        this.printer = new TextPrinter(terminal);
    }

    public boolean apply(Element element) {
        if (element instanceof Element.Text text) {
            printer.print(text.raw());
            return true;
        }
        if (element instanceof Element.ControlSequence repeat
                && repeat.function().equals(ControlFunction.REP)) {
            printer.repeat(Math.max(1, repeat.parameter(0, 0)));
            return true;
        }
        Element.ControlSequence sgr = SequenceScanner.asSgr(element);
        printer.forbidRepeat();
        if (sgr == null && !(element instanceof Element.ControlString)) {
            printer.endCluster();
        }
        if (sgr != null) {
            List<Parameter> notInStyle = new ArrayList<>();
            terminal.style = SgrReader.apply(terminal.style, sgr, notInStyle::add);
            return notInStyle.stream().allMatch(IgnoredSequences::containsSgrParameter);
        }
        if (IgnoredSequences.contains(element)) {
            return true;
        }
        if (element instanceof Element.ControlString string) {
            return applyControlString(string);
        }
        if (element instanceof Element.Control control) {
            return applyControl(control.code());
        }
        if (element instanceof Element.EscapeSequence escape) {
            return applyEscape(escape.function());
        }
        if (element instanceof Element.ControlSequence sequence) {
            return moveCursor(sequence) || applyControlSequence(sequence);
        }
        return element instanceof Element.PrivateControlSequence sequence && applyPrivateSequence(sequence);
    }

    private boolean applyControl(char code) {
        CursorState cursor = terminal.cursor;
        switch (code) {
            // A terminal's driver adds the carriage return to a line feed.
            case ControlCode.LF -> nextLine();
            case ControlCode.VT, ControlCode.FF -> {
                cursor.index(terminal.blank());
                if (terminal.newLineMode) {
                    cursor.toColumn(0);
                }
            }
            case ControlCode.CR -> cursor.toColumn(0);
            case ControlCode.BS -> cursor.moveLeft(1);
            case ControlCode.HT -> cursor.tab(1);
            case 0x0e -> terminal.charsets = terminal.charsets.shift(1);
            case 0x0f -> terminal.charsets = terminal.charsets.shift(0);
            default -> {
                return code >= 0x80 && applyEscape(String.valueOf((char) (code - 0x40)));
            }
        }
        return true;
    }

    private void nextLine() {
        terminal.cursor.index(terminal.blank());
        terminal.cursor.toColumn(0);
    }

    private boolean applyEscape(String function) {
        switch (function) {
            case "7" -> terminal.save();
            case "8" -> terminal.restore();
            case "D" -> terminal.cursor.index(terminal.blank());
            case "E" -> nextLine();
            case "H" -> terminal.cursor.setTabStop();
            case "M" -> terminal.cursor.reverseIndex(terminal.blank());
            case "N", "O" -> printer.singleShift(function.equals("N") ? 2 : 3);
            case "n", "o" -> terminal.charsets = terminal.charsets.shift(function.equals("n") ? 2 : 3);
            case "#8" -> terminal.showAlignmentPattern();
            case "c" -> {
                terminal = new TerminalState(terminal.grid.columns, terminal.grid.rows);
                printer = new TextPrinter(terminal);
            }
            default -> {
                CharacterSets designated = terminal.charsets.designate(function);
                terminal.charsets = Objects.requireNonNullElse(designated, terminal.charsets);
                return designated != null;
            }
        }
        return true;
    }

    private boolean moveCursor(Element.ControlSequence sequence) {
        CursorState cursor = terminal.cursor;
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
            case ControlFunction.VPA -> cursor.moveToAddress(count - 1, cursor.column());
            case ControlFunction.VPR -> cursor.moveTo(cursor.row() + count, cursor.column());
            case ControlFunction.CUP, ControlFunction.HVP ->
                cursor.moveToAddress(count - 1, sequence.parameter(1, 0) - 1L);
            case ControlFunction.CHT -> cursor.tab((int) count);
            case ControlFunction.CBT -> cursor.tabBack((int) count);
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean applyControlSequence(Element.ControlSequence sequence) {
        CursorState cursor = terminal.cursor;
        int first = sequence.parameter(0, 0);
        int second = sequence.parameter(1, 0);
        int count = Math.max(1, first);
        switch (sequence.function()) {
            case ControlFunction.ICH -> EditFunctions.insertCharacters(terminal, count);
            case ControlFunction.DCH -> EditFunctions.insertCharacters(terminal, -count);
            case ControlFunction.ECH -> EditFunctions.eraseCharacters(terminal, count);
            case ControlFunction.IL -> EditFunctions.insertLines(terminal, count);
            case ControlFunction.DL -> EditFunctions.insertLines(terminal, -count);
            case ControlFunction.SU -> terminal.grid.scrollUp(cursor.top(), cursor.bottom(), count, terminal.blank());
            case ControlFunction.SD -> terminal.grid.shiftRows(cursor.top(), cursor.bottom(), count, terminal.blank());
            case ControlFunction.DECSTBM ->
                cursor.setRegion(count - 1, (second == 0 ? terminal.grid.rows : second) - 1);
            case " @" -> EditFunctions.insertColumns(terminal, 0, -count);
            case " A" -> EditFunctions.insertColumns(terminal, 0, count);
            case "'}" -> EditFunctions.insertColumns(terminal, cursor.column(), count);
            case "'~" -> EditFunctions.insertColumns(terminal, cursor.column(), -count);
            case "s" -> terminal.save();
            case "u" -> terminal.restore();
            case "!p" -> terminal.softReset();
            case ControlFunction.TBC -> {
                if (first == 0) {
                    cursor.clearTabStop();
                } else if (first == 3) {
                    cursor.clearTabStops();
                }
            }
            default -> {
                return eraseOrSetModes(
                        sequence.function(),
                        sequence.parameters().stream()
                                .map(each -> each.part(0, 0))
                                .toList(),
                        TerminalModes::setAnsi);
            }
        }
        return true;
    }

    private boolean applyPrivateSequence(Element.PrivateControlSequence sequence) {
        List<String> numbers = List.of(sequence.parameters().substring(1).split(";", -1));
        return sequence.parameters().startsWith("?")
                && numbers.stream().allMatch(number -> number.matches("[0-9]{0,9}"))
                && eraseOrSetModes(
                        sequence.function(),
                        numbers.stream()
                                .map(number -> Integer.parseInt("0" + number))
                                .toList(),
                        TerminalModes::setPrivate);
    }

    /** ED, EL, SM and RM, which also have a DEC private form. No cell is protected, so both forms erase alike. */
    private boolean eraseOrSetModes(String function, List<Integer> numbers, TerminalModes.Setter modes) {
        int first = numbers.isEmpty() ? 0 : numbers.get(0);
        return switch (function) {
            case ControlFunction.ED -> EditFunctions.eraseInDisplay(terminal, first);
            case ControlFunction.EL -> EditFunctions.eraseInLine(terminal, first);
            case ControlFunction.SM, ControlFunction.RM -> {
                boolean enable = function.equals(ControlFunction.SM);
                boolean known = true;
                for (int mode : numbers) {
                    known &= modes.set(terminal, mode, enable);
                }
                yield known;
            }
            default -> false;
        };
    }

    private boolean applyControlString(Element.ControlString string) {
        String target = SequenceScanner.linkTarget(string);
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
