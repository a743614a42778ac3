import { inRoot } from "../bootstrap/paths.js";
import { CommandError, run } from "../bootstrap/process.js";
import { readArguments, startsNoServer } from "../lab/arguments.ts";
import { updateCopy } from "../lab/course-copy.ts";
import { news } from "../lab/news.ts";
import { checkTarget, choosePlace, inCopy, within } from "../lab/place.ts";
import { publishedFiles } from "../lab/published.ts";
import { labSettings, removeOldSettings, tabsFolder } from "../lab/settings.ts";
import { ensureJupyter } from "../setup/jupyter.ts";
import { ensureBuilt } from "../setup/libraries.ts";

const usage = `Usage: npm start -- [FOLDER | NOTEBOOK] [--edit-course] [OPTION…]
  (nothing)       open your own copy of the course, in my-course/
  FOLDER          open a folder of your own, anywhere
  NOTEBOOK        open that notebook
  --edit-course   open the course itself, to write lessons; they are saved without outputs
Any other option goes to JupyterLab, whose own help follows.
`;

/** The tracked lessons in a folder. Saved with their outputs, they would block `git pull`. */
function lessonsIn(folder: string): string[] {
  const files = [...publishedFiles(inRoot()).keys()].map((file) => inRoot(file));
  return files.filter((file) => file.endsWith(".ipynb") && within(folder, file));
}

/** Opens JupyterLab on the reader's copy of the course, on a folder of their own, or on the course itself. */
export async function start(args: string[]): Promise<void> {
  // npm runs its scripts in the root, but a path is meant from where the user typed it.
  const typedIn = process.env.INIT_CWD ?? process.cwd();
  if (startsNoServer(args, typedIn)) {
    if (args.some((arg) => /^(-h|--help)/.test(arg))) console.log(usage);
    const { python, env } = await ensureJupyter();
    await run(python, ["-m", "jupyterlab", ...args], { env });
    return;
  }
  const request = readArguments(args, typedIn);
  const folders = { checkout: inRoot(), copy: inRoot(process.env.CONE_REGRESSION_COURSE || "my-course") };
  if (/^$|^(notebooks|docs-site)(\/|$)/.test(within(folders.checkout, folders.copy) ?? "outside")) {
    throw new CommandError("CONE_REGRESSION_COURSE names the course itself. Give it a folder for your copy.");
  }
  checkTarget(request, folders);
  const { python, env } = await ensureJupyter();
  await ensureBuilt();

  if (inCopy(request, folders) !== undefined)
    for (const line of news(updateCopy(folders))) console.error(line);
  const place = choosePlace(request, folders);
  const lessons = request.editCourse ? [inRoot("notebooks")] : lessonsIn(place.folder);
  if (lessons.length > 0)
    console.error(`The lessons in ${inRoot("notebooks")} are saved without their outputs.`);

  removeOldSettings();
  const settings = JSON.stringify(labSettings(place, lessons));
  // A folder that was typed overrides even the user's configuration file.
  const typedFolder = request.target ? [`--notebook-dir=${place.folder}`] : [];
  const options = [...typedFolder, ...request.forJupyter];
  // Ctrl+C reaches JupyterLab too, which asks before it shuts down: wait for it.
  process.on("SIGINT", () => {});
  await run(python, [inRoot("packages/workbench/python/lab.py"), settings, ...options], {
    env: { ...env, JUPYTERLAB_WORKSPACES_DIR: tabsFolder(place.folder, place.folder === folders.copy) },
  });
}
