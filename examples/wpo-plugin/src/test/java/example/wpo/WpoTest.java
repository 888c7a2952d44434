package example.wpo;

import org.junit.jupiter.api.Test;
import termwright.testkit.OrderLaws;

class WpoTest {
  @Test
  void keepsTheLawsOfAReductionOrder() {
    OrderLaws.of(new WpoFamily()).verify();
  }
}
