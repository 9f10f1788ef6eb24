package org.calorix.unitops.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BorderedBandTest {

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "12, 1, 2", "40, 8, 4", "5, 8, 6"})
  void findsTheUnknownsThatItsEquationsWereMadeFrom(int banded, int halfWidth, int border) {
    SplittableRandom random = new SplittableRandom(banded);
    double[] unknowns = random.doubles(banded + border, -1, 1).toArray();
    BorderedBand system = new BorderedBand(banded, halfWidth, border);
    for (int row = 0; row < unknowns.length; row++) {
      for (int column = 0; column < unknowns.length; column++) {
        if (Math.max(row, column) >= banded || Math.abs(row - column) <= halfWidth) {
          double entry = row == column ? unknowns.length : -random.nextDouble();
          system.add(row, column, entry);
          system.addKnown(row, entry * unknowns[column]);
        }
      }
    }

    assertThat(system.solve()).containsExactly(unknowns, within(1e-12));
  }
}
