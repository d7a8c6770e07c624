// Labels: each goes beside its point, on the side where it covers least. ECharts would move or hide a label without
// regard to lines and points.

const LINE_HEIGHT = 14;
const MOST_LABELS = 52;
const [RIGHT, LEFT, ABOVE, BELOW] = [[1, 0], [-1, 0], [0, -1], [0, 1]];
const CORNERS = [[1, -1], [-1, -1], [1, 1], [-1, 1]];
/** A label further than this from its point is joined to it by a line. */
const NEAR = 10;

const covers = (box, [x, y], margin) =>
  x > box.x - margin && x < box.x + box.width + margin && y > box.y - margin && y < box.y + box.height + margin;
const overlap = (a, b) => a.x < b.x + b.width + 4 && b.x < a.x + a.width + 4 && a.y < b.y + b.height && b.y < a.y + a.height;

/** Pixels along a line, near enough together that no label fits between two. */
function trace(corners) {
  return corners.slice(1).flatMap(([x1, y1], i) => {
    const [x0, y0] = corners[i];
    const steps = Math.min(400, Math.ceil(Math.hypot(x1 - x0, y1 - y0) / 4)) || 0;
    return sequence(steps, (step) => [x0 + ((x1 - x0) * step) / steps, y0 + ((y1 - y0) * step) / steps]);
  });
}

/** The boxes that a text may take about a pixel, in order of preference. One above or below slides to stay in the plot. */
function boxesAbout(pixel, { sides, gaps }, width, height, grid) {
  return gaps.flatMap((gap) => sides.map(([dx, dy]) => {
    const reach = dx && dy ? 0.7 * gap : gap;
    const foot = [pixel[0] + dx * reach, pixel[1] + dy * reach];
    const x = foot[0] + ((dx - 1) * width) / 2;
    const slid = Math.max(grid.x + 2, Math.min(x, grid.x + grid.width - width - 2));
    return { x: dx ? x : slid, y: foot[1] + ((dy - 1) * height) / 2, width, height, pixel, foot, gap };
  }));
}

/**
 * The shapes of the labels that find room; the others are left to the tooltips.
 *
 * @param labels each with its text, the pixels that it may stand by, its sides and its gaps
 * @param dots pixels that a label may cover only if it is vital
 * @param ink pixels that it should avoid
 */
function arranged(labels, dots, ink, grid) {
  const taken = [];
  const inside = (box) => box.x >= grid.x && box.x + box.width <= grid.x + grid.width + 16 &&
    box.y >= grid.y - 6 && box.y + box.height <= grid.y + grid.height + 1;
  return labels.flatMap((label) => {
    const lines = wrapped(label.text, Math.min(170, 0.6 * grid.width), 2);
    const hidden = (box, pixels, margin) => pixels.filter((pixel) => covers(box, pixel, margin)).length;
    const [best] = label.pixels
      .flatMap((pixel) => boxesAbout(pixel, label, Math.max(...lines.map(widthOf)), LINE_HEIGHT * lines.length, grid))
      .filter((box) => inside(box) && !taken.some((other) => overlap(box, other)) && (label.vital || !hidden(box, dots, 4)))
      .map((box) => ({ ...box, cost: hidden(box, ink, 1) + box.gap / 3 }))
      .sort((a, b) => a.cost - b.cost);
    if (!best) return [];
    taken.push(best);
    const [[x1, y1], [x2, y2]] = [best.pixel, best.foot];
    const leader = { type: "line", silent: true, z: 2, shape: { x1, y1, x2, y2 }, style: { stroke: "#7d8894" } };
    const style = { text: lines.join("\n"), x: best.x, y: best.y, lineHeight: LINE_HEIGHT, ...HALO };
    return [{ type: "text", silent: true, z: 9, style }, ...(best.gap > NEAR ? [leader] : [])];
  });
}

const letters = (index) => (index < 26 ? "" : letters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** Where the names of points would crowd the plot, each point gets a letter. Gives the key to the letters. */
function letterCrowd(series, grid) {
  const named = series.filter((one) => one.type === "scatter").flatMap((one) => one.labels).filter((label) => label.text && !label.vital);
  const area = named.reduce((sum, label) => sum + LINE_HEIGHT * (widthOf(label.text) + 20), 0);
  if (area < 0.14 * grid.width * grid.height) return [];
  named.splice(MOST_LABELS).forEach((label) => (label.text = ""));
  return named.map((label, i) => {
    const entry = [letters(i), label.text];
    label.text = letters(i);
    return entry;
  });
}

/** The labels of all series. A label with no place along the x axis belongs to a level line, and may stand anywhere on it. */
function labelShapes(series, { x, y }, grid) {
  const pixel = ([across, up]) => [grid.x + grid.width * x.share(across), grid.y + grid.height * y.depth(up)];
  const along = (place) => [x.high, x.low, (x.low + x.high) / 2].map((across) => pixel([across, place]));
  const labels = series.flatMap((one) => one.labels || []).filter((label) => label.text)
    .map((label) => ({ ...label, pixels: Number.isNaN(label.at[0]) ? along(label.at[1]) : [pixel(label.at)] }))
    .sort((a, b) => !!b.vital - !!a.vital);
  if (labels.length === 0) return [];
  const pixelsOf = (one) => one.data.map((point) => pixel(point.value));
  const ink = series.flatMap((one) => (one.type === "line" ? trace(pixelsOf(one)) : one.level ? trace(along(one.level[0])) : []));
  return arranged(labels, series.filter((one) => one.type === "scatter").flatMap(pixelsOf), ink, grid);
}
