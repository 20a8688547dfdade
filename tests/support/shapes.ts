/** Runs in the page. Each separate thing on a canvas, from left to right, in pixels of a field `width` wide. */
async function findShapes({ selector, width }) {
  // Just after the game's own frame, while WebGL still holds the picture.
  await window.waitFrames(2);
  const source = document.querySelector(selector);
  const pen = new OffscreenCanvas(source.width, source.height).getContext('2d');
  pen.drawImage(source, 0, 0);
  const { data } = pen.getImageData(0, 0, source.width, source.height);
  const letters = { '255,0,0': 'r', '0,255,0': 'g', '0,0,255': 'b', '255,255,0': 'y', '255,0,255': 'm' };
  const colourAt = (i) => (data[i * 4 + 3] < 32 ? '.' : (letters[data.subarray(i * 4, i * 4 + 3).join()] ?? '?'));
  const seen = new Uint8Array(data.length / 4);
  const shapes = [];
  for (let first = 0; first < seen.length; first++) {
    if (seen[first] || data[first * 4 + 3] < 32) continue;
    const pixels = [first];
    let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
    for (const i of pixels) {
      const [x, y] = [i % source.width, Math.floor(i / source.width)];
      [left, top, right, bottom] = [
        Math.min(left, x),
        Math.min(top, y),
        Math.max(right, x + 1),
        Math.max(bottom, y + 1),
      ];
      for (const next of [i - 1, i + 1, i - source.width, i + source.width]) {
        if (seen[next] === 0 && data[next * 4 + 3] >= 32) pixels.push(next);
        seen[next] = 1;
      }
    }
    const at = (across, down) =>
      colourAt(Math.floor(top + (bottom - top) * down) * source.width + Math.floor(left + (right - left) * across));
    const scale = width / source.width;
    shapes.push({
      x: ((left + right) / 2) * scale,
      y: ((top + bottom) / 2) * scale,
      width: (right - left) * scale,
      quarters: [at(0.25, 0.25), at(0.75, 0.25), at(0.25, 0.75), at(0.75, 0.75)].join(''),
      colours: [...new Set(pixels.map(colourAt))].sort().join(''),
    });
  }
  return shapes.sort((a, b) => a.x - b.x);
}

/** Colours are the letters of `png`, with m for magenta and ? for any other, such as a blend of two. */
export const shapesOn = (page, width, selector = '#field > canvas') => page.evaluate(findShapes, { selector, width });
