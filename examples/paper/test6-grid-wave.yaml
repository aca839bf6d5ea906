# The paper's test 6: a subcritical wave in a network of 16 junctions and 25 channels.
#   junctions compare examples/paper/test6-grid-wave.yaml --out out
# The paper gives no dimensions in its text, so these are ours.
format: 1
name: test6-grid-wave
time: {end: 20}
numerics: {cell_size: 0.02}
initial: {depth: 0.16}
output: {every: 0.05}
# As in the paper, the four corners are meshed and the other junctions are single cells.
nodes:
  inlet: {at: [-3, 0], boundary: {type: wave, depth: 0.16, velocity: {gaussian: {peak: 0.4, at: 3, sigma: 1}}}}
  n00: {at: [0, 0], method: mesh}
  n01: {at: [0, 3]}
  n02: {at: [0, 6]}
  n03: {at: [0, 9], method: mesh}
  n10: {at: [3, 0]}
  n11: {at: [3, 3]}
  n12: {at: [3, 6]}
  n13: {at: [3, 9]}
  n20: {at: [6, 0]}
  n21: {at: [6, 3]}
  n22: {at: [6, 6]}
  n23: {at: [6, 9]}
  n30: {at: [9, 0], method: mesh}
  n31: {at: [9, 3]}
  n32: {at: [9, 6]}
  n33: {at: [9, 9], method: mesh}
channels:
  parent: {from: inlet, to: n00, width: 0.4}
  x00: {from: n00, to: n10, width: 0.4}
  y00: {from: n00, to: n01, width: 0.4}
  x01: {from: n01, to: n11, width: 0.4}
  y01: {from: n01, to: n02, width: 0.4}
  x02: {from: n02, to: n12, width: 0.4}
  y02: {from: n02, to: n03, width: 0.4}
  x03: {from: n03, to: n13, width: 0.4}
  x10: {from: n10, to: n20, width: 0.4}
  y10: {from: n10, to: n11, width: 0.4}
  x11: {from: n11, to: n21, width: 0.4}
  y11: {from: n11, to: n12, width: 0.4}
  x12: {from: n12, to: n22, width: 0.4}
  y12: {from: n12, to: n13, width: 0.4}
  x13: {from: n13, to: n23, width: 0.4}
  x20: {from: n20, to: n30, width: 0.4}
  y20: {from: n20, to: n21, width: 0.4}
  x21: {from: n21, to: n31, width: 0.4}
  y21: {from: n21, to: n22, width: 0.4}
  x22: {from: n22, to: n32, width: 0.4}
  y22: {from: n22, to: n23, width: 0.4}
  x23: {from: n23, to: n33, width: 0.4}
  y30: {from: n30, to: n31, width: 0.4}
  y31: {from: n31, to: n32, width: 0.4}
  y32: {from: n32, to: n33, width: 0.4}
gauges:
  p1: {channel: x00, distance: 1.5}
  p2: {channel: y00, distance: 1.5}
  p3: {channel: x11, distance: 1.5}
  p4: {channel: y20, distance: 1.5}
  p5: {channel: x02, distance: 1.5}
  p6: {channel: y21, distance: 1.5}
  p7: {channel: x20, distance: 1.5}
  p8: {channel: x23, distance: 1.5}
