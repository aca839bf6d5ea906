# A day's flood in a river with surveyed sections, joined by a drain. The inflow comes from a spreadsheet.
# The place and the flows are invented.
format: 1
name: river-flood
time: {start: 2024-03-01 00:00, end: 24h}  # Dates in series count from the start.
numerics: {cell_size: 50}
physics: {manning: 0.035}
initial: {depth: 1}
output: {every: 10min}
nodes:
  bridge: {at: [0, 0], bed: 14, boundary: {type: discharge, value: {file: river-flood.csv, column: river}}}
  farm: {at: [2200, 1500], bed: 13.5, boundary: {type: discharge, value: {file: river-flood.csv, column: drain}}}
  confluence: {at: [3000, 0], bed: 12.2}
  town: {at: [6000, -400], bed: 10.4, boundary: {type: normal}}  # Uniform flow on the slope of the bed.
channels:
  upper:
    from: bridge
    to: confluence
    via: [[900, 250], [2000, -200]]
    section:  # Stations and heights from the left bank. The shape changes linearly between the two.
      - {at: 0, shape: table, points: [[0, 4], [6, 2], [10, 0], [20, 0.2], [24, 2], [45, 2.4], [50, 4]]}
      - {at: 3000, shape: table, points: [[0, 4.5], [15, 2.2], [20, 0], [32, 0], [36, 2.2], [55, 4.5]]}
  lower: {from: confluence, to: town, section: {shape: trapezoid, width: 16, side_slope: 2}, lateral: 1.5}
  drain: {from: farm, to: confluence, section: {shape: trapezoid, width: 3, side_slope: 1.5}, manning: 0.025}
gauges:
  bridge: {node: bridge}
  drain: {channel: drain, distance: 1400}
  town: {node: town}
