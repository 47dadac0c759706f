package certiprime.prover;

import java.nio.file.Path;

/**
 * A checkpoint file cannot be used. The message names the file and the cause; the file is
 * untouched.
 */
public final class CheckpointException extends RuntimeException {
  private static final long serialVersionUID = 1;

  CheckpointException(Path file, String cause) {
    super(file + ": " + cause);
  }
}
