import { CommandError } from "../bootstrap/process.js";

export interface Manifest {
  name: string;
  version: string;
  files: string[];
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional: boolean }>;
}

/**
 * A package's manifest as its tarball holds it. `packed` are the manifests of all that is packed with it.
 *
 * A dependency on one of those becomes an optional peer, so it is the copy that the user installed. Anything
 * stronger would fetch that name from the registry, where it is not ours.
 */
export function packedManifest(manifest: Manifest, packed: Manifest[]): Manifest {
  const result = { ...manifest, dependencies: {} as Record<string, string> };
  delete result.devDependencies;
  for (const [name, range] of Object.entries(manifest.dependencies ?? {})) {
    const sibling = packed.find((other) => other.name === name);
    if (sibling) {
      result.peerDependencies = { ...result.peerDependencies, [name]: `^${sibling.version}` };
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
