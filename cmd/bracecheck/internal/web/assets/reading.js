const [panel, cells] = ["panel", "cells"].map((id) => document.getElementById(id));
const placeKey = `${location.pathname} reading`;

// Each change sends the form, so the page remembers where its user was.
addEventListener("pagehide", () => sessionStorage.setItem(placeKey, JSON.stringify({
  scrolls: [panel, cells].map((part) => [part.scrollLeft, part.scrollTop]),
  focus: document.activeElement.name,
  office: [panel.elements.name?.value, panel.elements.office?.checked],
})));
const place = JSON.parse(sessionStorage.getItem(placeKey));
if (place && panel.elements.name) {
  const focus = panel.elements[place.focus];
  focus?.closest?.("details")?.setAttribute("open", "");
  focus?.focus?.();
  [panel, cells].forEach((part, i) => part.scrollTo(...place.scrolls[i]));
  panel.elements.name.value = place.office[0];
  if (panel.elements.office) panel.elements.office.checked = place.office[1];
}

// The arrow keys change a closed list at each step, so a change waits a moment for the next.
let pending;
panel.addEventListener("change", ({ target }) => {
  clearTimeout(pending);
  if (target.closest(".meaning")) pending = setTimeout(() => panel.submit(), 400);
});
panel.addEventListener("submit", () => clearTimeout(pending));

cells.addEventListener("click", ({ target }) => {
  const { text, box } = target.closest("[data-text]")?.dataset ?? {};
  if (!text) return;
  const control = document.getElementById(box || "text");
  document.getElementById("text").value = text;
  control.scrollIntoView({ block: "center" });
  control.focus();
});
