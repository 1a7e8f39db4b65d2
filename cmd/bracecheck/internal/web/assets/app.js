const form = document.getElementById("upload");
const problem = document.getElementById("problem");
const sending = document.getElementById("sending");

function say(text) {
  sending.hidden = true;
  problem.textContent = text;
}

// A zip of bracecheck's own reports is taken whatever its size. Its first file is the list of them.
async function sizeThatCounts([path, file]) {
  return /\.zip$/i.test(path) && await file.slice(30, 47).text() === ".bracecheck-check" ? 0 : file.size;
}

// Each of the files is a pair: its path, and itself.
async function send(files) {
  const limit = Number(form.dataset.limitMb);
  if (files.length === 0) return say("Choose some files first.");
  const sizes = await Promise.all(files.map(sizeThatCounts));
  if (sizes.reduce((sum, size) => sum + size) > limit * 2 ** 20) return say(`That is more than the limit of ${limit} MB at a time. Send fewer files.`);
  const data = new FormData();
  for (const [name, value] of new FormData(form)) if (name !== "files") data.append(name, value);
  for (const [path, file] of files) data.append("files", file, path);
  const request = new XMLHttpRequest();
  request.open("POST", form.action);
  request.responseType = "document";
  request.upload.onprogress = ({ loaded, total }) => { sending.querySelector("progress").value = loaded / total; };
  request.onerror = () => say("The files could not be sent. Check that bracecheck is still running, and that they have not been moved.");
  request.onload = () => {
    if (request.status >= 400) return say(request.response?.getElementById("problem")?.textContent ?? "The files were refused.");
    sending.hidden = true;
    location.assign(request.responseURL);
  };
  say("");
  sending.hidden = false;
  request.send(data);
}

async function gather(entry) {
  if (entry.isFile) return [[entry.fullPath, await new Promise((resolve, reject) => entry.file(resolve, reject))]];
  const reader = entry.createReader();
  let files = [];
  // A reader gives a folder's entries a hundred at a time.
  for (let some; (some = await new Promise((resolve, reject) => reader.readEntries(resolve, reject))).length > 0;) {
    files = files.concat(...await Promise.all(some.map(gather)));
  }
  return files;
}

// An application has a few documents of different kinds, and a PDF among them. A batch has many, named alike.
function isApplication(paths) {
  const names = paths.filter((path) => /\.(pdf|xls[xm]|[ct]sv)$/i.test(path)).map((path) => path.split("/").at(-1).toLowerCase());
  const pdfs = names.filter((name) => name.endsWith(".pdf"));
  const kinds = new Set(names.map((name) => name.replace(/[\d\W_]+/g, "")));
  return pdfs.length > 0 && names.length - pdfs.length <= 3 && names.length <= 40 && kinds.size > Math.max(1, names.length / 2);
}

// suggest offers the ways to take some files, and reports whether there is a choice to make.
function suggest(files) {
  const paths = files.map(([path]) => path.replace(/^\//, ""));
  const ways = document.getElementById("ways");
  if (!ways) return false;
  const tops = (some) => Map.groupBy(some, (path) => path.split("/")[0]);
  const wrapped = tops(paths).size === 1 && paths[0].includes("/");
  const parts = [...tops(paths.map((path) => (wrapped ? path.slice(path.indexOf("/") + 1) : path))).values()];
  const several = parts.filter(isApplication).length > Math.max(1, parts.length / 2);
  const way = several ? "applications" : wrapped && isApplication(paths) ? "application" : "";
  for (const box of form.elements.as) box.parentNode.classList.toggle("suggested", box.checked = box.value === way);
  ways.hidden = paths.length < 2 || !paths.some((path) => /\.(pdf|zip)$/i.test(path));
  ways.firstChild.textContent = `How should these ${paths.length} files be taken?`;
  return !ways.hidden && paths.some((path) => path.includes("/"));
}

const chosen = () => [...form.querySelectorAll("[type=file]")].flatMap((input) => [...input.files]).map((file) => [file.webkitRelativePath || file.name, file]);
// A dropped folder waits here until the way to take it has been confirmed.
let waiting = null;

form.addEventListener("change", (event) => {
  if (event.target.type !== "file") return;
  waiting = null;
  suggest(chosen());
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  send(waiting ?? chosen());
});

addEventListener("dragover", (event) => { event.preventDefault(); form.classList.add("over"); });
addEventListener("dragleave", () => form.classList.remove("over"));
addEventListener("drop", async (event) => {
  event.preventDefault();
  form.classList.remove("over");
  const dropped = [...event.dataTransfer.items].filter((item) => item.kind === "file").map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry ? gather(entry) : [[item.getAsFile().name, item.getAsFile()]];
  });
  try {
    waiting = (await Promise.all(dropped)).flat();
    if (suggest(waiting)) document.getElementById("check").focus();
    else send(waiting);
  } catch (error) {
    say(`Something that was dropped could not be read: ${error.message}`);
  }
});
