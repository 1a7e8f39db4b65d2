document.getElementById("copy")?.addEventListener("click", async () => {
  const list = document.getElementById("request");
  const said = document.getElementById("copied");
  // A browser leaves a list's numbers out of what it copies.
  const text = [...list.children].map((item, i) => `${i + 1}. ${item.textContent}`).join("\n\n");
  try {
    await navigator.clipboard.writeText(text);
    said.textContent = "Copied.";
  } catch {
    getSelection().selectAllChildren(list);
    said.textContent = "Selected: press Ctrl+C.";
  }
});

// A step is printed once, under its formula. These put a figure's steps together again where it is asked about.
function show(box, number) {
  const [formula, use] = number.split(".");
  const [heading, uses] = document.getElementById("steps").children[formula - 1].children;
  const step = uses.children[use - 1];
  const line = box.appendChild(heading.cloneNode(true));
  // A rule is named only at the first of its cases.
  for (let at = heading.parentNode; line.querySelector("b[class]:not(:has(small))"); at = at.previousElementSibling) {
    const named = at.querySelector("b small")?.parentNode;
    if (named) line.firstChild.append(named.firstChild.data.replace(/^[^:]*/, ""), named.lastChild.cloneNode(true));
  }
  // A use that is only a list of figures gives those for the letters in its formula's pattern.
  const text = step.firstChild.textContent, pattern = line.querySelector("span");
  if (pattern && /^[-\d., ]+$/.test(text)) {
    pattern.lastChild.remove();
    for (const v of pattern.querySelectorAll("var")) v.replaceWith(text.split(", ")[parseInt(v.textContent, 36) - 10]);
  } else {
    pattern?.remove();
    line.append(text);
  }
  for (const under of numbersIn(step.querySelector("i"))) show(box, under);
}
const numbersIn = (node) => node?.textContent.trim().split(" ") ?? [];

addEventListener("click", (event) => {
  const link = event.target.closest("td:last-child>a, small>span>a");
  if (!link) return;
  event.preventDefault();
  const row = link.closest("tr, .finding");
  const open = link.ariaExpanded !== "true";
  link.ariaExpanded = open;
  if (!open) return row.nextElementSibling.remove();
  let box = document.createElement(row.tagName);
  row.after(box);
  if (row.cells) (box = box.insertCell()).colSpan = row.cells.length;
  box.className = "steps";
  for (const number of numbersIn(link.parentNode)) show(box, number);
});
