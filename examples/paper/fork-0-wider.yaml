# The paper's appendix A: a straight channel divides into two that are wider together.
#   junctions compare examples/paper/fork-0-wider.yaml --out out
# The depth and the wave are the paper's. The lengths and the wider arms' widths are ours.
format: 1
name: fork-0-wider
time: {end: 12}
numerics: {cell_size: 0.02}
initial: {depth: 0.16}
output: {every: 0.05}
nodes:
  inlet: {at: [-5, 0], boundary: {type: wave, depth: 0.16, velocity: {gaussian: {peak: 0.4, at: 3, sigma: 1}}}}
  fork: {at: [0, 0]}
  left_end: {at: [6, 0], boundary: {type: open}}
  right_end: {at: [6, 0], boundary: {type: open}}
# The offsets lay the arms side by side, with a thin wall between them.
channels:
  parent: {from: inlet, to: fork, width: 0.4}
  left: {from: fork, to: left_end, width: 0.3, offset: [0.15, 0.15]}
  right: {from: fork, to: right_end, width: 0.3, offset: [-0.15, -0.15]}
gauges:
  parent: {channel: parent, distance: 3.5}
  left: {channel: left, distance: 2}
  right: {channel: right, distance: 2}
