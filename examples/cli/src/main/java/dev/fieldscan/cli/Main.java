package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs the command, and turns however it ends into an exit code. */
public final class Main {
  static final int SUCCESS = 0;
  static final int FAULT = 1;
  static final int WRONG_USAGE = 2;

  private Main() {}

  /** Runs the command on the standard streams and exits. */
  public static void main(String[] args) {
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
            .setCaseInsensitiveEnumValuesAllowed(true);
    parser.parseArgs(args);
    if (parser.isUsageHelpRequested()) {
      return print(terminal, parser.setSeparator(" ").getUsageMessage(Ansi.OFF));
    }
    if (parser.isVersionHelpRequested()) {
      return print(terminal, version());
    }
    Request request = arguments.request(parser.getParseResult());
    return new Extraction(request, terminal).run() ? SUCCESS : FAULT;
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
    return e instanceof UnmatchedArgumentException unknown && !unknown.getSuggestions().isEmpty()
        ? "; did you mean " + String.join(" or ", unknown.getSuggestions()) + "?"
        : "";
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
