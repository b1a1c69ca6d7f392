title: Guide rail under the safety gear
source: T. Matić and A. Brčić, Elevator Basic Components Calculation (Split), with the worst position of the gear and
  bending across the blade added.
assumptions:
  - The rail is continuous over equally spaced, rigid brackets, and its moment is that of a simple span 5/6 as long.
    Twist and local bending of the flange are left out.
  - The rails stand on their feet and share the braking force equally. A rail buckles as a pinned column between two
    brackets.

inputs:
  Q: {meaning: rated load, unit: kg, range: positive}
  P: {meaning: mass of the car with its frame, unit: kg, range: positive}
  overload: {meaning: factor on the rated load, range: positive, default: 1.15}
  deceleration:
    meaning: deceleration by the safety gear; the default suits a progressive gear, and an instantaneous one gives more
    unit: m/s^2
    range: not_negative
    default: g
  rails: {meaning: number of rails that brake, range: count, default: 2}
  e: {meaning: from the rail's centroid to where the gear grips, unit: mm, range: not_negative}
  F_n: {meaning: "shoe force on the blade's tip, from lift/rail/running", unit: N, range: not_negative}
  F_p: {meaning: "shoe force across the blade, from lift/rail/running", unit: N, range: not_negative}
  L: {meaning: distance between brackets, unit: mm, range: positive}
  E: {meaning: Young's modulus, unit: MPa, range: positive, member: E}
  Wy: {meaning: section modulus against a force on the blade's tip, unit: cm^3, range: positive, member: Wy}
  Wz: {meaning: section modulus against a force across the blade, unit: cm^3, range: positive, member: Wz}
  A: {meaning: area, unit: mm^2, range: positive, member: A}
  I: {meaning: least second moment of area, unit: cm^4, range: positive, member: Imin}

steps:
  span: {formula: 5 / 6 * L, unit: mm, meaning: simple span with the same moment}
  My_midspan: {formula: force * e / 2 + F_n * span / 4, unit: Nm, meaning: moment with the gear at midspan}

outputs:
  force: {formula: (overload * Q + P) * (g + deceleration) / rails, unit: N, meaning: braking force on one rail}
  My:
    formula: if(force * e < F_n * span, (force * e + F_n * span)^2 / (4 * F_n * span), force * e)
    unit: Nm
    meaning: moment with the gear at its worst position
  Mz: {formula: F_p * span / 4, unit: Nm, meaning: moment from F_p}
  compression: {formula: force / A, unit: MPa, meaning: compressive stress}
  stress: {formula: compression + My / Wy + Mz / Wz, unit: MPa, meaning: sum of the normal stresses}
  slenderness: {formula: L / sqrt(I / A), meaning: slenderness between brackets}
  critical_stress: {formula: pi^2 * E / slenderness^2, unit: MPa, safe: down, meaning: Euler stress}
  buckling_safety: {formula: critical_stress / compression, safe: down, meaning: safety against buckling}

valid:
  - that: slenderness >= 105
    else: a rail of S235 is too stocky for Euler's formula, which overrates it; use column/tetmajer
  - that: overload >= 1
    else: a factor below 1 lowers the load; for 15% more, write 1.15

example:
  Q: 750 kg
  P: 975 kg
  e: 23.5 mm
  F_n: 636.86 N
  F_p: 591.37 N
  L: 3 m
  E: 210 GPa
  Wy: 20.8 cm^3
  Wz: 11.4 cm^3
  A: 1700 mm^2
  I: 51.5 cm^4
