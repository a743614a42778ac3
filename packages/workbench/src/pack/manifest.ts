import { CommandError } from "../bootstrap/process.js";

export interface Manifest {
  name: string;
  files: string[];
  exports?: Record<string, unknown>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional: boolean }>;
}

/**
 * A package's manifest as its tarball holds it. `packed` names all that is packed with it.
 *
 * A dependency on one of those must be the copy that the user installed, never the registry's package of that name,
 * which is not ours. So it is named only in `peerDependenciesMeta`: pnpm and Yarn link it from there, and npm puts
 * it in reach anyway. npm looks up even an optional entry of `peerDependencies`.
 */
export function packedManifest(manifest: Manifest, packed: string[]): Manifest {
  const result = { ...manifest, dependencies: {} as Record<string, string> };
  delete result.devDependencies;
  // The helpers of a package's tests lie in its source, which is not packed.
  if (result.exports) {
    result.exports = { ...result.exports };
    delete result.exports["./testing"];
  }
  for (const [name, range] of Object.entries(manifest.dependencies ?? {})) {
    if (packed.includes(name)) {
      result.peerDependenciesMeta = { ...result.peerDependenciesMeta, [name]: { optional: true } };
    } else if (range.startsWith("workspace:")) {
      throw new CommandError(
        `${manifest.name} cannot be packed: it depends on ${name}, which is not packed.`,
      );
    } else {
      result.dependencies[name] = range;
    }
  }
  return result;
}
