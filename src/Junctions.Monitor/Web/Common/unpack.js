// The other half of JsonWriting.Packed.

async function unpackNumbers(base64) {
  if (base64 === "") return new Float32Array(0);
  const text = atob(base64);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);

  const planes = new Uint8Array(await new Response(new Response(packed).body.pipeThrough(new DecompressionStream("deflate"))).arrayBuffer());
  const length = planes.length / 4;
  const bits = new Uint32Array(length);
  for (let i = 0; i < length; i++) {
    bits[i] = planes[i] | planes[length + i] << 8 | planes[2 * length + i] << 16 | planes[3 * length + i] << 24;
  }
  return new Float32Array(bits.buffer);
}

/** Parses JSON, and turns every packed list in it into a Float32Array. */
async function unpack(json) {
  const pending = [];
  const data = JSON.parse(json, function (key, value) {
    if (value?.packed !== undefined) pending.push(unpackNumbers(value.packed).then(numbers => { this[key] = numbers; }));
    return value;
  });
  await Promise.all(pending);
  return data;
}

/** Draws a page from the data inside it. */
async function openPage(draw) {
  try {
    draw(await unpack(byId("data").textContent));
  } catch (error) {
    showState("failed", `This page could not be drawn. The file may be damaged, or the browser too old. (${error.message})`);
    throw error;
  } finally {
    document.body.removeAttribute("aria-busy");
  }
}
