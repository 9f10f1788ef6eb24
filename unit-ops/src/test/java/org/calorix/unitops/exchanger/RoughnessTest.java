package org.calorix.unitops.exchanger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.calorix.api.MaterialStream;
import org.calorix.api.Warning;
import org.calorix.unitops.curve.Fakes;
import org.calorix.unitops.passage.Findings;
import org.junit.jupiter.api.Test;

/** A roughness that no law takes is not dropped in silence. */
class RoughnessTest {
  private static final PassageOptions ROUGH = PassageOptions.PLAIN.withRoughness(5e-5);

  @Test
  void aBaffledShellTakesNone() {
    Tubes tubes = Tubes.of(new PlainTube(0.019, 0.002), 0.025, TubeLayout.TRIANGULAR);
    Shell shell = Shell.of(0.39);
    ShellAndTube baffled = ShellAndTube.baffled(4, tubes, shell, Baffles.of(0.16, 0.25));
    assertThat(unused(baffled)).isEmpty();
    assertThat(unused(baffled.withPassages(ROUGH, ROUGH)))
        .singleElement()
        .asString()
        .startsWith("shell side: roughness was ignored");
    assertThat(unused(ShellAndTube.unbaffled(4, tubes, shell).withPassages(ROUGH, ROUGH)))
        .isEmpty();
  }

  @Test
  void chevronPlatesTakeNone() {
    Plate chevron = Plate.corrugated(0.8, 0.3, 0.003, 0.0005, Chevron.of(60, 1.2));
    assertThat(unused(PlateExchanger.of(21, chevron).withPassages(PassageOptions.PLAIN, ROUGH)))
        .singleElement()
        .asString()
        .startsWith("secondary side: roughness was ignored");
    Plate flat = Plate.flat(0.8, 0.3, 0.003, 0.0005);
    assertThat(unused(PlateExchanger.of(21, flat).withPassages(ROUGH, ROUGH))).isEmpty();
  }

  private static List<String> unused(Geometry geometry) {
    MaterialStream stream = MaterialStream.of(Fakes.constant(1e-3), 5, 300, 3e5);
    List<MaterialStream> both = List.of(stream, stream);
    Findings findings = new Findings();
    geometry.review(both, both, findings);
    return findings.warnings().stream()
        .filter(warning -> warning.code().equals("unused-parameter"))
        .map(Warning::message)
        .toList();
  }
}
