package org.calorix.unitops.solver;

/** One cell's equations with U, Pe and dT/dh frozen. It holds no fluid, so reports may keep it. */
final class Linearisation {
  /** A cell's own Péclet number, above which it is in plug flow to the solver's tolerance. */
  private static final double PLUG_PECLET = 1e11;

  private final Section section;
  private final int index;
  private final double pull;
  private final Cell cell;
  private final double ambientTemperature;

  /** By lane. */
  private final Chord[] chords;

  private final double[] peclets;

  /** By joint, for this cell's area. */
  private final double[] conductances;

  Linearisation(Section section, int index, double ambientTemperature, double inertia) {
    this.pull = inertia / section.cells.size();
    this.index = index;
    this.section = section;
    this.cell = section.cells.get(index);
    this.ambientTemperature = ambientTemperature;
    this.chords = new Chord[section.lanes.size()];
    this.peclets = new double[chords.length];
    this.conductances = new double[section.joints.size()];
    for (Lane lane : section.lanes) {
      chords[lane.index] = Chord.between(lane.points.get(index), lane.points.get(index + 1));
      peclets[lane.index] = lane.peclet(index);
    }
    for (int i = 0; i < conductances.length; i++) {
      Joint joint = section.joints.get(i);
      conductances[i] = cell.width() * joint.conductance(index) * bowFactor(joint, index);
    }
  }

  Chord chord(Lane lane) {
    return chords[lane.index];
  }

  /** The exact solution of the frozen equations between two fractions of the cell's width. */
  Scatter solve(double from, double to) {
    Waves waves = section.waves;
    double[] system = waves.newMatrix();
    double[] touching = new double[chords.length];
    for (int i = 0; i < conductances.length; i++) {
      Joint joint = section.joints.get(i);
      for (int side = 0; side < 2; side++) {
        addHeat(system, joint.lane(side), joint.lane(1 - side), conductances[i]);
        touching[joint.lane(side).index] += conductances[i];
      }
    }
    double rate = 0;
    for (Lane lane : section.lanes) {
      double loss = cell.width() * lane.ambientConductance;
      double conductance = touching[lane.index] + loss;
      system[lane.carriedWave * waves.rowLength() + waves.source()] +=
          loss * (ambientTemperature - datum());
      addHeat(system, lane, lane, -conductance);
      toWaveEquations(system, lane, from, to - from);
      double own = 2 * conductance * chord(lane).slope() / lane.massFlow;
      rate = Math.max(rate, disperses(lane) ? 2 * own + peclets[lane.index] : own);
    }
    Scatter scatter = Scatter.across(waves, system, rate * (to - from));
    for (Lane lane : section.lanes) {
      if (lane.mixesBack() && !disperses(lane)) {
        scatter.absorb(lane.returnedWave);
      }
      if (lane.pass.forward() ? to == 1 : from == 0) {
        holdBack(scatter, lane);
      }
    }
    return scatter;
  }

  /**
   * Pulls a lane's leaving enthalpy towards its present one, which changes nothing at a solution.
   * Before that, frozen slopes can make two streams pass heat round in a trap with no way out.
   */
  private void holdBack(Scatter scatter, Lane lane) {
    Point leaving = lane.points.get(lane.edgeLeaving(index));
    scatter.pull(lane.carriedWave, pull, leaving.rise());
    if (lane.mixesBack()) {
      scatter.couple(lane.carriedWave, lane.returnedWave, -pull);
    }
  }

  /** Adds conductance times one lane's temperature to the heat that another gains. */
  private void addHeat(double[] system, Lane gaining, Lane from, double conductance) {
    Waves waves = section.waves;
    int row = gaining.carriedWave * waves.rowLength();
    Chord chord = chord(from);
    system[row + from.carriedWave] += conductance * chord.slope();
    if (disperses(from)) {
      system[row + from.returnedWave] += conductance * chord.slope();
    }
    system[row + waves.source()] += conductance * (chord.offset() - datum());
    system[row + waves.ramp()] += conductance * chord.drift();
  }

  /** From a row of heat q to those of s f′ = q / ṁ and w′ = s Pe w − f′, over part of the cell. */
  private void toWaveEquations(double[] system, Lane lane, double from, double part) {
    Waves waves = section.waves;
    int row = lane.carriedWave * waves.rowLength();
    double direction = lane.pass.forward() ? part : -part;
    system[row + waves.source()] += from * system[row + waves.ramp()];
    system[row + waves.ramp()] *= part;
    for (int column = 0; column < waves.rowLength(); column++) {
      system[row + column] *= direction / lane.massFlow;
    }
    if (disperses(lane)) {
      int returned = lane.returnedWave * waves.rowLength();
      for (int column = 0; column < waves.rowLength(); column++) {
        system[returned + column] = -system[row + column];
      }
      system[returned + lane.returnedWave] += direction * peclets[lane.index];
    }
  }

  /** Temperatures count from one of their own, so that equal ones cancel exactly. */
  private double datum() {
    return chords[0].offset();
  }

  private boolean disperses(Lane lane) {
    return peclets[lane.index] < PLUG_PECLET;
  }

  /**
   * Makes up for the curves' bowing away from their chords. Scaling the conductance, unlike moving
   * a chord, can never make the streams cross; the factor stays within a quarter of 1.
   */
  private double bowFactor(Joint joint, int index) {
    double bow = chord(joint.second).bow() - chord(joint.first).bow();
    double difference = (joint.difference(index) + joint.difference(index + 1)) / 2;
    return 1 + bow * difference / (difference * difference + 4 * bow * bow + 1e-6);
  }
}
