import { checkFigure, type Figure } from "../figure.js";
import { files } from "./files.js";

const REASONS: Record<string, string> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "part of its path is a file, not a folder",
  EISDIR: "a folder has that name",
  EACCES: "there is no permission to write there",
  EPERM: "there is no permission to write there",
  EROFS: "that disk is read-only",
};

/**
 * Write a figure as one HTML file that opens offline, and that offers the figure as SVG and PNG.
 * It replaces a file of that name.
 */
export async function saveFigure(figure: Figure, file: string): Promise<void> {
  checkFigure(figure, "saveFigure");
  if (typeof file !== "string" || !/\.html?$/i.test(file)) {
    const advice = /\.(svg|png|pdf|jpe?g|eps)$/i.test(String(file))
      ? " For a picture, open that page and press Download SVG or Download PNG."
      : "";
    throw new RangeError(
      `saveFigure needs a file name that ends in .html, and was given ${JSON.stringify(file)}.${advice}`,
    );
  }
  const disk = files();
  if (!disk)
    throw new Error("saveFigure writes a file, which a browser cannot do. Run it in Node or JupyterLab.");
  try {
    disk.write(figure, file);
  } catch (cause) {
    const { code = "", message } = cause as Error & { code?: string };
    throw new Error(`The figure cannot be saved as "${file}": ${REASONS[code] ?? message}.`, { cause });
  }
}
