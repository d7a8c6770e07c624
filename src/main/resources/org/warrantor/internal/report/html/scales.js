// Scales: where a value stands on an axis, how it reads, and where the ticks go. Nothing here asks for the locale.

const FONT = '12px system-ui, "Segoe UI", Helvetica, Arial, sans-serif';
const DAY = 86400000;
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const ruler = document.createElement("canvas").getContext("2d");
ruler.font = FONT;

const widthOf = (text) => ruler.measureText(text).width;
const sequence = (count, item) => Array.from({ length: Math.max(0, count) }, (_, i) => item(i));

function number(value, digits = 5) {
  const size = Math.abs(value);
  if (size !== 0 && (size < 0.99e-4 || size >= 1e12)) {
    return Number(value.toPrecision(digits)).toExponential().replace("e+", "e");
  }
  const [whole, fraction] = String(Number(value.toPrecision(digits))).split(".");
  return (size >= 1e4 ? whole.replace(/\B(?=(\d{3})+$)/g, ",") : whole) + (fraction ? "." + fraction : "");
}

const percent = (share, digits) => number(100 * share, digits) + "\u00a0%";

/** Breaks a text into at most so many lines of a width, cutting the middle out of a line that is longer. */
function wrapped(text, width, most) {
  const lines = [""];
  for (const word of text.split(" ")) {
    const longer = (lines[lines.length - 1] + " " + word).trim();
    if (widthOf(longer) <= width || longer === word || lines.length === most) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map((line) => {
    const letters = Array.from(line);
    const cut = (kept) => letters.slice(0, Math.ceil(kept / 2)).join("") + "\u2026" + letters.slice(letters.length - (kept >> 1)).join("");
    if (widthOf(line) <= width) return line;
    let kept = Math.floor((letters.length * width) / widthOf(line));
    while (kept > 1 && widthOf(cut(kept)) > width) kept--;
    return cut(kept);
  });
}

/** Formula 26.2.23 of Abramowitz and Stegun. Its error of 4.5e-4 is far less than a pixel. */
function normalQuantile(p) {
  const t = Math.sqrt(-2 * Math.log(Math.min(p, 1 - p)));
  const z = t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
  return p < 0.5 ? -z : z;
}

function roundStep(span, count) {
  const power = 10 ** Math.floor(Math.log10(span / count));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= (span / count) * (1 - 1e-9));
}

function multiples(low, high, step) {
  const first = Math.ceil(low / step - 1e-9);
  return sequence(Math.floor(high / step + 1e-9) - first + 1, (i) => (first + i) * step);
}

const evenTicks = (low, high, count) => multiples(low, high, roundStep(high - low, count));

function logTicks(low, high, count) {
  if (high - low < 0.7) return evenTicks(10 ** low, 10 ** high, count);
  const factors = 3 * (high - low) <= count + 1 ? [1, 2, 5] : 2 * (high - low) <= count + 1 ? [1, 3] : [1];
  const decades = multiples(Math.floor(low), high, Math.ceil((high - low) / (count + 1)));
  return decades.flatMap((decade) => factors.map((factor) => factor * 10 ** decade));
}

function dateTicks(low, high, count) {
  const months = (high - low) / 30.44 / count;
  if (months < 0.5) return multiples(low, high, [1, 2, 7, 14, 21].find((days) => days >= (high - low) / count));
  const step = [1, 2, 3, 6, 12].find((some) => some >= months) || 12 * roundStep(months / 12, 1);
  const month = (day) => 12 * new Date(day * DAY).getUTCFullYear() + new Date(day * DAY).getUTCMonth();
  return multiples(month(low), month(high), step).map((m) => Date.UTC(Math.floor(m / 12), m % 12) / DAY);
}

function dateLabel(day, days) {
  const dates = days.map((each) => new Date(each * DAY));
  const date = new Date(day * DAY);
  if (dates.some((each) => each.getUTCDate() > 1)) return date.toISOString().slice(0, 10);
  return (dates.some((each) => each.getUTCMonth() > 0) ? MONTHS[date.getUTCMonth()] + " " : "") + date.getUTCFullYear();
}

/** The roundest probabilities come first, and each later one is kept only if it has room. */
function paper(place) {
  const wanted = [0.5, 0.1, 0.9, 0.01, 0.99, 1e-3, 0.999, 1e-4, 1e-5, 1e-6, 1e-7, 0.9999, 0.99999];
  wanted.push(0.2, 0.05, 0.02, 0.3, 0.7, 0.8, 0.95, 5e-3, 2e-3, 5e-4, 2e-4, 0.4, 0.6, 0.03);
  const ticks = (low, high, count) => {
    const kept = [];
    for (const p of wanted.filter((each) => place(each) >= low && place(each) <= high)) {
      if (kept.every((other) => Math.abs(place(other) - place(p)) > (high - low) / (1.7 * count))) kept.push(p);
    }
    return kept.sort((a, b) => a - b);
  };
  return { place, ticks, text: percent };
}

const SCALES = {
  LINEAR: { even: true },
  COUNT: { even: true, ticks: (low, high, count) => multiples(low, high, Math.max(1, roundStep(high - low, count))) },
  SHARE: { even: true, text: percent },
  LOG: { place: Math.log10, ticks: logTicks },
  DATE: { ticks: dateTicks, label: dateLabel, text: (day) => new Date(day * DAY).toISOString().slice(0, 10) },
  CATEGORY: {},
  WEIBULL: paper((p) => Math.log(-Math.log1p(-p))),
  NORMAL: paper(normalQuantile),
  LOGISTIC: paper((p) => Math.log(p / (1 - p))),
};

/** An axis with its scale. A place is NaN for a value that the scale cannot show. */
class Scale {
  constructor(axis) {
    this.axis = axis;
    this.rule = { place: (value) => value, text: number, ticks: evenTicks, ...SCALES[axis.scale] };
    this.categories = axis.scale === "CATEGORY";
  }

  place(value) {
    const place = typeof value === "number" ? this.rule.place(value) : NaN;
    return Number.isFinite(place) ? place : NaN;
  }

  /** How far along the axis a place is, from 0 to 1. */
  share(place) {
    return (place - this.low) / (this.high - this.low);
  }

  /** The same from the top of a y axis, where categories run downwards. */
  depth(place) {
    return this.categories ? this.share(place) : 1 - this.share(place);
  }

  text(value) {
    if (typeof value !== "number") return "no limit";
    const named = this.categories ? this.axis.labels[Math.round(value)] : undefined;
    return named === undefined ? this.rule.text(value, 6) : named;
  }

  /** Sets the ends so that the places fit, with the given share of room beyond them. */
  fit(places, room) {
    if (this.categories) {
      [this.low, this.high] = [-0.5, Math.max(1, this.axis.labels.length) - 0.5];
      return;
    }
    const [from, to] = [this.place(this.axis.from), this.place(this.axis.to)];
    const known = places.concat(from, to).filter(Number.isFinite);
    let low = Number.isNaN(from) ? known.reduce((a, b) => Math.min(a, b), known[0] || 0) : from;
    let high = Number.isNaN(to) ? known.reduce((a, b) => Math.max(a, b), low) : to;
    const flat = !(high - low > 1e-6 * Math.abs(high));
    const margin = flat ? (this.rule.even && Math.abs(high) / 10) || 1 : room * (high - low);
    if (Number.isNaN(from)) low = this.rule.even && low >= 0 ? Math.max(0, low - margin) : low - margin;
    if (Number.isNaN(to) || flat) high += margin;
    if (this.axis.scale === "SHARE" && low < 1 && known.every((share) => share <= 1)) high = Math.min(1, high);
    [this.low, this.high] = [low, high];
  }

  /** About so many ticks, each with its place and its label. */
  ticks(count) {
    if (this.categories) return this.axis.labels.map((label, at) => ({ at, label }));
    const slack = 1e-9 * (this.high - this.low);
    const values = this.rule.ticks(this.low, this.high, count).filter(
      (value) => this.place(value) >= this.low - slack && this.place(value) <= this.high + slack);
    const label = (value) => (this.rule.label ? this.rule.label(value, values) : this.rule.text(value, 10));
    return values.map((value) => ({ at: this.place(value), label: label(value) }));
  }
}
