/** The top of the course's front page. */
export const introductionFile = "notebooks/README.md";

/** "notebooks/1-geometry/02-polar-cones.ipynb" is "geometry/polar-cones": the numbers only give the order. */
export function courseId(file: string): string {
  return file.replace(/^notebooks\/|\.ipynb$/g, "").replace(/(^|\/)\d+[a-z]?-/g, "$1");
}

/** The address of the page made from a file, given from the root of the checkout, if there is one. */
export function routeOf(file: string): string | undefined {
  if (file === introductionFile) return "/course/";
  if (/^notebooks\/.*\.ipynb$/.test(file)) return `/course/${courseId(file)}/`;
  const page = /^docs-site\/docs\/(.*)\.mdx?$/.exec(file)?.[1];
  return page && `/docs/${page}/`;
}
