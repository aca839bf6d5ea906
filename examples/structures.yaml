# A weir holds up a canal. A gate lets some of its water into a pond, and a pump lifts that to a field.
#   junctions run examples/structures.yaml --out out
format: 1
name: structures
time: {end: 1h}
numerics: {cell_size: 10}
physics: {manning: 0.02}
initial: {level: 1}
output: {every: 20s}

nodes:
  head: {at: [0, 0], bed: 0.2, boundary: {type: discharge, value: 4}}
  # A node that a structure meets has one water level.
  above: {at: [300, 0], bed: 0.1}
  below: {at: [305, 0], bed: 0}
  tail: {at: [600, 0], bed: -0.3, boundary: {type: normal}}
  # Storage is rows of level and surface area.
  pond: {at: [300, 40], storage: [[0, 300], [2, 500]], initial: {depth: 0.5}}
  field: {at: [300, 90], bed: 3, boundary: {type: free}}

channels:
  upper: {from: head, to: above, section: {shape: trapezoid, width: 3, side_slope: 1.5}}
  lower: {from: below, to: tail, section: {shape: trapezoid, width: 3, side_slope: 1.5}}

structures:
  check: {type: weir, from: above, to: below, crest: 1.1, width: 5}
  # It opens to 0.15 m between the tenth and the twelfth minute.
  offtake: {type: gate, from: above, to: pond, sill: 0.3, width: 1, opening: [[10min, 0], [12min, 0.15]], flap: true}
  lift: {type: pump, from: pond, to: field, rate: 0.8, start_level: 1, stop_level: 0.6, running: false}

gauges:
  pond: {node: pond}
  check: {structure: check}
  offtake: {structure: offtake}
  lift: {structure: lift}
