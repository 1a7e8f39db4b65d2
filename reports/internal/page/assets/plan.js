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
