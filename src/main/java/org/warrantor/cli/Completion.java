package org.warrantor.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.io.Examples;
import org.warrantor.internal.optimise.Algorithm;

/**
 * Writes a shell's completion from what the commands declare. A label such as {@code point|comma} lists the choices,
 * and one such as {@code FILE} asks for a file.
 */
final class Completion {
    enum Shell {
        BASH,
        ZSH,
        FISH
    }

    private static final Pattern FILE = Pattern.compile("FILE|DATA|TABLE|LOG");

    /** What may stand in one place: some words, the name of a file, or neither. */
    private record Slot(List<String> choices, boolean file) {
        static Slot of(String label) {
            List<String> choices = label.contains("|") ? List.of(label.split("\\|", -1)) : List.of();
            return new Slot(choices, choices.isEmpty() && FILE.matcher(label).find());
        }

        String words() {
            return String.join(" ", choices);
        }
    }

    /** The value is null for an option that takes none. */
    private record Flag(String name, String help, @Nullable Slot value) {}

    private record Entry(String name, String help, Slot operand, List<Flag> flags) {}

    private Completion() {}

    static String script(Shell shell, List<Command> commands) throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (Command command : commands) {
            Arguments arguments = new Arguments(command.name());
            command.declare(arguments);
            List<Flag> flags = new ArrayList<>();
            for (Option option : arguments.options()) {
                flags.add(new Flag(
                        option.getLongOpt(),
                        option.getDescription().replace('\n', ' '),
                        option.hasArg() ? slot(option) : null));
            }
            Slot operand =
                    command instanceof ExampleCommand ? new Slot(Examples.names(), false) : Slot.of(command.operands());
            entries.add(new Entry(command.name(), command.purpose(), operand, flags));
        }
        return switch (shell) {
            case BASH -> bash(entries);
            case ZSH -> zsh(entries);
            case FISH -> fish(entries);
        };
    }

    /** The algorithms are too many for a label. */
    private static Slot slot(Option option) {
        return option.getLongOpt().startsWith("algorithm")
                ? new Slot(Algorithm.labels(), false)
                : Slot.of(option.getArgName());
    }

    private static String bash(List<Entry> entries) {
        StringBuilder cases = new StringBuilder();
        for (Entry entry : entries) {
            for (Flag flag : entry.flags()) {
                if (flag.value() != null) {
                    cases.append("    " + entry.name() + ":--" + flag.name() + ":*) " + bash(flag.value()) + " ;;\n");
                }
            }
            String flags =
                    entry.flags().stream().map(flag -> "--" + flag.name()).collect(Collectors.joining(" "));
            cases.append("    " + entry.name() + ":*:-*) words='" + flags + "' ;;\n");
            cases.append("    " + entry.name() + ":*) " + bash(entry.operand()) + " ;;\n");
        }
        return """
                # Add to ~/.bashrc: source <(warrantor completion bash)
                _warrantor() {
                  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} words= files= line
                  [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD-2]}
                  [[ $word == = ]] && word=
                  local command=${COMP_WORDS[1]/optimize/optimise}
                  (( COMP_CWORD == 1 )) && command=
                  case $command:$previous:$word in
                    :*) words='%s --help --version' ;;
                %s  esac
                  COMPREPLY=($(compgen -W "$words" -- "$word"))
                  if [[ $files ]]; then
                    compopt -o filenames 2>/dev/null
                    while IFS= read -r line; do COMPREPLY+=("$line"); done < <(compgen -f -- "$word")
                  fi
                }
                complete -F _warrantor warrantor
                """.formatted(entries.stream().map(Entry::name).collect(Collectors.joining(" ")), cases);
    }

    private static String bash(Slot slot) {
        return slot.file() ? "files=1" : "words='" + slot.words() + "'";
    }

    private static String zsh(List<Entry> entries) {
        StringBuilder commands = new StringBuilder();
        StringBuilder cases = new StringBuilder();
        for (Entry entry : entries) {
            commands.append("    " + quoted(entry.name() + ":" + entry.help()) + "\n");
            cases.append("    " + entry.name() + ") _arguments");
            for (Flag flag : entry.flags()) {
                String help = "[" + flag.help().replaceAll("[\\[\\]:\\\\]", "\\\\$0") + "]";
                String rest = flag.value() == null ? help : "=" + help + zsh("value", flag.value());
                cases.append(" \\\n      " + quoted("*--" + flag.name() + rest));
            }
            cases.append(" \\\n      " + quoted("*" + zsh("argument", entry.operand())) + " ;;\n");
        }
        return """
                #compdef warrantor
                # Add to ~/.zshrc, after compinit: source <(warrantor completion zsh)
                _warrantor() {
                  local -a known=(
                %s  )
                  if (( CURRENT == 2 )); then
                    _describe command known
                    return
                  fi
                  shift words
                  (( CURRENT-- ))
                  case ${words[1]/optimize/optimise} in
                %s  esac
                }
                if [[ $funcstack[1] == _warrantor ]]; then _warrantor "$@"; else compdef _warrantor warrantor; fi
                """.formatted(commands, cases);
    }

    private static String zsh(String label, Slot slot) {
        return ":" + label + ":" + (slot.file() ? "_files" : slot.choices().isEmpty() ? " " : "(" + slot.words() + ")");
    }

    private static String fish(List<Entry> entries) {
        StringBuilder script =
                new StringBuilder("# Save as ~/.config/fish/completions/warrantor.fish\ncomplete -c warrantor -f\n");
        for (Entry entry : entries) {
            String within = "complete -c warrantor -n '__fish_seen_subcommand_from "
                    + entry.name().replace("optimise", "optimise optimize") + "'";
            script.append("complete -c warrantor -n __fish_use_subcommand -a " + entry.name() + " -d "
                    + quoted(entry.help()) + "\n");
            script.append(within + fish(entry.operand()) + "\n");
            for (Flag flag : entry.flags()) {
                script.append(within + " -l " + flag.name() + (flag.value() == null ? "" : " -r" + fish(flag.value()))
                        + " -d " + quoted(flag.help()) + "\n");
            }
        }
        return script.toString();
    }

    private static String fish(Slot slot) {
        return slot.file() ? " -F" : slot.choices().isEmpty() ? " -f" : " -f -a " + quoted(slot.words());
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
