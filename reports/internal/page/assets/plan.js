// The index passes its search, filters and order on in the address, so that the way back keeps them.
document.querySelector("nav a").search = location.search;

const request = document.getElementById("request");
document.getElementById("copy")?.addEventListener("click", async () => {
  const said = document.getElementById("copied");
  try {
    await navigator.clipboard.writeText(request.innerText);
    said.textContent = "Copied.";
  } catch {
    getSelection().selectAllChildren(request);
    said.textContent = "Selected: press Ctrl+C.";
  }
});
document.getElementById("print")?.addEventListener("click", () => {
  document.body.classList.add("letter-only");
  print();
});
addEventListener("afterprint", () => document.body.classList.remove("letter-only"));

function showWorking(link) {
  const row = link.closest("tr, .finding");
  const open = link.ariaExpanded !== "true";
  link.ariaExpanded = open;
  if (!open) return row.nextElementSibling.remove();
  let box = document.createElement(row.tagName);
  row.after(box);
  if (row.cells) (box = box.insertCell()).colSpan = row.cells.length;
  box.className = "steps";
  box.append(...document.getElementById(link.hash.slice(1)).cloneNode(true).children);
}

function enlarge(picture) {
  const box = document.body.appendChild(document.createElement("dialog"));
  box.className = picture.parentNode.className;
  box.title = "Click, or press Esc, to close";
  box.append(picture.cloneNode(true));
  box.addEventListener("click", () => box.close());
  box.addEventListener("close", () => box.remove());
  box.showModal();
}

addEventListener("click", (event) => {
  const link = event.target.closest("a.working");
  const picture = event.target.closest("main :is(.excerpt, .drawing>div)");
  if (link) {
    event.preventDefault();
    showWorking(link);
  } else if (picture) {
    enlarge(picture.matches(".excerpt") ? picture.firstChild : picture);
  }
});
