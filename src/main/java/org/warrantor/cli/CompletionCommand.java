package org.warrantor.cli;

import java.io.IOException;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Titles;

final class CompletionCommand implements Command {
    @Override
    public String name() {
        return "completion";
    }

    @Override
    public String purpose() {
        return "A script that completes commands and options in a shell.";
    }

    @Override
    public String operands() {
        return "bash|zsh|fish";
    }

    @Override
    public String example() {
        return "completion bash > warrantor.bash";
    }

    @Override
    public void declare(Arguments arguments) {}

    @Override
    public void run(Request request) throws IOException {
        String word = request.arguments.operand("a shell: bash, zsh or fish");
        Completion.Shell shell =
                Titles.choice(Completion.Shell.values(), "shell", word, Place.of("warrantor completion"));
        request.out.write(Completion.script(shell, Main.commands()));
    }
}
