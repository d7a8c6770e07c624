// Layers: each kind becomes ECharts series, in places along the two scales. A user's text is only ever that of a plain
// shape or of a tooltip's text node, where ECharts reads neither templates nor markup.

const INK = "#1c2530";
const SHADES = ["#fde725", "#5ec962", "#21918c", "#3b528b", "#440154"]; // viridis, with the least value brightest

const NO_TIP = { trigger: "none" };
const HALO = { fill: INK, font: FONT, stroke: "#fff", lineWidth: 3 };
const whole = (point) => point.every(Number.isFinite);

/** Shapes through corners given as places. An item has corners, and may have a style and a tip, or a text to show in its place. */
function shapes(type, items, style, z = 2) {
  const drawn = items.filter((item) => item.corners.length > 0 && item.corners.every(whole));
  const renderItem = ({ dataIndex, coordSys }, api) => {
    const item = drawn[dataIndex];
    const points = item.corners.map((corner) => api.coord(corner));
    if (item.text) return { type: "group", children: textInside(item.text, points, coordSys, style) };
    return { type, shape: { points }, style: { ...style, ...item.style } };
  };
  const data = drawn.map((item) => ({ value: item.at || item.corners[0], tip: item.tip }));
  const silent = !drawn.some((item) => item.tip);
  const tooltip = silent ? NO_TIP : {};
  return { type: "custom", renderItem, data, z, silent, tooltip, clip: true, places: drawn.flatMap((item) => item.corners) };
}

/** A text in the middle of a polygon's widest part; nothing if it would not fit there. */
function textInside(text, points, grid, look) {
  const heights = points.map((point) => Math.min(grid.y + grid.height, Math.max(grid.y, point[1])));
  const [top, bottom] = [Math.min(...heights), Math.max(...heights)];
  const stretches = sequence(39, (step) => {
    const y = top + ((step + 1) / 40) * (bottom - top);
    const crossings = points.flatMap(([x0, y0], i) => {
      const [x1, y1] = points[(i + 1) % points.length];
      return y0 <= y === y1 <= y ? [] : [Math.min(grid.x + grid.width, x0 + ((y - y0) / (y1 - y0)) * (x1 - x0))];
    });
    const [left, right] = crossings.sort((a, b) => a - b);
    return { width: right - left || 0, x: (left + right) / 2, y };
  });
  const longest = Math.max(...stretches.map((stretch) => stretch.width));
  const roomy = stretches.filter((stretch) => stretch.width >= 0.6 * longest);
  const best = roomy[Math.floor(roomy.length / 2)];
  const room = ((roomy.length + 1) / 40) * (bottom - top);
  const lines = wrapped(text, best.width - 6, Math.max(1, Math.floor(room / LINE_HEIGHT)));
  if (lines.join(" ") !== text || room < 12) return [];
  const style = { text: lines.join("\n"), x: best.x, y: best.y, align: "center", verticalAlign: "middle" };
  return [{ type: "text", silent: true, style: { ...style, ...HALO, ...look, lineHeight: LINE_HEIGHT } }];
}

const box = (x0, x1, y0, y1) => [[x0, y0], [x1, y0], [x1, y1], [x0, y1]];

/** What the tooltip says of one point: its heading, then its value and limits. */
function tip(layer, i, along, across) {
  const limits = layer.lower.length ? across.text(layer.lower[i]) + " to " + across.text(layer.upper[i]) : "";
  const value = layer.kind === "BAND" ? limits : across.text(layer.y[i]) + (limits && " (" + limits + ")");
  const heading = (along.categories ? "" : along.axis.title + ": ") + along.text(layer.x[i]);
  const label = layer.labels[i] && layer.labels[i] !== layer.name ? [layer.labels[i]] : [];
  return { heading, lines: [...label, (layer.name || across.axis.title) + ": " + value] };
}

function pointsOf(layer, { x, y }) {
  return layer.x.map((value, i) => ({ value: [x.place(value), y.place(layer.y[i])], tip: tip(layer, i, x, y) }));
}

/** One polygon for each run of points whose limits can be shown. */
function band(layer, { x, y }, look) {
  const runs = [[]];
  layer.lower.forEach((lower, i) => {
    const ends = [y.place(lower), y.place(layer.upper[i])];
    const next = layer.kind === "STEPS" && i + 1 < layer.x.length ? [layer.x[i + 1]] : [];
    if (!whole([x.place(layer.x[i]), ...ends])) runs.push([]);
    else for (const value of [layer.x[i], ...next]) runs[runs.length - 1].push([x.place(value), ...ends]);
  });
  const outline = (run) => run.map(([at, low]) => [at, low]).concat(run.map(([at, , high]) => [at, high]).reverse());
  return shapes("polygon", runs.map((run) => ({ corners: outline(run) })), { fill: look.colour, opacity: 0.18 }, 1);
}

function line(layer, frame, look) {
  const data = pointsOf(layer, frame);
  const visible = layer.kind !== "BAND";
  const alone = (i) => [data[i - 1], data[i + 1]].every((point) => !point || !whole(point.value));
  const series = {
    type: "line", data, z: 4, step: layer.kind === "STEPS" && "end", symbol: look.symbol, symbolSize: 7,
    showSymbol: visible && data.some((point, i) => whole(point.value) && alone(i)),
    itemStyle: { color: look.colour }, lineStyle: { width: visible ? 2.2 : 0, type: look.dashes },
    places: data.map((point) => point.value),
  };
  return [band(layer, frame, look), series];
}

/** @param at gives a pair of places from a place along the bars' axis and one across it */
function errorBars(layer, along, across, at, cap, colour) {
  const items = layer.lower.map((lower, i) => {
    const ends = [across.place(lower), across.place(layer.upper[i])];
    const corners = ends.flatMap((end) => [0, -cap, cap, 0].map((offset) => at(along[i] + offset, end)));
    return { corners: ends[0] === ends[1] ? [] : corners };
  });
  return shapes("polyline", items, { fill: "none", stroke: colour, lineWidth: 1.2 }, 3);
}

const dots = (data, labels, look) => ({ type: "scatter", data, labels, places: data.map((point) => point.value), ...look });

function points(layer, frame, look) {
  const data = pointsOf(layer, frame);
  const many = data.length > 60;
  const itemStyle = { color: look.colour, opacity: many ? 0.6 : 1, borderColor: "#fff", borderWidth: many ? 0 : 0.6 };
  const along = data.map((point) => point.value[0]);
  const sides = [RIGHT, LEFT, ABOVE, BELOW, ...CORNERS];
  const labels = layer.labels.map((text, i) => ({ text, at: data[i].value, sides, gaps: [9, 24, 44] }));
  return [
    errorBars(layer, along, frame.y, (a, b) => [a, b], 0, look.colour),
    dots(data, labels.filter((label) => whole(label.at)), { symbol: look.symbol, symbolSize: many ? 5 : 10, itemStyle, z: many ? 3 : 5 }),
  ];
}

function mark(layer, frame) {
  const itemStyle = { color: INK, borderColor: "#fff", borderWidth: 1.5, opacity: 1 };
  const data = pointsOf(layer, frame).filter((point) => whole(point.value));
  const sides = [ABOVE, BELOW, RIGHT, LEFT, ...CORNERS];
  const labels = data.map((point) => ({ text: layer.name, at: point.value, sides, gaps: [NEAR], vital: true }));
  return [dots(data, labels, { symbol: "diamond", symbolSize: 15, itemStyle, z: 7 })];
}

/** Bars and columns. Those that share an x and are not stacked stand side by side. */
function bars(layer, frame, look) {
  const flat = layer.kind === "BARS" && frame.y.categories;
  const [along, across] = flat ? [frame.y, frame.x] : [frame.x, frame.y];
  const at = (a, b) => (flat ? [b, a] : [a, b]);
  const rivals = frame.layers.filter((other) => other.kind === layer.kind && other.x.some((x) => layer.x.includes(x)));
  const files = [...new Set(rivals.map((other) => (other.stacked ? "stack" : other)))];
  const all = frame.layers.filter((other) => other.kind === layer.kind).flatMap((other) => other.x);
  const sorted = [...new Set(layer.x.length > 1 ? layer.x : all)].map((x) => along.place(x)).sort((a, b) => a - b);
  const gap = sorted.length > 1 ? Math.min(...sorted.slice(1).map((place, i) => place - sorted[i])) : 1;
  const width = (gap * (layer.kind === "BARS" ? 0.66 : 0.88)) / files.length;
  const offset = (files.indexOf(layer.stacked ? "stack" : layer) - (files.length - 1) / 2) * width;
  const centres = layer.x.map((x) => along.place(x) + offset);
  const below = layer.stacked ? rivals.slice(0, rivals.indexOf(layer)).filter((other) => other.stacked) : [];
  const floor = across.rule.even ? 0 : Math.min(...rivals.flatMap((other) => other.y.filter((y) => y > 0))) / 2;
  const items = layer.y.map((value, i) => {
    const beneath = below.map((other) => other.y[other.x.indexOf(layer.x[i])] || 0);
    const base = beneath.filter((y) => y < 0 === value < 0).reduce((a, b) => a + b, 0);
    const end = value === null ? NaN : across.place(base + value);
    const corners = box(centres[i] - width / 2, centres[i] + width / 2, across.place(base || floor), end);
    return { corners: corners.map(([a, b]) => at(a, b)), at: at(along.place(layer.x[i]), end), tip: tip(layer, i, along, across) };
  });
  const labels = layer.labels.map((text, i) => {
    const end = items[i].corners[2][flat ? 0 : 1];
    const furthest = Math.max(across.place(floor), end, across.place(layer.upper[i]) || end);
    return { text, at: at(centres[i], furthest), sides: [flat ? RIGHT : ABOVE], gaps: [5] };
  });
  return [
    { ...shapes("polygon", items, { fill: look.fill }), labels: labels.filter((label) => whole(label.at)) },
    errorBars(layer, centres, across, at, width / 6, INK),
  ];
}

function area(corners, layer, look, heading, lines) {
  const tip = { heading, lines: [...new Set(lines)].filter(Boolean) };
  return [
    shapes("polygon", [{ corners, tip }], { fill: look.tint, stroke: look.colour, lineWidth: 1 }),
    shapes("polygon", layer.labels[0] ? [{ corners, text: layer.labels[0] }] : [], { stroke: look.pale, lineWidth: 5 }, 6),
  ];
}

function span(layer, { x, y }, look) {
  const corners = box(x.place(layer.x[0]), x.place(layer.x[1]), layer.y[0] - 0.36, layer.y[0] + 0.36);
  const extent = x.axis.title + ": " + x.text(layer.x[0]) + " to " + x.text(layer.x[1]);
  return area(corners, layer, look, y.text(layer.y[0]), [layer.name, layer.labels[0], extent]);
}

function region(layer, { x, y }, look) {
  return area(layer.x.map((value, i) => [x.place(value), y.place(layer.y[i])]), layer, look, layer.name, layer.labels);
}

/** The names of upright lines stand above the plot, in rows, so that they meet neither the data nor one another. */
const uprightRows = (layers) => Math.min(3, layers.filter((layer) => layer.kind === "VERTICAL" && layer.name).length);

const DASHED = { stroke: INK, lineWidth: 1.1, lineDash: [4, 3] };

function rule(place, places, renderItem, more) {
  return [{ type: "custom", renderItem, data: Number.isNaN(place) ? [] : [[0, 0]], places, z: 6, silent: true, tooltip: NO_TIP, ...more }];
}

/** The names point one way if they can, and the line that is furthest back is tallest, so that no line crosses a name. */
function upright(layer, { x, layers }) {
  const place = x.place(layer.x[0]);
  const named = layers.filter((other) => other.kind === layer.kind && other.name).sort((a, b) => a.x[0] - b.x[0]);
  return rule(place, [[place, NaN]], ({ coordSys: grid }, api) => {
    const pixel = (line) => api.coord([x.place(line.x[0]), 0])[0];
    const across = pixel(layer);
    const [before, after] = [across - 6, api.getWidth() - across - 6];
    const allLeftwards = named.some((line) => pixel(line) + widthOf(line.name) + 6 > api.getWidth());
    const leftwards = widthOf(layer.name) <= Math.min(before, after) ? allLeftwards : before > after;
    const row = allLeftwards ? named.indexOf(layer) : named.length - 1 - named.indexOf(layer);
    const top = grid.y - (layer.name ? 15 * (1 + (row % uprightRows(layers))) : 0);
    const [text] = wrapped(layer.name, leftwards ? before : after, 1);
    const children = [
      { type: "line", shape: { x1: across, x2: across, y1: top, y2: grid.y + grid.height }, style: DASHED },
      { type: "text", z2: 9, style: { text, x: across + (leftwards ? -4 : 4), y: top, align: leftwards ? "right" : "left", ...HALO } },
    ];
    return { type: "group", children };
  });
}

function level(layer, { y }) {
  const place = y.place(layer.y[0]);
  const labels = [{ text: layer.name, at: [NaN, place], sides: [ABOVE, BELOW], gaps: [3], vital: true }];
  return rule(place, [[NaN, place]], ({ coordSys: grid }, api) => {
    const [, down] = api.coord([0, place]);
    return { type: "line", shape: { x1: grid.x, x2: grid.x + grid.width, y1: down, y2: down }, style: DASHED };
  }, { labels, level: [place] });
}

/** The colours of a heat map stand at its quartiles, which shows a shallow valley beside a steep wall. */
function quartiles(layer) {
  const values = layer.cells.filter((value) => value !== null).sort((a, b) => a - b);
  const step = (values[values.length - 1] - values[0]) / 2000;
  const sorted = []; // a plateau counts once
  values.forEach((value, i) => (i === 0 || i === values.length - 1 || value - sorted[sorted.length - 1] > step) && sorted.push(value));
  return SHADES.map((_, i) => sorted[Math.round((i / 4) * (sorted.length - 1))] || 0);
}

function shade(value, stops) {
  const i = Math.max(1, stops.findIndex((stop) => stop >= value));
  return echarts.color.lerp((i - 1 + ((value - stops[i - 1]) / (stops[i] - stops[i - 1]) || 0)) / 4, SHADES);
}

/** Heat maps and maps. Equal cells in a column are drawn as one. */
function cells(layer, { x, y, lookOf }) {
  const edges = (scale, values) => {
    const places = values.map((value) => scale.place(value));
    const half = (i) => (places.length > 1 ? (places[i + 1] - places[i]) / 2 : 0.5);
    return [places[0] - half(0), ...places.map((place, i) => place + half(Math.min(i, places.length - 2)))];
  };
  const [xs, ys, stops, items] = [edges(x, layer.x), edges(y, layer.y), quartiles(layer), []];
  const named = layer.kind === "MAP";
  layer.x.forEach((_, i) => {
    const column = layer.cells.slice(i * layer.y.length, (i + 1) * layer.y.length);
    for (let j = 0, end = 1; j < column.length; j = end++) {
      while (end < column.length && column[end] === column[j]) end++;
      if (column[j] === null || (named && column[j] < 0)) continue;
      const fill = named ? lookOf(layer.labels[column[j]]).fill : shade(column[j], stops);
      const stretch = y.text(layer.y[j]) + (end > j + 1 ? " to " + y.text(layer.y[end - 1]) : "");
      const heading = named ? layer.labels[column[j]] : layer.name + ": " + number(column[j], 6);
      const lines = [x.axis.title + ": " + x.text(layer.x[i]), y.axis.title + ": " + stretch];
      const style = { fill, stroke: fill, lineWidth: 1 };
      items.push({ corners: box(xs[i], xs[i + 1], ys[j], ys[end]), style, tip: { heading, lines } });
    }
  });
  return [{ ...shapes("polygon", items, {}, 1), places: [[xs[0], ys[0]], [xs[xs.length - 1], ys[ys.length - 1]]] }];
}

const KINDS = {
  LINE: line, STEPS: line, BAND: line, POINTS: points, MARK: mark, BARS: bars, COLUMNS: bars,
  SPANS: span, REGION: region, VERTICAL: upright, HORIZONTAL: level, HEAT: cells, MAP: cells,
};
