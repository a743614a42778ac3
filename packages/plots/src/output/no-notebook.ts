// What `show` does where no notebook takes the figure.
import type { Figure } from "../figure.js";
import { render } from "../page/render.js";
import { type Files, files } from "../standalone/files.js";

function writeAndPrintPath(figure: Figure, disk: Files): void {
  try {
    const file = disk.temporaryName();
    disk.write(figure, file);
    console.log(file);
  } catch (error) {
    // A program's results matter more than its picture, so it carries on.
    console.warn(`The figure could not be written to a temporary folder. ${String(error)}`);
  }
}

function appendToPage(figure: Figure): void {
  // Added at once, so that figures stand in the order in which they were shown.
  const place = (document.body ?? document.documentElement).appendChild(document.createElement("div"));
  render(figure, place).catch((error: unknown) => {
    place.textContent = `This figure could not be drawn. ${String(error)}`;
  });
}

export function showWithoutNotebook(figure: Figure): void {
  const disk = files();
  if (!disk && typeof document !== "undefined") return appendToPage(figure);
  if (disk) writeAndPrintPath(figure, disk);
  else console.log("[figure]");
  if (figure.layout.meta.caption !== undefined) console.log(figure.layout.meta.caption);
}
