package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs the command, and turns however it ends into an exit code. */
public final class Main {
  static final int SUCCESS = 0;
  static final int FAULT = 1;
  static final int WRONG_USAGE = 2;

  /**
   * The options that each release added. As an option's value, only the names that were options in
   * its own release are refused, since a script may rely on {@code --as --or} naming a column.
   */
  private static final List<String> OPTIONS_BY_RELEASE =
      List.of(
          "-f --field -o --optional --each --format --raw-cells --skip-bad --trusted --lenient --charset --threads -h --help -V --version",
          "--as --drop --embedded --key --mask --parent --paths --tolerant --where");

  private Main() {}

  /** Runs the command on the standard streams and exits. */
  public static void main(String[] args) {
    // No option is a time or a connection, and loading their converters slows the start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.exit(run(Terminal.standard(), args));
  }

  static int run(Terminal terminal, String... args) {
    try {
      return dispatch(terminal, args);
    } catch (ParameterException e) {
      return wrongUsage(terminal, e.getMessage() + suggestion(e));
    } catch (UsageException e) {
      return wrongUsage(terminal, String.valueOf(e.getMessage()));
    } catch (OutputException e) {
      if (e.isClosedPipe()) {
        return SUCCESS;
      }
      terminal.complain("cannot write the output: " + e.getMessage());
      return FAULT;
    }
  }

  private static int dispatch(Terminal terminal, String[] args) {
    checkDecoded(args);
    Arguments arguments = new Arguments();
    // Keys such as @type are paths, not files of further arguments.
    CommandLine parser =
        new CommandLine(arguments)
            .setExpandAtFiles(false)
            .setAllowOptionsAsOptionParameters(true)
            .setCaseInsensitiveEnumValuesAllowed(true);
    checkValues(parser.parseArgs(args));
    if (parser.isUsageHelpRequested()) {
      return print(terminal, help());
    }
    if (parser.isVersionHelpRequested()) {
      return print(terminal, version());
    }
    Request request = arguments.request(parser.getParseResult());
    return new Extraction(request, terminal).run() ? SUCCESS : FAULT;
  }

  /** A value may start with a dash, as the key -href does, but an option is not a value. */
  private static void checkValues(ParseResult parsed) {
    for (OptionSpec option : parsed.matchedOptions()) {
      Set<String> refused = refusedAfter(option.longestName(), parsed);
      for (String value : option.originalStringValues()) {
        if (refused.contains(value)) {
          throw new UsageException(
              option.shortestName()
                  + " needs a value, but "
                  + value
                  + " is an option; a key of that name is written [\""
                  + value
                  + "\"]");
        }
      }
    }
  }

  private static Set<String> refusedAfter(String option, ParseResult parsed) {
    Set<String> refused = new HashSet<>();
    for (String group : OPTIONS_BY_RELEASE) {
      refused.addAll(List.of(group.split(" ")));
      if (refused.contains(option)) {
        return refused;
      }
    }
    return parsed.commandSpec().optionsMap().keySet();
  }

  private static String help() {
    try (InputStream in = Main.class.getResourceAsStream("help.txt")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Under an ASCII locale the JVM turns other characters into U+FFFD, which would match no key. */
  private static void checkDecoded(String[] args) {
    if (System.getProperty("sun.jnu.encoding", "UTF-8").equals("UTF-8")) {
      return;
    }
    for (String arg : args) {
      if (arg.indexOf('\uFFFD') >= 0) {
        throw new UsageException(
            "this locale cannot spell the argument '" + arg + "'; run with LC_ALL=C.UTF-8");
      }
    }
  }

  private static String suggestion(ParameterException e) {
    if (!(e instanceof UnmatchedArgumentException unknown)) {
      return "";
    }
    if (unknown.getUnmatched().stream().anyMatch(option -> option.matches("-[rc]+"))) {
      return "; rows are compact as with jq -c, and --format raw prints bare values as jq -r does";
    }
    return unknown.getSuggestions().isEmpty()
        ? ""
        : "; did you mean " + String.join(" or ", unknown.getSuggestions()) + "?";
  }

  private static int wrongUsage(Terminal terminal, String message) {
    terminal.complain(message + "\nTry 'fieldscan --help'.");
    return WRONG_USAGE;
  }

  private static int print(Terminal terminal, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    terminal.out().write(bytes, 0, bytes.length);
    return SUCCESS;
  }

  private static String version() {
    Properties build = new Properties();
    try (InputStream in = Main.class.getResourceAsStream("build.properties")) {
      build.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "fieldscan %s (Java %s, %s kernel)%n"
        .formatted(build.getProperty("version"), Runtime.version().feature(), Json.kernel());
  }
}
