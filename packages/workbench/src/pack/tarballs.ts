import { copyFileSync, cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { tarballs } from "@cone-regression/publishing/install-commands.ts";
import { inCache, inRoot } from "../bootstrap/paths.js";
import { npm } from "../bootstrap/process.js";
import { readJson, write } from "../files.ts";
import { libraries, type Library, libraryNames } from "../setup/libraries.ts";
import { packedManifest } from "./manifest.ts";

/** Packs a copy, since the workspace needs its own manifest as it is. */
async function packOne(library: Library, copy: string, tarball: string): Promise<void> {
  const manifest = packedManifest(readJson(inRoot(libraries[library], "package.json")), libraryNames);
  write(path.join(copy, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
  copyFileSync(inRoot("LICENSE"), path.join(copy, "LICENSE"));
  for (const file of [...manifest.files, "README.md"]) {
    const source = inRoot(libraries[library], file);
    if (existsSync(source)) cpSync(source, path.join(copy, file), { recursive: true });
  }
  await npm(["pack", "--pack-destination", copy, "--cache", inCache("npm")], { cwd: copy, quiet: true });
  const [packed] = readdirSync(copy).filter((file) => file.endsWith(".tgz"));
  copyFileSync(path.join(copy, packed), tarball);
}

/** Writes the tarballs of the libraries, as last built, to a folder. Whatever else it holds is left alone. */
export async function writeTarballs(folder: string): Promise<void> {
  for (const needed of [folder, inCache()]) mkdirSync(needed, { recursive: true });
  const scratch = mkdtempSync(inCache("pack-"));
  try {
    for (const library of libraryNames) {
      const file = tarballs[library];
      await packOne(library, path.join(scratch, path.parse(file).name), path.join(folder, file));
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
