package org.calorix.unitops.layout;

import java.util.List;
import org.calorix.unitops.channel.Channel;
import org.jspecify.annotations.Nullable;

/**
 * What a pass flows through.
 *
 * @param plain the empty passage that an insert is judged against; absent without an insert
 */
public record Hydraulics(Channel channel, @Nullable Channel plain, List<Fitting> fittings) {

  public Hydraulics {
    fittings = List.copyOf(fittings);
  }

  /** Heated, along the flow, m. */
  public double length() {
    return channel.passage().duct().length();
  }
}
