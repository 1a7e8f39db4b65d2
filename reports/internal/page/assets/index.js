const table = document.getElementById("plans");
const filters = document.getElementById("filters");
const [count, more] = document.getElementById("more").children;
const headings = [...table.querySelectorAll("th button")];
const step = Number(table.dataset.step);
// Accents and macrons are set aside, so that "otaki" finds "Ōtaki".
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const plans = [...table.tBodies[0].rows].map((row, rank) => ({
  row,
  text: plain(row.textContent + " " + row.dataset.rules),
  rules: row.dataset.rules.split("|"),
  keys: [rank, row.cells[1].textContent, row.dataset.verdict, row.dataset.margin ? Number(row.dataset.margin) : null, row.cells[4].textContent],
}));
const collator = new Intl.Collator(undefined, { numeric: true });
const fields = ["verdict", "rule", "search"];
// order is the number of the column, from 1, that the plans are sorted by. It is negative for a descending order.
let order = 0, limit = step;

function compare({ keys: a }, { keys: b }) {
  const column = Math.max(0, Math.abs(order) - 1);
  const [x, y] = [a[column], b[column]];
  // A plan with no margin goes last, whichever way the column is sorted.
  if (x === null || y === null) return (x === null) - (y === null) || a[0] - b[0];
  return (order < 0 ? -1 : 1) * (typeof x === "string" ? collator.compare(x, y) : x - y) || a[0] - b[0];
}

function show(most = limit) {
  const { verdict, rule, search } = filters.elements;
  const words = plain(search.value).split(/\s+/);
  const matching = plans.filter((plan) =>
    (!verdict.value || plan.row.dataset.verdict === verdict.value) &&
    (!rule.value || plan.rules.includes(rule.value)) &&
    words.every((word) => plan.text.includes(word))).sort(compare);
  const shown = document.createElement("tbody");
  for (const { row } of matching.slice(0, most)) {
    row.hidden = false;
    for (const link of row.cells[1].querySelectorAll("a")) link.search = address();
    shown.append(row);
  }
  table.tBodies[0].replaceWith(shown);
  headings.forEach((button, i) => {
    button.parentNode.ariaSort = Math.abs(order) === i + 1 ? (order > 0 ? "ascending" : "descending") : null;
  });
  count.textContent = `Showing ${shown.rows.length} of ${matching.length}` + (matching.length < plans.length ? ` that match, out of ${plans.length}.` : ".");
  more.hidden = matching.length <= most;
}

// The address holds all that has been chosen, so that Back, reloading and a bookmark bring it back.
function address() {
  const chosen = [...fields.map((name) => [name, filters.elements[name].value]), ["order", order], ["rows", limit > step && limit]];
  return new URLSearchParams(chosen.filter(([, value]) => value)).toString();
}

function choose() {
  show();
  const here = new URL(location);
  here.search = address();
  history.replaceState(null, "", here);
}

function restore() {
  const chosen = new URLSearchParams(location.search);
  for (const name of fields) filters.elements[name].value = chosen.get(name) ?? "";
  // The rule in an old address may be one that every plan now passes.
  if (filters.elements.rule.selectedIndex < 0) filters.elements.rule.value = "";
  order = headings[Math.abs(chosen.get("order")) - 1] ? Number(chosen.get("order")) : 0;
  limit = Math.max(step, Number(chosen.get("rows")) || 0);
  show();
}

headings.forEach((button, i) => button.addEventListener("click", () => { order = order === i + 1 ? -order : i + 1; choose(); }));
filters.addEventListener("input", () => { limit = step; choose(); });
filters.addEventListener("submit", (event) => event.preventDefault());
more.addEventListener("click", () => { limit *= 3; choose(); });
addEventListener("beforeprint", () => show(Infinity));
addEventListener("afterprint", () => show());
addEventListener("pageshow", restore);
