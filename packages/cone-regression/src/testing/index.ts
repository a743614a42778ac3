// "cone-regression/testing": what the tests against outside references need from within. It is not packed.
export { betaTail, studentCriticalValue } from "../numeric/distributions.js";
export { normalGenerator } from "../numeric/random.js";
export { relativeError } from "./enumerate.js";
export { wideFit } from "./wide-fit.js";
