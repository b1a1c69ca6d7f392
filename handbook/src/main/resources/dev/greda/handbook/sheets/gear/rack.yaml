title: "Rack and pinion: forces, contact stress and root stress"
source: J. Neugebauer, Gypsum Board Lifting Device (Zagreb, 2021).
assumptions:
  - The teeth are straight and not shifted, and one pair carries the whole force. The default elasticity factor is for
    steel on steel.

inputs:
  F: {meaning: force along the rack, unit: N}
  module: {meaning: module, unit: mm, range: positive}
  teeth: {meaning: teeth of the pinion, range: count}
  b: {meaning: face width that bears, unit: mm, range: positive}
  form_factor: {meaning: "tooth form factor, from a table for the number of teeth", range: positive}
  load_factor: {meaning: product of the factors for shock and uneven load, range: positive, default: 1}
  pressure_angle: {meaning: pressure angle, unit: deg, default: 20 deg}
  elasticity_factor:
    meaning: elasticity factor of the two materials
    unit: MPa^0.5
    range: positive
    default: 190 MPa^0.5
  zone_factor: {meaning: zone factor, range: positive, default: sqrt(2 / (sin(pressure_angle) * cos(pressure_angle)))}

outputs:
  diameter: {formula: module * teeth, unit: mm, meaning: pitch diameter of the pinion}
  torque: {formula: abs(F) * diameter / 2, unit: Nm, meaning: torque on the pinion}
  radial_force: {formula: abs(F) * tan(pressure_angle), unit: N, meaning: force that parts pinion and rack}
  contact_stress:
    formula: elasticity_factor * zone_factor * sqrt(load_factor * abs(F) / (b * diameter))
    unit: MPa
    meaning: Hertz pressure on the flanks
  root_stress:
    formula: load_factor * form_factor * abs(F) / (b * module)
    unit: MPa
    meaning: bending stress at a tooth's root

require:
  - that: 0 < pressure_angle < 45 deg
    else: the pressure angle lies between 0 and 45 deg

valid:
  - that: teeth >= floor(2 / sin(pressure_angle)^2)
    else: a pinion with so few teeth is undercut
  - that: load_factor >= 1
    else: a factor below 1 lowers the load

example: {F: 765.18 N, module: 3 mm, teeth: 25, b: 30 mm, form_factor: 2.8}
