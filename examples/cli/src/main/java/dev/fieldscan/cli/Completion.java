package dev.fieldscan.cli;

import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the completion script for bash and zsh, which {@code examples/install} installs. */
public final class Completion {
  private Completion() {}

  /** Prints the script on standard output. */
  public static void main(String[] args) {
    System.out.print(AutoComplete.bash("fieldscan", new CommandLine(new Arguments())));
  }
}
