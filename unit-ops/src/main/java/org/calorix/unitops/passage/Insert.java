package org.calorix.unitops.passage;

import java.util.Optional;

/** Something put into a passage, or done to its wall, with all its dimensions. Immutable. */
public interface Insert {
  /** The value of {@code <side>.insert.type} that stands for it. */
  String name();

  /**
   * Why it cannot go into this duct; empty if it can. The words follow "it": "fits only inside
   * round tubes".
   */
  Optional<String> objection(Duct duct);

  /** The passage with this insert in it. Its duct is still that of the empty passage. */
  Passage wrap(Passage empty);
}
