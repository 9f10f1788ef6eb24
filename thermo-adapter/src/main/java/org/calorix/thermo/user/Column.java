package org.calorix.thermo.user;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.calorix.api.thermo.Phase;
import org.calorix.thermo.model.MonotoneCubic;

/** Interpolates one column of a table, in which cells may be empty. */
final class Column {
  private Column() {}

  static <R> MonotoneCubic full(List<R> rows, ToDoubleFunction<R> x, ToDoubleFunction<R> y) {
    return new MonotoneCubic(
        rows.stream().mapToDouble(x).toArray(), rows.stream().mapToDouble(y).toArray());
  }

  /** Bridges empty cells between known ones. Beyond the known ones the value is unknown. */
  static <R> DoubleUnaryOperator bridged(
      List<R> rows, ToDoubleFunction<R> x, ToDoubleFunction<R> y) {
    List<R> known = known(rows, y);
    if (known.size() < 2) {
      return at -> Phase.UNKNOWN;
    }
    MonotoneCubic curve = full(known, x, y);
    double first = x.applyAsDouble(known.get(0));
    double last = x.applyAsDouble(known.get(known.size() - 1));
    return at -> at >= first && at <= last ? curve.value(at) : Phase.UNKNOWN;
  }

  /** As {@link #bridged}, but an empty end cell takes its neighbour's value in the rows named. */
  static <R> DoubleUnaryOperator reachingEnds(
      List<R> rows, ToDoubleFunction<R> x, ToDoubleFunction<R> y, Predicate<R> mayBeEmpty) {
    R first = rows.get(0);
    R last = rows.get(rows.size() - 1);
    return bridged(
        rows,
        x,
        row -> {
          double value = y.applyAsDouble(row);
          boolean borrows = Double.isNaN(value) && mayBeEmpty.test(row);
          if (borrows && row.equals(first)) {
            return y.applyAsDouble(rows.get(1));
          }
          if (borrows && row.equals(last)) {
            return y.applyAsDouble(rows.get(rows.size() - 2));
          }
          return value;
        });
  }

  private static <R> List<R> known(List<R> rows, ToDoubleFunction<R> y) {
    return rows.stream().filter(row -> !Double.isNaN(y.applyAsDouble(row))).toList();
  }
}
