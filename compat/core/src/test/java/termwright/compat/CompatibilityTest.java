package termwright.compat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import termwright.testing.ReleasedApi;

class CompatibilityTest {
  @Test
  void thisArtifactBringsAllThatItDidInEachRelease() throws IOException {
    ReleasedApi.assertKept("core");
  }
}
