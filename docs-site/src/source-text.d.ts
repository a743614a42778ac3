/** A file's text. plugins/bundling.ts provides it in the site, and Vite in the tests. */
declare module "*?raw" {
  const text: string;
  export default text;
}
