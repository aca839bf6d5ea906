# The smallest useful scenario: a dam vanishes in a flat, frictionless flume with walls at both ends.
# Ritter's exact solution holds the depth at the dam at 4/9 of the reservoir's: 0.444 m.
format: 1
name: dam-break
time: {end: 6}
numerics: {cell_size: 0.1}
output: {every: 0.1}
nodes:
  head: {at: [0, 0]}
  tail: {at: [100, 0]}
channels:
  # Beyond 50 m no state applies, so the bed starts dry.
  flume: {from: head, to: tail, width: 1, initial: [{until: 50, depth: 1}]}
gauges:
  dam: {channel: flume, distance: 50}
  downstream: {channel: flume, distance: 70}
