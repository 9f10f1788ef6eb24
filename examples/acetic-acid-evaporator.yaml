# Flue gas boils acetic acid in a double pipe (Golovanchikov, Vorotneva and Dulkina), sized with the
# paper's properties and overall coefficient. Back-mixing of the gas makes it longer:
#   ./calorix sweep examples/acetic-acid-evaporator.yaml --table examples/acetic-acid-structures.csv
# gives 11.62 m in plug flow, 12.78 m at Pe = 7.2 and 17.43 m fully mixed, where the
# table has an overall coefficient that is 4 % higher.
unit: double-pipe

feeds:
  tube: {fluid: flue-gas, flow: 98.544 kg/h, temperature: 260 degC, pressure: 1 atm}
  shell: {fluid: acetic-acid, flow: 25 kg/h, vapour-fraction: 0, pressure: 1 atm}

fluids:
  flue-gas: {density: 0.765, heat-capacity: 1030, conductivity: 0.017, viscosity: 7.32e-5}
  acetic-acid:
    boiling-point: 118.1 degC
    latent-heat: 406 kJ/kg
    surface-tension: 0.0168
    molar-mass: 0.06
    critical-pressure: 57.9 bar
    liquid: {density: 940, heat-capacity: 2524, conductivity: 0.32, viscosity: 3.3e-4}
    vapour: {density: 1.87, heat-capacity: 1400, conductivity: 0.02, viscosity: 1.1e-5}

parameters:
  mode: size
  tube: {outer-diameter: 108 mm, wall-thickness: 4 mm, target.temperature: 180 degC}
  shell.inner-diameter: 150 mm
  fixed.overall-coefficient: 5.93185    # the paper's 6.16 W/m²K on the mean diameter, 104 mm
