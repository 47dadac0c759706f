package certiprime.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import certiprime.prover.CheckpointException;
import certiprime.prover.arithmetic.Arithmetic;
import certiprime.prover.certificate.Seal;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Parses the command line, and turns every way that a command can end into an exit code. */
@Command(
    name = "certiprime",
    description = "Proves numbers prime, and checks such proofs.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = CommandLine.ScopeType.INHERIT,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:The claim holds.",
      "1:It fails: an invalid certificate, or a composite number.",
      "2:Bad usage, or unreadable or malformed input.",
      "3:Undecided: a limit, a time-out, or a method that does not reach."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  certiprime prove \"2^255-19\" -o p.json",
      "  certiprime verify p.json",
      "  certiprime prove --help"
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(run(Console.system(), args));
  }

  static int run(Console console, String... args) {
    int exit = execute(console, args);
    console.close();
    if (console.out().checkError()) {
      console.message("cannot write to standard output");
      return Exit.BAD_INPUT;
    }
    return exit;
  }

  private static int execute(Console console, String... args) {
    if (args.length > 0 && args[0].equals("prove")) {
      Seal.warmUp();
    }
    CommandLine line = commandLine(console, args.length == 0 ? "" : args[0]);
    if (args.length == 0) {
      line.usage(line.getErr());
      return Exit.BAD_INPUT;
    }
    try {
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      console.message("out of memory; set CERTIPRIME_JAVA_OPTS=-Xmx8g, or more");
      return Exit.UNDECIDED;
    } catch (VirtualMachineError | LinkageError e) {
      return crash(console, e);
    }
  }

  static CommandLine commandLine(Console console, String wanted) {
    Map<String, Supplier<Callable<Integer>>> commands = new LinkedHashMap<>();
    commands.put("prove", () -> new ProveCommand(console));
    commands.put("verify", () -> new VerifyCommand(console));
    commands.put("convert", () -> new ConvertCommand(console));
    commands.put("audit", () -> new AuditCommand(console));
    if (commands.containsKey(wanted)) {
      commands.keySet().retainAll(Set.of(wanted)); // Each one costs start-up time.
    }
    CommandLine line = new CommandLine(new Main());
    commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
    return line.setExpandAtFiles(false)
        .setOut(new PrintWriter(console.out(), true, UTF_8))
        .setErr(new PrintWriter(console.err(), true, UTF_8))
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
        .setParameterExceptionHandler((e, args) -> misuse(console, e))
        .setExecutionExceptionHandler((e, command, parsed) -> failure(console, e));
  }

  private static int misuse(Console console, CommandLine.ParameterException e) {
    console.message(String.valueOf(e.getMessage()));
    CommandLine.UnmatchedArgumentException.printSuggestions(e, console.err());
    console.note("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return Exit.BAD_INPUT;
  }

  private static int failure(Console console, Exception e) {
    if (e instanceof CommandFailure failure) {
      console.message(String.valueOf(failure.getMessage()));
      return failure.exit;
    }
    if (e instanceof CheckpointException) {
      console.message(e.getMessage() + "; it was left as it is");
      return Exit.BAD_INPUT;
    }
    return crash(console, e);
  }

  /** A bug decides nothing, so it must not exit with 1. */
  private static int crash(Console console, Throwable e) {
    console.message("internal error, please report it: " + e);
    return Exit.UNDECIDED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {
        "certiprime " + Objects.requireNonNullElse(version, "(unpackaged)"),
        "certificate format: 1",
        "arithmetic: " + Arithmetic.best().description()
      };
    }
  }
}
