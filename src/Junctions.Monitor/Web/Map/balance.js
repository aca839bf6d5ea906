/** Where the water came from and where it went, as two bars that should be equally long. */
function drawBalance({ initial, inflow, final, outflow, error }, finalName) {
  const sides = [[["At the start", initial, 0], ["Inflow", inflow, 2]], [[finalName, final, 5], ["Outflow", outflow, 4]]];
  const whole = Math.max(initial + inflow, final + outflow) || 1;
  put(byId("balance"),
    sides.map(parts => [
      html("dl", { class: "facts" }, facts(parts.map(([name, volume, colour]) => [keyEntry({ name, colour: seriesColour(colour) }), `${number(volume, 5)} m³`]))),
      bar(parts.map(([, volume, colour]) => [volume / whole, seriesColour(colour)]))]),
    html("dl", { class: "facts" }, facts([["Relative error", number(error, 2)]])));
}
