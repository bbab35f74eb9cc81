package dev.ansigate.cli.internal.keys;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a person has pressed or pasted. */
public sealed interface Key {

    /** One typed character, or a whole paste. It has no controls but tabs. */
    record Text(String text, boolean pasted) implements Key {}

    /** A key that does something, with the forms in which terminals send it. A caret stands for Ctrl, so {@code ^[} is ESC. */
    enum Command implements Key {
        ENTER("^M ^J ^[OM"),
        ESCAPE(""),
        TAB("^I"),
        UP("^[[A ^[OA ^P ^[[Z"),
        DOWN("^[[B ^[OB ^N"),
        LEFT("^[[D ^[OD ^B"),
        RIGHT("^[[C ^[OC ^F"),
        WORD_LEFT("^[[1;5D ^[[1;3D ^[b"),
        WORD_RIGHT("^[[1;5C ^[[1;3C ^[f"),
        HOME("^[[H ^[OH ^[[1~ ^[[7~"),
        END("^[[F ^[OF ^[[4~ ^[[8~"),
        PAGE_UP("^[[5~"),
        PAGE_DOWN("^[[6~"),
        BACKSPACE("^? ^H"),
        DELETE("^[[3~"),
        DELETE_WORD_BEFORE("^W ^[^?"),
        DELETE_WORD_AFTER("^[d"),
        DELETE_TO_END("^K"),
        DELETE_LINE("^U"),
        RESTORE_DELETED("^Y"),
        CTRL_A("^A"),
        CTRL_D("^D"),
        CTRL_E("^E");

        private static final Map<String, Command> BY_SEQUENCE = new HashMap<>();

        static {
            for (Command command : values()) {
                for (String form : command.forms.split(" ", -1)) {
                    StringBuilder sequence = new StringBuilder();
                    for (int i = 0; i < form.length(); i++) {
                        sequence.append(form.charAt(i) == '^' ? (char) (form.charAt(++i) ^ 0x40) : form.charAt(i));
                    }
                    BY_SEQUENCE.put(sequence.toString(), command);
                }
            }
        }

        private final String forms;

        Command(String forms) {
            this.forms = forms;
        }

        /** Null for a key that has no meaning here. */
        static @Nullable Command of(String sequence) {
            return BY_SEQUENCE.get(sequence);
        }
    }
}
