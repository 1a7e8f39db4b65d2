const byId = (id) => document.getElementById(id);
const [panel, view, drawing] = ["panel", "view", "drawing"].map(byId);
const [picture, overlay] = drawing.children;
const sheets = JSON.parse(panel.dataset.sheets);
const metresPerPoint = 0.0254 / 72;

const groups = [...panel.querySelectorAll("fieldset")].map((set) => ({
  title: set.querySelector("legend").textContent,
  chooser: set.querySelector("select"),
}));
const lines = [...panel.querySelectorAll(".line")].map((row) => ({
  row,
  name: row.querySelector("button").textContent,
  group: [...panel.querySelectorAll("fieldset")].indexOf(row.parentNode),
  input: row.querySelector("input"),
  hidden: row.querySelector("[type=hidden]"),
}));

// All that Undo restores is here. A page has its own scale, and `ends` are those of a known dimension.
let state = {
  page: Number(panel.dataset.page),
  scales: sheets.map((sheet) => (sheet.Scales.length === 1 && !sheet.Resized ? sheet.Scales[0] : 0)),
  marks: lines.map(({ hidden: { dataset: { page, x, y } } }) => (+page ? { Page: +page, X: +x, Y: +y } : null)),
  values: lines.map((line) => line.input.value),
  axes: groups.map(() => ""),
  ends: null,
};
const past = [];
let zoom = 1;

const sheet = () => sheets[state.page - 1];
const dots = () => (zoom > 2 ? 5000 : 2400);
const membersOf = (group) => [...lines.keys()].filter((i) => lines[i].group === group);
const markedIn = (group) => membersOf(group).filter((i) => state.marks[i]);

// An axis is the coordinate that tells a group's lines apart.
function suggestedAxis(group) {
  const marks = markedIn(group).map((i) => state.marks[i]);
  const spread = (axis) => Math.max(...marks.map((mark) => mark[axis])) - Math.min(...marks.map((mark) => mark[axis]));
  return marks.length < 2 ? "" : spread("X") >= spread("Y") ? "X" : "Y";
}
const axisOf = (group) => state.axes[group].toUpperCase() || suggestedAxis(group);

// Positions run from the outermost line on the first line's side, to the nearest 0.05 m.
function measure(group) {
  const marked = markedIn(group);
  const axis = axisOf(group) || "X";
  const along = marked.map((i) => state.marks[i][axis]);
  const [least, most] = [Math.min(...along), Math.max(...along)];
  const origin = along[0] - least <= most - along[0] ? least : most;
  for (const i of marked) {
    const metres = Math.abs(state.marks[i][axis] - origin) * state.scales[state.marks[i].Page - 1] * metresPerPoint;
    state.values[i] = state.scales[state.marks[i].Page - 1] ? String(Math.round(metres * 20) / 20) : "";
  }
}

function rescale(scale) {
  state.scales[state.page - 1] = scale > 0 ? scale : 0;
  groups.forEach((_, group) => markedIn(group).some((i) => state.marks[i].Page === state.page) && measure(group));
}

function change(edit) {
  past.push(structuredClone(state));
  edit();
  show();
}

function firstBlank(from) {
  const order = [...lines.keys()].map((i) => (i + from) % lines.length);
  return order.find((i) => !state.marks[i] && !state.values[i]) ?? -1;
}

// A click is seldom within a pixel, and a pixel can fail lines that are exactly at their limit.
// So each coordinate goes to the middle of the nearest drawn line, if one is close.
function snap(point, axis) {
  const { Width, Height } = sheet();
  const dotsPerPoint = dots() / Math.max(Width, Height);
  const reach = Math.max(4, Math.ceil(5 * dotsPerPoint / drawing.getScreenCTM().a));
  const side = 8 * reach;
  const corner = { x: Math.round(point.x * dotsPerPoint) - side / 2, y: Math.round(point.y * dotsPerPoint) - side / 2 };
  const canvas = new OffscreenCanvas(side, side).getContext("2d");
  canvas.drawImage(picture, -corner.x, -corner.y);
  const { data } = canvas.getImageData(0, 0, side, side);
  const ink = new Array(side).fill(0);
  for (let dot = 0; dot < side * side; dot++) {
    ink[axis === "x" ? dot % side : Math.floor(dot / side)] += (255 - data[4 * dot]) * data[4 * dot + 3] / 255 ** 2 / side;
  }
  const isLine = (at) => ink[at] > 0.25;
  const near = [...Array(2 * reach).keys()].map((step) => side / 2 + (step % 2 ? -(step + 1) / 2 : step / 2)).find(isLine);
  let [from, to] = [near, near];
  while (isLine(from - 1)) from--;
  while (isLine(to + 1)) to++;
  // A broad band of ink has no one middle.
  if (near === undefined || to - from > 2 * reach) return point[axis];
  const across = ink.slice(from - 1, to + 2);
  const middle = across.reduce((sum, dark, i) => sum + dark * (from - 0.5 + i), 0) / across.reduce((sum, dark) => sum + dark);
  return (corner[axis] + middle) / dotsPerPoint;
}

function place(mark) {
  if (state.ends) {
    state.ends = [...state.ends.slice(state.ends.length > 1 ? 2 : 0), mark];
    return;
  }
  const { group } = lines[state.next];
  // A group's lines share an origin, so they must be measured on one page.
  for (const i of markedIn(group).filter((each) => state.marks[each].Page !== mark.Page)) {
    [state.marks[i], state.values[i]] = [null, ""];
  }
  state.marks[state.next] = mark;
  measure(group);
  state.next = firstBlank(state.next);
}

function prompt() {
  if (state.ends?.length === 2) return "Type the distance between the two ends, on the left.";
  if (state.ends) return `Click ${state.ends.length ? "the other" : "one"} end of a dimension that you know.`;
  if (!state.scales[state.page - 1]) return "Give this page's scale, or use a known dimension.";
  if (state.next < 0) return "Check that the dashed guides lie on the lines, then save.";
  return `Click line ${lines[state.next].name} (${groups[lines[state.next].group].title}).`;
}

function scaleNote() {
  const { Scales, Paper, Resized } = sheet();
  const stated = `The page states ${Scales.map((scale) => `1:${scale}`).join(" and ")}${Paper && ` at ${Paper}`}`;
  if (Scales.length === 0) return "The page states no scale.";
  if (Resized) return `${stated}, but is not that size. Use a known dimension.`;
  return Scales.length > 1 ? `${stated}. Type the plan's.` : `${stated}. If it was printed smaller, use a known dimension.`;
}

function draw(tag, attributes, text = "") {
  const shape = overlay.appendChild(document.createElementNS(drawing.namespaceURI, tag));
  for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, value);
  shape.textContent = text;
}

function showDrawing() {
  const { Width, Height } = sheet();
  const pixels = Math.min(view.offsetWidth / Width, view.offsetHeight / Height) * zoom * 0.99;
  drawing.setAttribute("viewBox", `0 0 ${Width} ${Height}`);
  drawing.setAttribute("width", Width * pixels);
  drawing.setAttribute("height", Height * pixels);
  picture.setAttribute("width", Width);
  picture.setAttribute("height", Height);
  const address = `?measure&page=${state.page}&dots=${dots()}`;
  if (picture.getAttribute("href") !== address) {
    view.ariaBusy = "true";
    picture.setAttribute("href", address);
  }
  overlay.replaceChildren();
  const ring = ({ X, Y }) => draw("circle", { cx: X, cy: Y, r: 5 / pixels });
  state.ends?.forEach(ring);
  state.marks.forEach((mark, i) => {
    if (mark?.Page !== state.page) return;
    const axis = axisOf(lines[i].group);
    if (axis) draw("path", { d: axis === "X" ? `M${mark.X} 0V${Height}` : `M0 ${mark.Y}H${Width}` });
    ring(mark);
    const label = `${lines[i].name}: ${state.values[i] || "?"} m`;
    draw("text", { x: mark.X + 8 / pixels, y: mark.Y - 8 / pixels, "font-size": 15 / pixels }, label);
  });
}

function show() {
  const scale = state.scales[state.page - 1];
  byId("page").value = state.page;
  byId("scale").value = scale ? Number(scale.toFixed(2)) : "";
  byId("scales").replaceChildren(...sheet().Scales.map((each) => new Option(each)));
  byId("scale-note").textContent = scaleNote();
  byId("known").hidden = state.ends?.length !== 2;
  byId("calibrate").textContent = state.ends ? "Cancel" : "Use a known dimension";
  byId("prompt").textContent = prompt();
  byId("undo").disabled = past.length === 0;
  groups.forEach((group, i) => { group.chooser.value = state.axes[i]; });
  lines.forEach((line, i) => {
    line.input.value = state.values[i];
    line.hidden.value = state.marks[i] ? JSON.stringify(state.marks[i]) : "";
    line.row.classList.toggle("next", i === state.next && !state.ends);
  });
  showDrawing();
}

// The point under the pointer, or else the middle of the view, stays where it is.
function zoomBy(factor, pointer) {
  const frame = view.getBoundingClientRect();
  const [x, y] = pointer ? [pointer.clientX, pointer.clientY] : [frame.x + frame.width / 2, frame.y + frame.height / 2];
  const fixed = new DOMPoint(x, y).matrixTransform(drawing.getScreenCTM().inverse());
  zoom = Math.min(Math.max(zoom * factor, 1), 12);
  showDrawing();
  const moved = fixed.matrixTransform(drawing.getScreenCTM());
  view.scrollBy(moved.x - x, moved.y - y);
}

function undo() {
  state = past.pop() ?? state;
  show();
}

const on = (target, event, edit) => target.addEventListener(event, () => change(edit));

drawing.addEventListener("click", (event) => {
  if (view.ariaBusy === "true" || !state.ends && (state.next < 0 || !state.scales[state.page - 1])) return;
  const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(drawing.getScreenCTM().inverse());
  change(() => place({ Page: state.page, X: snap(point, "x"), Y: snap(point, "y") }));
  if (state.ends?.length === 2) byId("metres").focus();
});
on(byId("page"), "change", () => { [state.page, state.ends] = [Number(byId("page").value), null]; });
on(byId("scale"), "change", () => rescale(Number(byId("scale").value)));
on(byId("calibrate"), "click", () => { state.ends = state.ends ? null : []; });
on(byId("metres"), "change", () => {
  const typed = Number(byId("metres").value);
  if (state.ends?.length !== 2 || !(typed > 0)) return;
  // Drawings are dimensioned in millimetres, and no house is 100 m long.
  const metres = typed >= 100 ? typed / 1000 : typed;
  const points = Math.hypot(state.ends[0].X - state.ends[1].X, state.ends[0].Y - state.ends[1].Y);
  rescale(points > 0 ? metres / (points * metresPerPoint) : 0);
  [state.ends, byId("metres").value] = [null, ""];
});
groups.forEach((group, i) => on(group.chooser, "change", () => {
  state.axes[i] = group.chooser.value;
  measure(i);
}));
lines.forEach((line, i) => {
  on(line.row.querySelector("button"), "click", () => { [state.next, state.ends] = [i, null]; });
  on(line.input, "change", () => {
    [state.values[i], state.marks[i]] = [line.input.value.trim(), null];
    state.next = firstBlank(i);
  });
});
byId("undo").addEventListener("click", undo);
byId("zoom-in").addEventListener("click", () => zoomBy(1.5));
byId("zoom-out").addEventListener("click", () => zoomBy(1 / 1.5));
byId("fit").addEventListener("click", () => zoomBy(0));
view.addEventListener("wheel", (event) => {
  if (!event.ctrlKey) return;
  event.preventDefault();
  zoomBy(event.deltaY < 0 ? 1.25 : 0.8, event);
}, { passive: false });
addEventListener("keydown", (event) => {
  if (event.target.matches("input")) {
    if (event.key !== "Enter") return;
    // Enter takes the figure. It would otherwise send the form half done.
    event.preventDefault();
    event.target.blur();
  } else if ((event.ctrlKey || event.metaKey) && event.key === "z") {
    undo();
  }
});
picture.addEventListener("load", () => { view.ariaBusy = "false"; });
picture.addEventListener("error", () => { byId("prompt").textContent = "This page cannot be drawn."; });
addEventListener("resize", showDrawing);

byId("page").append(...sheets.map((_, i) => new Option(`page ${i + 1} of ${sheets.length}`, i + 1)));
state.page = state.marks.find((mark) => mark)?.Page ?? state.page;
state.next = firstBlank(0);
// A page that was measured before keeps the scale that it was measured at.
groups.forEach((_, group) => {
  const [marked, axis] = [markedIn(group), axisOf(group)];
  const [a, b] = [marked[0], marked.at(-1)];
  const scale = axis && Math.abs((state.values[a] - state.values[b]) / (state.marks[a][axis] - state.marks[b][axis])) / metresPerPoint;
  const page = state.marks[a]?.Page - 1;
  if (scale > 0 && !(Math.abs(scale / state.scales[page] - 1) < 0.01)) state.scales[page] = scale;
});
show();
