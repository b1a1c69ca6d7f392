title: Guide rail in normal running
source: Shoe forces and the equivalent span are from T. Matić and A. Brčić, Elevator Basic Components Calculation
  (Split). The deflection factor 0.0151 is the largest for a beam over two equal spans; more spans give less.
assumptions:
  - The rail is continuous over equally spaced, rigid brackets, and its moment is that of a simple span 5/6 as long.
    Twist and local bending of the flange are left out.
  - The load stands off centre by a sixth of the car's width and depth, unless given. One rail takes the whole force
    across its blade.
  - The two shoes push across the blade in opposite directions. If they can stand in neighbouring spans, use the outputs
    that end in _pair.

inputs:
  Q: {meaning: rated load, unit: kg, range: positive}
  overload: {meaning: factor on the rated load, range: positive, default: 1.15}
  width: {meaning: "width of the car, from rail to rail", unit: mm, range: positive}
  depth: {meaning: depth of the car, unit: mm, range: positive}
  e_width: {meaning: offset of the load towards a rail, unit: mm, range: not_negative, default: width / 6}
  e_depth: {meaning: offset of the load from the plane of the rails, unit: mm, range: not_negative, default: depth / 6}
  h: {meaning: distance between upper and lower shoes, unit: mm, range: positive}
  L: {meaning: distance between brackets, unit: mm, range: positive}
  E: {meaning: Young's modulus, unit: MPa, range: positive, member: E}
  Wy: {meaning: section modulus against a force on the blade's tip, unit: cm^3, range: positive, member: Wy}
  Wz: {meaning: section modulus against a force across the blade, unit: cm^3, range: positive, member: Wz}
  Iy: {meaning: second moment against a force on the blade's tip, unit: cm^4, range: positive, member: Iy}
  Iz: {meaning: second moment against a force across the blade, unit: cm^4, range: positive, member: Iz}

steps:
  span: {formula: 5 / 6 * L, unit: mm, meaning: simple span with the same moment}

outputs:
  F_n: {formula: overload * Q * g * e_width / h, unit: N, meaning: shoe force on the blade's tip}
  F_p: {formula: overload * Q * g * e_depth / h, unit: N, meaning: shoe force across the blade}
  My: {formula: F_n * span / 4, unit: Nm, meaning: moment from F_n}
  Mz: {formula: F_p * span / 4, unit: Nm, meaning: moment from F_p}
  stress_y: {formula: My / Wy, unit: MPa, meaning: bending stress from F_n}
  stress_z: {formula: Mz / Wz, unit: MPa, meaning: bending stress from F_p}
  stress: {formula: stress_y + stress_z, unit: MPa, meaning: their sum}
  deflection_n: {formula: 0.0151 * F_n * L^3 / (E * Iy), unit: mm, meaning: deflection from F_n}
  deflection_p: {formula: 0.0151 * F_p * L^3 / (E * Iz), unit: mm, meaning: deflection from F_p}
  stress_pair:
    formula: stress_y + F_p * L / (4 * Wz)
    unit: MPa
    meaning: stress when the other shoe takes away the next span's restraint
  deflection_pair: {formula: F_p * L^3 / (48 * E * Iz), unit: mm, meaning: deflection across the blade in that case}

valid:
  - that: overload >= 1
    else: a factor below 1 lowers the load; for 15% more, write 1.15

example:
  Q: 750 kg
  width: 1400 mm
  depth: 1300 mm
  h: 3100 mm
  L: 3 m
  E: 210 GPa
  Wy: 20.8 cm^3
  Wz: 11.4 cm^3
  Iy: 101.2 cm^4
  Iz: 51.5 cm^4
