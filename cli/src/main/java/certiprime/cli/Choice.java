package certiprime.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine;

/**
 * Reads one of an enum's constants by its name on the command line, and lists them if it is not.
 */
abstract class Choice<E extends Enum<E>> implements CommandLine.ITypeConverter<E> {
  private final List<E> constants;

  Choice(E[] constants) {
    this.constants = List.of(constants);
  }

  static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public E convert(String text) {
    for (E constant : constants) {
      if (name(constant).equalsIgnoreCase(text.strip())) {
        return constant;
      }
    }
    String names = constants.stream().map(Choice::name).collect(Collectors.joining(", "));
    throw new CommandLine.TypeConversionException("'" + text + "' is not one of " + names);
  }
}
