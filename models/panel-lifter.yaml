# A hand-cranked lifter for gypsum boards: a telescopic mast on three wheeled legs, with a cradle that holds the board
# flat for a ceiling or upright for a wall. The hand calculation of the mast and legs is here; see also
# panel-lifter-cradle.yaml and panel-lifter-drive.yaml.
#
# The design and every `printed` value are from Jonas Neugebauer, Gypsum Board Lifting Device (Faculty of Mechanical
# Engineering and Naval Architecture, University of Zagreb, 2021). Its drawings were not available: what is marked
# "assumed" is not his.
#
# The source does not check tipping. With the base assumed here, a light push tips it over with the board upright.
# Its leg stress holds only if each leg has a diagonal: compare --set braced=1.
title: Panel lifter

parameters:
  wall: {value: 1, note: 1 for an upright board and 0 for a flat one}
  braced: {value: 0, note: 1 puts a diagonal in each leg; none is assumed}

  panel_mass: 60 kg
  cradle_mass: 5.5 kg
  lifter_mass: {value: 32 kg, note: with the cradle}
  lifted_mass: {value: 78 kg, note: all that the crank lifts}
  pinion_diameter: 75 mm
  crank_length: 130 mm
  trial_push: {value: 10 N, note: at the top of the mast; the push that tips is scaled from it}
  required_push: {value: 50 N, note: assumed; a worker leaning on the board}

  t: {value: 1.5 mm, note: wall of every box tube}
  outer_side: 80 mm
  inner_width: 45 mm
  inner_depth: {value: 35 mm, note: the source also says 30}
  outer_length: 1600 mm
  free_length: {value: 1300 mm, note: of the inner tube}
  overlap: {value: 200 mm, note: assumed}
  reach: {value: 260 mm, note: from the mast to an upright board}
  leg_length: {value: 485 mm, note: the source's lever arm; the wheels are assumed to stand there}
  leg_depth: {value: 290 mm, note: between a leg's two tubes}
  clearance: {value: 100 mm, note: under the mast; assumed}

  safety: 1.5
  buckling_safety: 3

sweep:
  wall: [0, 1]

materials:
  steel: S235
sections:
  # Sharp corners, as in the source
  outer_tube: {box: {b: outer_side, h: outer_side, t: t}}
  inner_tube: {box: {b: inner_width, h: inner_depth, t: t}}
  single_tube: {box: {b: 45, h: 25, t: t}}
  double_tube:
    polygon: [[0, -25], [45, -25], [45, 25], [0, 25]]
    holes:
      - [[t, t], [45 mm - t, t], [45 mm - t, 25 mm - t], [t, 25 mm - t]]
      - [[t, -t], [45 mm - t, -t], [45 mm - t, t - 25 mm], [t, t - 25 mm]]
  arm_tube: {box: {b: 30, h: 30, t: t}}
  leg_tube: CHS 20x2
defaults: {section: leg_tube, material: steel}

# The board faces +Y. Legs 0 and 1 are at the front, and leg 2 at the rear.
nodes:
  base: [0, 0, clearance]
  collar: [0, 0, clearance + leg_depth]
  mouth: [0, 0, clearance + outer_length]
  heel: [0, 0, mouth.z - overlap]
  top: [0, 0, mouth.z + free_length]
  wheels: {for: i = 0..2, at: [leg_length * cos(30 deg + i * 120 deg), leg_length * sin(30 deg + i * 120 deg), 0]}
  ankles: {for: i = 0..2, at: [leg_length * cos(30 deg + i * 120 deg), leg_length * sin(30 deg + i * 120 deg), base.z]}
  knees: {for: i = 0..2, at: [leg_length * cos(30 deg + i * 120 deg), leg_length * sin(30 deg + i * 120 deg), collar.z]}
  centre: [0, wall * reach, top.z]
  steps: {for: i = 0..1, at: [(2 * i - 1) * 350 mm, centre.y, top.z]}
  elbows: {for: i = 0..1, at: [(2 * i - 1) * 700 mm, centre.y, top.z]}
  low_tips: {for: i = 0..1, at: [(2 * i - 1) * 700 mm, centre.y - (1 - wall) * 600 mm, top.z - wall * 600 mm]}
  high_tips: {for: i = 0..1, at: [(2 * i - 1) * 700 mm, centre.y + (1 - wall) * 600 mm, top.z + wall * 600 mm]}

members:
  outer: {from: base, to: mouth, section: outer_tube}
  inner_held: {from: heel, to: mouth, section: inner_tube, up: [0, 1, 0], join: false}
  inner: {from: mouth, to: top, section: inner_tube, up: [0, 1, 0]}
  head: {from: top, to: centre, type: rigid, when: wall == 1}
  spine: {from: steps_0, to: steps_1, section: double_tube, up: [0, wall, 1 - wall]}
  spine_ends: {for: i = 0..1, from: steps_$i, to: elbows_$i, section: single_tube, up: [0, wall, 1 - wall]}
  arms: {for: i = 0..1, from: low_tips_$i, to: high_tips_$i, section: arm_tube}
  low_chords: {for: i = 0..2, from: base, to: ankles_$i}
  high_chords: {for: i = 0..2, from: collar, to: knees_$i}
  posts: {for: i = 0..2, from: wheels_$i, to: knees_$i}
  diagonals: {for: i = 0..2, from: collar, to: ankles_$i, when: braced == 1}

# Assumed: the rack holds the inner tube at its heel, and it slides in the outer tube's mouth.
hinges:
  heel: {members: [inner_held], free: [rx, ry]}
  mouth: {members: [inner_held, inner], free: [uz, rx, ry, rz]}
supports:
  wheels_0: {uz: push}
  wheels_1: {uz: push, uy: fixed}
  wheels_2: {uz: push, ux: fixed, uy: fixed}

loads:
  weights:
    - {node: centre, Fz: -cradle_mass * g}
    - {node: collar, Fz: -base_weight} # its place is assumed
    - {node: [low_tips, high_tips], Fz: -panel_mass * g / 4, when: wall == 0}
    - {node: low_tips, Fz: -panel_mass * g / 2, when: wall == 1}
  crank:
    - {node: heel, Fz: -hand_force}
  push: # with no weight to hold it down the lifter tips, so `greda solve` warns that this case cannot stand alone
    - {node: top, Fy: trial_push}
combinations:
  standing: weights
  cranking: weights + crank
  pushed: weights + push

analysis: {shear: true, buckling: 1} # the mast leans, so order: 2 lowers the tipping margin from 1.53 to 1.2
limits: {safety: safety, buckling: buckling_safety}

calculations:
  allowable: steel.yield / safety
  base_weight: (lifter_mass - cradle_mass) * g

  # Mast
  top_mass: {formula: panel_mass + cradle_mass, printed: 65 kg, note: rounded down}
  mast_load: {formula: top_mass * g, printed: 638 N}
  mast_area: {formula: outer_tube.A, printed: 471 mm^2, note: the outer tube's; the inner one governs}
  mast_axial_stress: {formula: mast_load / mast_area, printed: 1.35 MPa}
  mast_axial_stress_shown: {formula: mast_axial_stress, printed: 2 MPa, note: as first printed}
  mast_axial_stress_right: mast_load / inner_tube.A
  mast_modulus:
    formula: (inner_width * inner_depth^2 - (inner_width - 2 * t) * (inner_depth - 2 * t)^2) / 6
    printed: 2019.5 mm^3
    note: subtracts moduli, where second moments must be subtracted
  mast_modulus_right: inner_tube.Wy
  mast:
    {use: beam/cantilever/moment, member: inner, M: mast_load * reach, W: mast_modulus, printed: {stress: 82 MPa}}

  # Buckling. The source's errors go both ways and happen to cancel.
  gyration_radius:
    formula: sqrt(outer_side^3 / 6 / outer_side^2 * 1 mm)
    printed: 3.65 mm
    note: takes a solid square's modulus as its second moment, so the units do not even fit
  slenderness: {formula: free_length / gyration_radius, printed: 356, note: takes a free-standing mast as pinned}
  critical_stress: {formula: pi^2 * steel.E / slenderness^2, printed: 16 MPa}
  mast_safety: {formula: critical_stress / mast_axial_stress, printed: 12}
  column_right: {use: column/cantilever, member: inner, F: mast_load, note: an upper bound; its root is not rigid}

  # Legs: two of the three carry everything, each as a beam of two tubes
  hand_force:
    formula: lifted_mass * g * pinion_diameter / 2 / crank_length
    printed: 122 N
    note: the source's own crank calculation gives 141 N, with too small a pinion
  base_load: {formula: (panel_mass + lifter_mass) * g + hand_force, printed: 1025 N}
  tube_area: {formula: leg_tube.A, printed: 113 mm^2}
  tube_inertia: {formula: leg_tube.Iy, printed: 4637 mm^4}
  leg_inertia: {formula: 2 * tube_inertia + 2 * (leg_depth / 2)^2 * tube_area, printed: 4760924 mm^4}
  leg_fibre: {formula: (leg_depth + leg_tube.h) / 2, printed: 155 mm}
  leg_modulus: {formula: leg_inertia / leg_fibre, printed: 30716 mm^3}
  leg: {use: beam/cantilever/point, F: base_load / 2, L: leg_length, W: leg_modulus, printed: {stress: 8 MPa}}
  leg_axial_stress: {formula: base_load / 2 / tube_area, printed: 4.5 MPa}
  leg_stress_right:
    formula: base_load / 2 * leg_length / (4 * leg_tube.Wy)
    note: with no diagonal, each tube bends into an S

  # Tipping over the front wheels, which stand half a leg ahead of the mast
  tipping:
    use: linkage/tipping
    G: base_weight
    a: leg_length / 2
    Q: top_mass * g
    b: wall * reach - leg_length / 2
    H: trial_push
    h: top.z
  tipping_push: trial_push * standing.wheels_2.Fz / (standing.wheels_2.Fz - pushed.wheels_2.Fz)

checks:
  mast axial stress: {hand: mast_axial_stress, fe: standing.inner.N.peak / inner_tube.A, limit: allowable}
  mast moment: {hand: mast.moment, fe: standing.inner.My.peak, at: {wall: 1}}
  mast stress: {hand: mast.stress, fe: standing.inner.stress, limit: allowable, at: {wall: 1}}
  mast is slender: {hand: column_right.slenderness, at_least: 105}
  mast buckling: {hand: mast_safety, fe: standing.buckling, at_least: buckling_safety}
  load on the wheels: {hand: base_load, fe: cranking.wheels.Fz.sum, tolerance: 0.1%}
  leg stress:
    hand: leg.stress
    fe: max(cranking.low_chords.stress, cranking.high_chords.stress, cranking.posts.stress)
    limit: allowable
  leg axial stress: {hand: leg_axial_stress, fe: cranking.posts.N.peak / tube_area, limit: allowable}
  tipping margin: {fe: pushed.tipping, at_least: 1.5, note: under the trial push; limit assumed}
  tipping over the front wheels:
    hand: tipping.safety
    fe: pushed.tipping
    at: {wall: 1}
    note: the sheet takes one edge, and with the board flat another governs
  push that tips: {hand: tipping.tipping_push, fe: tipping_push, at_least: required_push, note: limit assumed}
