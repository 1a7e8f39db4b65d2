const table = document.getElementById("plans");
const filters = document.getElementById("filters");
const [count, more] = document.getElementById("more").children;
const step = Number(table.dataset.step);
const plans = [...table.tBodies[0].rows].map((row, rank) => ({
  row,
  text: row.textContent.toLowerCase(),
  rules: row.dataset.rules.split("|"),
  keys: [rank, row.cells[1].textContent, row.dataset.verdict, row.dataset.margin ? Number(row.dataset.margin) : null, row.cells[4].textContent],
}));
let limit = step;

function show() {
  const { verdict, rule, search } = filters.elements;
  const words = search.value.toLowerCase().split(/\s+/);
  const matching = plans.filter((plan) =>
    (!verdict.value || plan.row.dataset.verdict === verdict.value) &&
    (!rule.value || plan.rules.includes(rule.value)) &&
    words.every((word) => plan.text.includes(word)));
  const shown = document.createElement("tbody");
  for (const { row } of matching.slice(0, limit)) {
    row.hidden = false;
    shown.append(row);
  }
  table.tBodies[0].replaceWith(shown);
  count.textContent = `Showing ${shown.rows.length} of ${matching.length}` + (matching.length < plans.length ? ` that match, out of ${plans.length}.` : ".");
  more.hidden = matching.length <= limit;
}

const collator = new Intl.Collator(undefined, { numeric: true });
table.querySelectorAll("th button").forEach((button, column) => button.addEventListener("click", () => {
  const sign = button.parentNode.ariaSort === "ascending" ? -1 : 1;
  table.querySelectorAll("th").forEach((heading) => heading.removeAttribute("aria-sort"));
  button.parentNode.ariaSort = sign > 0 ? "ascending" : "descending";
  plans.sort(({ keys: a }, { keys: b }) => {
    const [x, y] = [a[column], b[column]];
    // A plan with no margin goes last, whichever way the column is sorted.
    if (x === null || y === null) return (x === null) - (y === null);
    return sign * (typeof x === "string" ? collator.compare(x, y) : x - y);
  });
  show();
}));

filters.addEventListener("input", () => { limit = step; show(); });
filters.addEventListener("submit", (event) => event.preventDefault());
more.addEventListener("click", () => { limit *= 3; show(); });
addEventListener("beforeprint", () => { limit = Infinity; show(); });
addEventListener("pageshow", show);
