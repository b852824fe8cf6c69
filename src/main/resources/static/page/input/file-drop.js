// Takes a file from the file dialog, or from a drop anywhere on the page.
import { byId } from "../dom.js";

export function onFile(listener) {
  const input = byId("file");
  byId("choose-file").onclick = () => input.click();
  input.onchange = () => {
    const [file] = input.files;
    // Else the same file, saved again, would not count as a change.
    input.value = "";
    if (file) listener(file);
  };

  const carriesFiles = (event) => event.dataTransfer.types.includes("Files");
  addEventListener("dragover", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dragging");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dragging"));
  addEventListener("drop", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove("dragging");
    const [file] = event.dataTransfer.files;
    if (file) listener(file);
  });
}
