/**
 * Solves passes that are coupled through walls. It knows no geometry and no provider.
 *
 * <p>Along each lane, ṁ (s h′ − h″/Pe) = Σ UA (T_other − T). Enthalpy is split into two waves, h =
 * f + w. The first, f = h − s h′/Pe, is what flow and dispersion carry downstream together; the
 * second, w, is what mixing brings back, and it dies out upstream. Danckwerts' ends are then simply
 * f = feed at the inlet and w = 0 at the outlet; plug flow has no w, and full mixing has Pe = 0.
 *
 * <p>With U and dT/dh frozen in a cell ({@code Linearisation}) the equations are linear, and the
 * cell is solved exactly as a map from the waves that enter it to those that leave ({@code
 * Scatter}). No numerical diffusion arises, and nothing overflows at any Pe or NTU. The maps are
 * chained ({@code Chain}), the passes joined ({@code Network}), the frozen values iterated on
 * ({@code Iteration}), and cells split where freezing costs accuracy ({@code Refinement}).
 *
 * <p>That is {@code FrozenCells}. The rare case that it cannot settle goes to {@code Cascade}, a
 * slower method on mixed stages, and the better {@code Attempt} of the two becomes the solution.
 */
package org.calorix.unitops.solver;
