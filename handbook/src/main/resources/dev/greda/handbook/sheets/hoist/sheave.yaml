title: Least diameter and groove of a sheave or drum
source: I. Matanović, Platform for Transporting Stage Equipment (Zagreb, 2010).
assumptions:
  - The ratio and the bend factor come from the rules for the hoist's duty. The diameter is measured to the middle of
    the rope.

inputs:
  d: {meaning: diameter of the rope, unit: mm, range: positive}
  ratio: {meaning: least sheave or drum diameter over rope diameter, range: positive}
  bend_factor: {meaning: factor for the number of bends in the rope, range: positive, default: 1}

outputs:
  D: {formula: ratio * bend_factor * d, unit: mm, meaning: least diameter}
  groove_radius: {formula: 0.53 * d, unit: mm, meaning: radius of the groove}

valid:
  - that: bend_factor >= 1
    else: a factor below 1 gives a smaller sheave than the ratio allows

example: {d: 16 mm, ratio: 20, bend_factor: 1.25}
