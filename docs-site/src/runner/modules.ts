/** The packages that notebooks/package.json gives a notebook, each fetched when a cell first imports it. */
export const modules: Record<string, () => Promise<object>> = {
  "cone-regression": () => import("cone-regression"),
  "@cone-regression/data": () => import("@cone-regression/data"),
  "@cone-regression/plots": () => import("@cone-regression/plots"),
  mathjs: () => import("mathjs"),
  "ml-matrix": () => import("ml-matrix"),
};

export async function load(name: string): Promise<object> {
  if (Object.hasOwn(modules, name)) return modules[name]();
  throw new Error(`Cannot import "${name}" here. The packages are ${Object.keys(modules).join(", ")}.`);
}
