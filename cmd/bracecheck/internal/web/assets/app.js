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

form.addEventListener("submit", (event) => {
  event.preventDefault();
  send([...form.querySelectorAll("[type=file]")].flatMap((input) => [...input.files]).map((file) => [file.webkitRelativePath || file.name, file]));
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
    send((await Promise.all(dropped)).flat());
  } catch (error) {
    say(`Something that was dropped could not be read: ${error.message}`);
  }
});
