// The page: gives each name its look, lays out the axes, and draws every figure at the width that it has.

const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#e69f00", "#cc79a7", "#56b4e9", "#3d3d3d", "#b8a900"]; // Okabe and Ito
const DASHES = ["solid", [8, 4], [2, 3], [10, 3, 2, 3], [5, 5]];
const SYMBOLS = ["circle", "triangle", "rect", "diamond"];
const OUTLINES = { circle: "M8 6a5 5 0 1 0 10 0a5 5 0 1 0-10 0", triangle: "M8 11h10l-5-10z", rect: "M8 1h10v10h-10z", diamond: "M7 6l6-6 6 6-6 6z" };
const HATCHES = ["", "", "M0 8L8 0", "", "M0 0L8 8", "M0 4H8", "M4 0V8"];
const GREY = { colour: "#8a949f", pale: "#e4e8ec", fill: "#aab3bd", tint: "#e4e8ec", dashes: "solid", symbol: "circle" };
const PRINT_WIDTH = 680;
const PRINT_TYPE = 10;

/** A name keeps its look from one figure to the next, unless another name in the figure has taken it. */
const remembered = new Map();

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function drawing(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

const patterns = drawing("svg", { width: 0, height: 0, style: "position: absolute", "aria-hidden": true });

/** Dashes, symbols and hatching repeat what colour says, for readers and printers that cannot tell colours apart. */
function lookAt(index) {
  const colour = COLOURS[index % COLOURS.length];
  const hatch = HATCHES[index % HATCHES.length];
  const hatched = (id, fill) => {
    if (hatch && !patterns.getElementById(id)) {
      patterns.append(drawing("pattern", { id, width: 8, height: 8, patternUnits: "userSpaceOnUse" },
        drawing("rect", { width: 8, height: 8, fill }),
        drawing("path", { d: hatch, stroke: "#fff", "stroke-opacity": 0.55 })));
    }
    return hatch ? `url(#${id})` : fill;
  };
  const turn = index + Math.floor(index / COLOURS.length); // a colour comes round again with another symbol
  const pale = echarts.color.lerp(0.42, ["#fff", colour]);
  const [fill, tint] = [hatched("fill" + index, colour), hatched("tint" + index, pale)];
  return { colour, pale, fill, tint, dashes: DASHES[turn % DASHES.length], symbol: SYMBOLS[turn % SYMBOLS.length] };
}

function namesIn(layer) {
  if (layer.kind === "MAP") return layer.labels.filter((_, index) => layer.cells.includes(index));
  return ["MARK", "VERTICAL", "HORIZONTAL", "HEAT"].includes(layer.kind) || !layer.name ? [] : [layer.name];
}

function looksOf(chart) {
  const names = [...new Set(chart.layers.flatMap(namesIn))];
  const indices = new Map();
  const free = (index) => index !== undefined && ![...indices.values()].includes(index);
  names.forEach((name) => free(remembered.get(name)) && indices.set(name, remembered.get(name)));
  for (const name of names.filter((each) => !indices.has(each))) {
    indices.set(name, sequence(names.length, (i) => i).find(free));
    if (!remembered.has(name)) remembered.set(name, indices.get(name));
  }
  return new Map(names.map((name) => [name, lookAt(indices.get(name))]));
}

function swatch(layer, look) {
  const block = (attributes) => drawing("rect", { x: 2, width: 22, height: 12, ...attributes });
  const limits = layer.lower.length ? [block({ fill: look.colour, opacity: 0.18 })] : [];
  const dashes = look.dashes === "solid" ? "none" : look.dashes.join(" ");
  const stroke = drawing("path", { d: "M0 6h26", stroke: look.colour, "stroke-width": 2.2, "stroke-dasharray": dashes });
  switch (layer.kind) {
    case "BAND": return limits;
    case "LINE": case "STEPS": return [...limits, stroke];
    case "POINTS": return [drawing("path", { d: OUTLINES[look.symbol], fill: look.colour })];
    case "SPANS": case "REGION": return [block({ fill: look.tint, stroke: look.colour })];
    default: return [block({ fill: look.fill })];
  }
}

function legend(chart, looks) {
  const entries = [...looks].map(([name, look]) => {
    const byKind = new Map(chart.layers.filter((layer) => namesIn(layer).includes(name)).map((layer) => [layer.kind, layer]));
    const swatches = [...byKind.values()].flatMap((layer) => swatch(layer, look));
    return element("span", {}, drawing("svg", { width: 26, height: 12 }, ...swatches), name);
  });
  const obvious = looks.size === 1 && [chart.x, chart.y].some((axis) => axis.title.startsWith([...looks.keys()][0]));
  return element("div", { className: "legend" }, ...(obvious ? [] : entries));
}

/** The scale of colours under a heat map. */
function strips(chart) {
  return chart.layers.filter((layer) => layer.kind === "HEAT").map((layer) => {
    const stops = quartiles(layer);
    const digits = [3, 4, 5].find((some) => new Set(stops.map((stop) => number(stop, some))).size === new Set(stops).size);
    return element("div", { className: "shades" }, layer.name,
      element("div", { className: "strip", style: `background: linear-gradient(to right, ${SHADES})` }),
      element("div", { className: "values" }, ...stops.map((stop) => element("span", {}, number(stop, digits || 6)))));
  });
}

function tooltip(hovered) {
  const tips = [hovered].flat().map((item) => item.data && item.data.tip).filter(Boolean);
  if (tips.length === 0) return "";
  const lines = [...new Set(tips.flatMap((each) => each.lines))].slice(0, 16);
  return element("div", { className: "tip" }, element("strong", {}, tips[0].heading), ...lines.map((text) => element("div", {}, text)));
}

/** As many ticks along the foot as have room for their labels. */
function footTicks(x, width) {
  const crowded = (ticks) => ticks.some((tick, i) => i > 0 &&
    (Math.abs(tick.at - ticks[i - 1].at) / (x.high - x.low)) * width < (widthOf(tick.label) + widthOf(ticks[i - 1].label)) / 2 + 14);
  let ticks = x.ticks(Math.min(10, Math.max(7, Math.floor(width / 60))));
  if (x.categories && width / ticks.length >= 56) return ticks;
  for (let count = 7; count >= 3 && crowded(ticks); count--) ticks = x.ticks(count);
  const every = sequence(ticks.length, (i) => i + 1).find((n) => !crowded(ticks.filter((_, i) => i % n === 0)));
  return ticks.filter((_, i) => i % every === 0);
}

const sideWidth = (width) => Math.min(460, 0.42 * width);

/** The plot's rectangle and the ticks, which ECharts cannot itself put at chosen places. */
function layOut({ x, y, layers }, width, printing) {
  const graphic = [];
  const write = (lines, style) =>
    graphic.push({ type: "text", silent: true, style: { text: lines.join("\n"), font: FONT, fill: "#44505d", lineHeight: LINE_HEIGHT, ...style } });
  const stroke = (shape, colour) => graphic.push({ type: "line", silent: true, shape, style: { stroke: colour, lineWidth: 1 } });

  const sideBySide = layers.filter((layer) => layer.kind === "BARS" && !layer.stacked).length;
  const rows = y.axis.labels.length;
  const side = y.ticks(6).map((tick) => ({ ...tick, lines: wrapped(tick.label, sideWidth(width), y.categories ? 3 : 1) }));
  const tallest = Math.max(sideBySide, ...side.map((tick) => tick.lines.length));
  const usual = printing ? 170 : width < 420 ? 220 : width < 700 ? 260 : 300;
  const roomy = rows <= 2 ? 46 : Math.min(width < 420 || width >= 700 ? 52 : 72, usual / rows); // as high as a neighbour
  const row = Math.max(roomy, rows > 12 ? 24 : 32, LINE_HEIGHT * tallest + 10);
  const height = y.categories ? Math.max(1, rows) * row : usual;
  const left = Math.max(18, ...side.flatMap((tick) => tick.lines.map(widthOf))) + 10;
  const sideTitle = y.axis.title ? wrapped(y.axis.title, width, 2) : [];
  const top = LINE_HEIGHT * sideTitle.length + 15 * uprightRows(layers) + (sideTitle.length ? 19 : 8);
  const grid = { x: left, y: top, width: width - left - 16, height };
  const bottom = top + height;
  write(sideTitle, { x: 0, y: 5 });
  for (const tick of side) {
    const down = top + height * y.depth(tick.at);
    write(tick.lines, { x: left - 8, y: down, align: "right", verticalAlign: "middle" });
    if (!y.categories) stroke({ x1: left, x2: left + grid.width, y1: down, y2: down }, "#e4e8ec");
  }

  const foot = footTicks(x, grid.width).map((tick, _, all) =>
    ({ ...tick, lines: x.categories ? wrapped(tick.label, grid.width / all.length - 4, 3) : [tick.label] }));
  for (const tick of foot) {
    const across = left + grid.width * x.share(tick.at);
    const half = Math.max(...tick.lines.map(widthOf)) / 2;
    write(tick.lines, { x: Math.max(half, Math.min(across, width - half)), y: bottom + 7, align: "center" });
    if (!x.categories) stroke({ x1: across, x2: across, y1: top, y2: bottom + 4 }, "#e4e8ec");
  }
  stroke({ x1: left, x2: left + grid.width, y1: bottom, y2: bottom }, "#7d8894");
  const footTitle = x.axis.title ? wrapped(x.axis.title, grid.width, 2) : [];
  const below = bottom + 11 + LINE_HEIGHT * Math.max(1, ...foot.map((tick) => tick.lines.length));
  write(footTitle, { x: left + grid.width / 2, y: below, align: "center" });
  return { grid, graphic, height: below + LINE_HEIGHT * footTitle.length + 4 };
}

function draw({ plot, key, chart, looks, width }, printing) {
  const lookOf = (name) => looks.get(name) || GREY;
  const frame = { x: new Scale(chart.x), y: new Scale(chart.y), layers: chart.layers, lookOf };
  const series = chart.layers.flatMap((layer) => KINDS[layer.kind](layer, frame, lookOf(layer.name))).filter((one) => one.data.length);
  const places = series.flatMap((one) => one.places);
  const has = (...kinds) => chart.layers.some((layer) => kinds.includes(layer.kind));
  const barLabels = chart.layers.filter((layer) => ["BARS", "COLUMNS"].includes(layer.kind)).flatMap((layer) => layer.labels);
  const labelWidth = frame.y.categories && barLabels.length ? Math.min(170, Math.max(...barLabels.map(widthOf))) + 2 : 0;
  const labelRoom = labelWidth && labelWidth / Math.max(labelWidth, width - sideWidth(width) - labelWidth - 26);
  const filled = has("HEAT", "MAP");
  frame.x.fit(places.map((place) => place[0]), filled ? 0 : labelRoom || (has("POINTS", "BARS", "SPANS", "VERTICAL", "REGION") ? 0.04 : 0));
  frame.y.fit(places.map((place) => place[1]), filled ? 0 : has("MARK") ? 0.13 : barLabels.length ? 0.1 : 0.06);

  const { grid, graphic, height } = layOut(frame, width, printing);
  key.replaceChildren(...letterCrowd(series, grid).map(([letter, name]) => element("span", {}, element("strong", {}, letter), name)));
  const hidden = { show: false };
  const axis = (scale) => ({ type: "value", min: scale.low, max: scale.high, axisLabel: hidden, axisLine: hidden, axisTick: hidden, splitLine: hidden });
  const trigger = has("LINE", "STEPS", "BAND") && !filled && !has("POINTS", "REGION", "SPANS", "BARS") ? "axis" : "item";
  echarts.dispose(plot);
  plot.style.height = height + "px";
  echarts.init(plot, null, { renderer: "svg", width, height, locale: "EN" }).setOption({
    animation: false,
    textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
    grid: { left: grid.x, top: grid.y, width: grid.width, height: grid.height },
    graphic: [...graphic, ...labelShapes(series, frame, grid)],
    xAxis: axis(frame.x),
    yAxis: { ...axis(frame.y), inverse: frame.y.categories },
    tooltip: { trigger, formatter: tooltip, confine: true, transitionDuration: 0 },
    series: series.map(({ labels, level, places, ...one }) => ({ ...one, zlevel: 0, progressive: 0, emphasis: { disabled: true } })),
  });
  plot.querySelector("svg").setAttribute("viewBox", `0 0 ${width} ${height}`);
}

/** Paper does not scroll, so a wide table is shrunk. It may still be laid out for the screen, in larger type. */
function fitToPaper(table) {
  table.style.cssText = "width: min-content";
  const width = (table.offsetWidth * PRINT_TYPE) / parseFloat(getComputedStyle(table).fontSize);
  table.style.cssText = `--fit: ${Math.min(1, (0.96 * PRINT_WIDTH) / width)}`;
}

function start() {
  document.body.append(patterns);
  for (const text of document.querySelectorAll("#answer, figcaption, figure h3")) {
    text.textContent = text.textContent.replace(/(\d) %/g, "$1\u00a0%").replace(/ ([\u00b1=]) /g, "\u00a0$1\u00a0");
  }
  const charts = JSON.parse(document.getElementById("charts").textContent);
  const figures = [...document.querySelectorAll(".plot")].map((plot, i) => {
    const looks = looksOf(charts[i]);
    plot.before(legend(charts[i], looks));
    const key = element("div", { className: "legend key" });
    plot.after(key, ...strips(charts[i]));
    return { plot, key, looks, chart: charts[i], width: 0 };
  });
  const redraw = (printing) => {
    for (const figure of figures) {
      const width = printing ? PRINT_WIDTH : Math.max(240, figure.plot.clientWidth);
      if (width !== figure.width) draw(Object.assign(figure, { width }), printing);
    }
    if (printing) document.querySelectorAll("table").forEach(fitToPaper);
  };
  addEventListener("resize", () => redraw(matchMedia("print").matches));
  addEventListener("beforeprint", () => redraw(true));
  addEventListener("afterprint", () => redraw(false));
  redraw(false);
  redraw(false); // the first pass may have brought a scroll bar

  const results = document.getElementById("results");
  if (results) {
    const href = URL.createObjectURL(new Blob([results.textContent], { type: "application/json" }));
    document.getElementById("download").append(element("a", { href, download: "results.json" }, "Save the results as JSON"));
  }
}

start();
