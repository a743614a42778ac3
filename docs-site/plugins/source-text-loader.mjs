/** Makes a module whose default export is the file's text, as Vite does for an import that ends in `?raw`. */
export default (source) => `export default ${JSON.stringify(source)};`;
