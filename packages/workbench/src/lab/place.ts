import { accessSync, constants, existsSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { CommandError } from "../bootstrap/process.js";
import type { StartArguments } from "./arguments.ts";

export interface Folders {
  checkout: string;
  /** The reader's copy of the course. */
  copy: string;
}

export interface Place {
  /** The top of JupyterLab's file browser. */
  folder: string;
  /** What to open first, from that folder and with forward slashes. It may be empty. */
  first: string;
}

const quickstart = "notebooks/quickstart.ipynb";

const real = (file: string): string => (existsSync(file) ? realpathSync(file) : file);

/** The way from a folder down to a file, or nothing if the file lies outside it. */
export function within(folder: string, file: string): string | undefined {
  const way = path.relative(real(folder), real(file));
  const steps = way.split(path.sep);
  return steps[0] === ".." || path.isAbsolute(way) ? undefined : steps.join("/");
}

/** Refuses what cannot be opened, before anything is installed. */
export function checkTarget({ target, editCourse }: StartArguments, { checkout, copy }: Folders): void {
  // The first start makes the copy.
  if (!target || (target === copy && !editCourse)) return;
  try {
    accessSync(target, constants.R_OK);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new CommandError(
      code === "ENOENT" || code === "ENOTDIR"
        ? `There is no folder or file ${target}. Check the spelling, or make the folder first.`
        : `${target} cannot be opened: ${message}`,
    );
  }
  if (editCourse && within(checkout, target) === undefined) {
    throw new CommandError(`--edit-course opens the course, and ${target} is not part of it. Leave one out.`);
  }
}

/** What the arguments name in the reader's copy, if anything. A lesson of the checkout stands for the reader's. */
export function inCopy(
  { target, editCourse }: StartArguments,
  { checkout, copy }: Folders,
): string | undefined {
  if (editCourse) return undefined;
  if (!target) return quickstart;
  const tracked = within(checkout, target);
  return tracked?.split("/")[0] === "notebooks" ? tracked : within(copy, target);
}

/** Where JupyterLab opens, once the reader's copy has been brought up to date. */
export function choosePlace(request: StartArguments, folders: Folders): Place {
  const { target, editCourse } = request;
  const first = inCopy(request, folders);
  if (first !== undefined && existsSync(path.join(folders.copy, first)))
    return { folder: folders.copy, first };
  if (!target) return { folder: folders.checkout, first: quickstart };
  if (editCourse) return { folder: folders.checkout, first: within(folders.checkout, target) ?? "" };
  if (statSync(target).isDirectory()) return { folder: target, first: "" };
  return { folder: path.dirname(target), first: path.basename(target) };
}
