// The kernel's build puts this module in place of tslab's compiler. To import CommonJS, Node first scans it for the
// names of its exports, which here takes as long as loading it.
import { createRequire } from "node:module";

export default createRequire(import.meta.url)("@tslab/typescript-for-tslab");
