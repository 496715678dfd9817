package org.clockface.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(name = "completion", description = "Print a script for Bash or Zsh: source <(clockface completion)")
final class CompletionCommand extends Subcommand {
    @Override
    int run(Main main) {
        main.console.print(AutoComplete.bash("clockface", main.commandLineFor()));
        return ExitCode.SUCCESS;
    }
}
