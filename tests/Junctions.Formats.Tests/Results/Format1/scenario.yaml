# The files beside this one were written from it by release 0.1.0. They stand for users' archives: never write them again.
format: 1
name: Format 1
crs: EPSG:32631
time: {end: 4, start: 2024-03-01 06:00}
numerics: {cell_size: 2.5}
initial: {level: 1}
output: {every: 2, fields_every: 2}
nodes:
  inlet: {at: [-10, 0], boundary: {type: discharge, value: 0.5}}
  bend: {at: [0, 0]}
  end: {at: [0, 10], bed: 0.25}
channels:
  first: {from: inlet, to: bend, width: 2}
  second: {from: bend, to: end, width: 2}
gauges:
  inlet: {node: inlet, observed: {quantity: level, rows: [[2, 1.1]]}}
  end, far: {node: end}
