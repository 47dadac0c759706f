package certiprime.cli;

import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** JSON for scripts: one line of ASCII for each object. */
final class JsonLines {
  private static final JsonMapper MAPPER =
      JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private JsonLines() {}

  static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  static String write(ObjectNode node) {
    return MAPPER.writeValueAsString(node);
  }

  static Optional<JsonNode> read(String line) {
    try {
      return Optional.of(MAPPER.readTree(line));
    } catch (JacksonException e) {
      return Optional.empty();
    }
  }
}
