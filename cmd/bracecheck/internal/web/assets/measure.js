const byId = (id) => document.getElementById(id);
const [panel, view, drawing] = ["panel", "view", "drawing"].map(byId);
const [picture, overlay] = drawing.children;
const sheets = JSON.parse(panel.dataset.sheets);
const metresPerPoint = 0.0254 / 72;

const sets = [...panel.querySelectorAll("fieldset")];
const groups = sets.map((set) => ({
  title: set.querySelector("legend").textContent,
  storey: set.dataset.storey,
  chooser: set.querySelector("select"),
}));
const lines = [...panel.querySelectorAll(".line")].map((row) => {
  const [input, was, mark] = row.querySelectorAll("input");
  return { row, input, was, mark, name: row.querySelector("button").textContent, group: sets.indexOf(row.parentNode) };
});

// All that Undo restores, and that a draft keeps, is in `state`. A page has its own scale, and `ends` are those of a
// known dimension. An axis is the coordinate that tells a group's lines apart; `axes` has those that were chosen.
let state;
const past = [];
let zoom = 1;
// names[page][name] lists where a page prints a line's name.
const names = {};

const sheet = () => sheets[state.page - 1];
// Here a page is counted among those of all the application's PDFs.
const addressOf = (page) => `?measure&file=${sheets[page - 1].File}&page=${sheets[page - 1].Page}`;
const dots = () => (zoom > 2 ? 5000 : 2400);
const membersOf = (group) => [...lines.keys()].filter((i) => lines[i].group === group);
const markedIn = (group) => membersOf(group).filter((i) => state.marks[i]);
const other = (axis) => ({ x: "y", y: "x" })[axis];
const along = (point, axis) => point[axis.toUpperCase()];

// Drawings are dimensioned in millimetres, and no house is 100 m long.
function metresIn(text) {
  const [, figure, unit] = text.replace(/\s/g, "").replace(",", ".").match(/^(-?\d*\.?\d+)(mm|m)?$/i) ?? [];
  return (unit ? unit.length === 2 : Math.abs(figure) >= 100) ? figure / 1000 : Number(figure);
}

// A name is taken to stand on a line if it is within so many points of it.
const nameReach = 6;
const namesOn = (i, axis) => (names[state.marks[i].Page]?.[lines[i].name] ?? [])
  .filter((name) => Math.abs(along(name, axis) - along(state.marks[i], axis)) < nameReach);

// Each sign counts only if it holds for every click one way, and not the other way.
function signsOf(group) {
  const marked = markedIn(group);
  const isApart = (i, axis) => marked.every((j) => i === j || Math.abs(along(state.marks[i], axis) - along(state.marks[j], axis)) > 3);
  const isOnInk = (i, axis) => state.marks[i].on?.includes(axis);
  const isNamed = (i, axis) => namesOn(i, axis).length > 0;
  return [isApart, isOnInk, isNamed]
    .map((sign) => ["x", "y"].filter((axis) => marked.every((i) => sign(i, axis))))
    .filter((axes) => axes.length === 1).flat();
}

// The axis is "" unless it was chosen, or all the signs agree. The storey's other lines run the other way.
function axisOf(group) {
  const pageOf = (each) => state.marks[markedIn(each)[0]]?.Page;
  const crossing = [...groups.keys()].filter((each) => each !== group && groups[each].storey === groups[group].storey && pageOf(each) === pageOf(group));
  const signs = new Set([...signsOf(group), ...crossing.flatMap((each) => state.axes[each] || signsOf(each)).map(other)]);
  return state.axes[group] || (signs.size === 1 ? [...signs][0] : "");
}

// A line that was typed and not clicked is found by its name, in the same row as the names of those that were clicked.
function whereIs(i, axis) {
  if (state.marks[i]) return along(state.marks[i], axis);
  const marked = markedIn(lines[i].group);
  const inRow = (a, b) => Math.abs(along(a, other(axis)) - along(b, other(axis))) < nameReach;
  const found = (names[state.marks[marked[0]]?.Page]?.[lines[i].name] ?? [])
    .filter((name) => marked.every((j) => namesOn(j, axis).some((known) => inRow(known, name))));
  if (found.length !== 1) return undefined;
  const beside = { x: found[0].X, y: found[0].Y, [other(axis)]: along(state.marks[marked[0]], other(axis)) };
  return (state.marks[marked[0]].Page === state.page ? snap(beside, axis) : null) ?? along(found[0], axis);
}

// datumOf gives the place on the page that positions are measured from, its own position, and the way that they grow.
// With none typed, that is the outermost line on the first line's side. Otherwise it is a line that was typed.
function datumOf(group, axis) {
  const typed = membersOf(group).filter((i) => state.typed[i] && !Number.isNaN(metresIn(state.values[i])));
  const places = markedIn(group).map((i) => along(state.marks[i], axis));
  if (typed.length === 0) {
    const [least, most] = [Math.min(...places), Math.max(...places)];
    return places[0] - least <= most - places[0] ? { at: least, metres: 0, sign: 1 } : { at: most, metres: 0, sign: -1 };
  }
  const located = membersOf(group).filter((i) => state.marks[i] || typed.includes(i)).map((i) => ({ i, at: whereIs(i, axis) }))
    .filter(({ at }) => at !== undefined);
  const from = located.find(({ i }) => i === membersOf(group)[0] || typed.includes(i));
  return from && { at: from.at, metres: typed.includes(from.i) ? metresIn(state.values[from.i]) : 0, sign: Math.sign(located.at(-1).at - located[0].at) };
}

// Positions are to the nearest 0.05 m. One that cannot be known yet is left blank.
function measure(group) {
  const [marked, axis] = [markedIn(group), axisOf(group)];
  const datum = marked.length > 0 && axis && datumOf(group, axis);
  for (const i of marked.filter((each) => !state.typed[each])) {
    const scale = state.scales[state.marks[i].Page - 1];
    const distance = datum && datum.sign * (along(state.marks[i], axis) - datum.at) * scale * metresPerPoint;
    state.values[i] = datum && scale ? String(Number((datum.metres + Math.round(distance * 20) / 20).toFixed(3))) : "";
  }
}

// A click in one group may show which way another runs.
function measureFrom(group) {
  groups.forEach((_, each) => (each === group || !state.axes[each]) && measure(each));
}

function rescale(scale) {
  state.scales[state.page - 1] = scale > 0 ? scale : 0;
  groups.forEach((_, group) => markedIn(group).some((i) => state.marks[i].Page === state.page) && measure(group));
}

// The draft is kept on the desk, and in the tab too, in case a reload overtakes it.
const draftKey = location.pathname;
let sending = Promise.resolve();
function keep(kept) {
  const draft = JSON.stringify({ lines: lines.map((line) => line.input.name), at: Date.now(), state: kept });
  sessionStorage.setItem(draftKey, draft);
  panel.elements.draft.value = draft;
  const send = () => draft === panel.elements.draft.value && fetch("?", { method: "POST", body: new URLSearchParams({ do: "draft", draft }), keepalive: true });
  sending = sending.then(send).catch(() => { byId("problem").textContent = "bracecheck has stopped, so these entries are not being kept."; });
}

function change(edit) {
  past.push(structuredClone(state));
  edit();
  show();
  keep(state);
}

function firstBlank(from) {
  const order = [...lines.keys()].map((i) => (i + from) % lines.length);
  return order.find((i) => !state.marks[i] && !state.values[i]) ?? -1;
}

// A click is seldom within a pixel, and a pixel can fail lines that are exactly at their limit.
// So each coordinate goes to the middle of the nearest drawn line, if one is close. It is null if none is.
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
  if (near === undefined || to - from > 2 * reach) return null;
  const across = ink.slice(from - 1, to + 2);
  const middle = across.reduce((sum, dark, i) => sum + dark * (from - 0.5 + i), 0) / across.reduce((sum, dark) => sum + dark);
  return (corner[axis] + middle) / dotsPerPoint;
}

// wanted gives what must be settled before the clicks so far can be positions: a group's axis, or where a typed line is.
function wanted() {
  const group = [...groups.keys()].find((each) => markedIn(each).some((i) => !state.values[i]) && (markedIn(each).length > 1 || firstBlank(0) < 0 || lines[firstBlank(0)].group !== each));
  if (group === undefined || !state.scales[state.marks[markedIn(group)[0]].Page - 1]) return {};
  return axisOf(group) ? { line: membersOf(group).find((i) => state.typed[i]) } : { group };
}

function place(mark) {
  if (state.ends) {
    state.ends = [...state.ends.slice(state.ends.length > 1 ? 2 : 0), mark];
    return;
  }
  const { group } = lines[state.next];
  // A group's lines share an origin, so they must be measured on one page.
  for (const i of markedIn(group).filter((each) => state.marks[each].Page !== mark.Page)) {
    [state.marks[i], state.values[i]] = [null, state.typed[i] ? state.values[i] : ""];
  }
  state.typed[state.next] &&= wanted().line === state.next;
  state.marks[state.next] = mark;
  measureFrom(group);
  state.next = wanted().line ?? firstBlank(state.next);
}

function prompt() {
  const { group, line } = wanted();
  if (state.ends?.length === 2) return "Type the distance between the two ends, on the left.";
  if (state.ends) return `Click ${state.ends.length ? "the other" : "one"} end of a dimension that you know.`;
  if (!state.scales[state.page - 1]) return "Give this page's scale, or use a known dimension.";
  if (group !== undefined) return `Choose, on the left, which way the lines of ${groups[group].title} run.`;
  if (line === state.next) return `Click line ${lines[line].name} too, so that the others can be measured from it.`;
  if (state.next < 0) return "Check the scale, and that the dashed guides lie on the lines, then save.";
  return `Click line ${lines[state.next].name} (${groups[lines[state.next].group].title}).`;
}

async function fetchNames(page) {
  if (page in names) return;
  names[page] = {};
  const response = await fetch(`${addressOf(page)}&names`);
  if (response.ok) names[page] = await response.json();
  view.dataset.named = page;
  if (!lines.some((_, i) => state.marks[i] && !state.values[i])) return;
  const asked = wanted().line === state.next;
  measureFrom(lines[lines.findIndex((_, i) => state.marks[i] && !state.values[i])].group);
  if (asked) state.next = wanted().line ?? firstBlank(0);
  show();
}

function scaleNote() {
  const { Scales, Paper, Resized } = sheet();
  const stated = `The page states ${Scales.map((scale) => `1:${scale}`).join(" and ")}${Paper && ` at ${Paper}`}`;
  if (Scales.length === 0) return "The page states no scale.";
  if (Resized) return `${stated}, but is not that size. Use a known dimension.`;
  const used = state.scales[state.page - 1];
  if (used && !Scales.some((scale) => Math.abs(used / scale - 1) < 0.02)) return `${stated}, which is not the scale above.`;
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
  const address = `${addressOf(state.page)}&dots=${dots()}`;
  if (picture.getAttribute("href") !== address) {
    view.ariaBusy = "true";
    picture.setAttribute("href", address);
    fetchNames(state.page);
  }
  overlay.replaceChildren();
  const ring = ({ X, Y }) => draw("circle", { cx: X, cy: Y, r: 5 / pixels });
  state.ends?.forEach(ring);
  lines.forEach(({ name, group }, i) => {
    const [mark, axis, neighbour] = [state.marks[i], axisOf(group), state.marks[markedIn(group)[0]]];
    if (neighbour?.Page !== state.page) return;
    const at = axis && (mark || state.typed[i]) ? whereIs(i, axis) : undefined;
    if (at !== undefined) draw("path", { d: axis === "x" ? `M${at} 0V${Height}` : `M0 ${at}H${Width}` });
    if (mark) ring(mark);
    const point = mark ?? (at !== undefined && { ...neighbour, [axis.toUpperCase()]: at });
    if (point) draw("text", { x: point.X + 8 / pixels, y: point.Y - 8 / pixels, "font-size": 15 / pixels }, `${name}: ${state.values[i] || "?"} m`);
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
  groups.forEach(({ chooser }, i) => {
    chooser.value = axisOf(i);
    chooser.classList.toggle("next", wanted().group === i);
  });
  lines.forEach((line, i) => {
    const mark = state.marks[i];
    [line.input.value, line.was.value] = [state.values[i], state.was[i]];
    line.input.ariaInvalid = String(state.values[i] !== "" && Number.isNaN(metresIn(state.values[i])));
    line.mark.value = mark && !state.typed[i] ? JSON.stringify({ ...mark, File: sheets[mark.Page - 1].File, Page: sheets[mark.Page - 1].Page, Scale: state.scales[mark.Page - 1], Axis: axisOf(line.group) }) : "";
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
  keep(state);
}

// saved gives the state of what has been saved. An early mark has no scale or axis, so they are found from the positions.
function saved() {
  const marks = lines.map(({ mark: { dataset: { file, page, x, y, scale, axis } } }) => {
    const Page = sheets.findIndex((each) => each.File === file && each.Page === +page) + 1;
    return Page ? { Page, X: +x, Y: +y, Scale: +scale, Axis: axis } : null;
  });
  const values = lines.map((line) => line.input.defaultValue);
  const scales = sheets.map((each) => (each.Scales.length === 1 && !each.Resized ? each.Scales[0] : 0));
  const axes = groups.map((_, group) => {
    const marked = membersOf(group).filter((i) => marks[i]);
    const [a, b] = [marked[0], marked.at(-1)];
    if (a === undefined || a === b && !marks[a].Axis) return "";
    const page = marks[a].Page - 1;
    const scaleBy = (axis) => Math.abs((values[a] - values[b]) / (along(marks[a], axis) - along(marks[b], axis))) / metresPerPoint;
    const stated = ["x", "y"].find((axis) => Math.abs(scaleBy(axis) / scales[page] - 1) < 0.02);
    const axis = marks[a].Axis || stated || (scaleBy("x") <= scaleBy("y") ? "x" : "y");
    scales[page] = marks[a].Scale || (stated || !values[a] ? scales[page] : scaleBy(axis));
    return axis;
  });
  const page = marks.find((mark) => mark)?.Page ?? Number(panel.dataset.page);
  const next = values.findIndex((value, i) => !value && !marks[i]);
  return { page, scales, marks, values, axes, next, was: [...values], typed: values.map((value, i) => value !== "" && !marks[i]), ends: null };
}

// resumed gives the state of the latest draft, with what another tab has saved since.
function resumed(now) {
  const [draft] = [panel.dataset.draft, sessionStorage.getItem(draftKey)].filter(Boolean).map((text) => JSON.parse(text)).sort((a, b) => b.at - a.at);
  if (String(draft?.lines) !== String(lines.map((line) => line.input.name))) return now;
  const kept = draft.state;
  lines.forEach(({ name }, i) => {
    if (kept.was[i] === now.was[i]) return;
    if (kept.values[i] === kept.was[i]) {
      for (const part of ["values", "marks", "typed"]) kept[part][i] = now[part][i];
    } else if (kept.values[i] !== now.was[i]) {
      byId("problem").append(` Another tab has saved line ${name} as ${now.was[i] || "a blank"}; saving here replaces that.`);
    }
  });
  return { ...kept, was: now.was };
}

const on = (target, event, edit) => target.addEventListener(event, () => change(edit));

drawing.addEventListener("click", (event) => {
  if (view.ariaBusy === "true" || !state.ends && (state.next < 0 || !state.scales[state.page - 1])) return;
  const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(drawing.getScreenCTM().inverse());
  const snapped = { x: snap(point, "x"), y: snap(point, "y") };
  const onInk = ["x", "y"].filter((axis) => snapped[axis] !== null);
  change(() => place({ Page: state.page, X: snapped.x ?? point.x, Y: snapped.y ?? point.y, on: onInk }));
  if (state.ends?.length === 2) byId("metres").focus();
});
on(byId("page"), "change", () => { [state.page, state.ends] = [Number(byId("page").value), null]; });
on(byId("scale"), "change", () => rescale(Number(byId("scale").value)));
on(byId("calibrate"), "click", () => { state.ends = state.ends ? null : []; });
on(byId("clear"), "click", () => {
  Object.assign(state, { marks: lines.map(() => null), values: lines.map(() => ""), typed: lines.map(() => false), axes: groups.map(() => ""), next: 0 });
});
on(byId("metres"), "change", () => {
  const metres = metresIn(byId("metres").value);
  if (state.ends?.length !== 2 || !(metres > 0)) return;
  const points = Math.hypot(state.ends[0].X - state.ends[1].X, state.ends[0].Y - state.ends[1].Y);
  rescale(points > 0 ? metres / (points * metresPerPoint) : 0);
  [state.ends, byId("metres").value] = [null, ""];
});
groups.forEach((group, i) => on(group.chooser, "change", () => {
  state.axes[i] = group.chooser.value;
  measureFrom(i);
  state.next = wanted().line ?? state.next;
}));
lines.forEach((line, i) => {
  on(line.row.querySelector("button"), "click", () => { [state.next, state.ends] = [i, null]; });
  // A figure is kept from its first digit, though it is not used until it is whole.
  line.input.addEventListener("input", () => keep({ ...state, values: state.values.with(i, line.input.value), typed: state.typed.with(i, true) }));
  on(line.input, "change", () => {
    const [text, metres] = [line.input.value.trim(), metresIn(line.input.value)];
    [state.values[i], state.typed[i]] = [Math.abs(metres) < 100 ? String(metres) : text, text !== ""];
    if (text === "") state.marks[i] = null;
    measureFrom(line.group);
    state.next = wanted().line ?? firstBlank(i);
  });
});
panel.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (Object.keys(wanted()).length > 0) {
    byId("problem").textContent = `Not saved yet. ${prompt()}`;
    return;
  }
  keep(state);
  await sending;
  sessionStorage.removeItem(draftKey);
  panel.submit();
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

byId("page").append(...sheets.map((each, i) => new Option(each.Title, i + 1)));
state = resumed(saved());
// Lines that the check found, and did not dare to use, have marks and no positions yet.
groups.forEach((_, group) => state.axes[group] && markedIn(group).some((i) => !state.values[i]) && measure(group));
show();
