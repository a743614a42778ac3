/** What a browser's bundle has in place of files.ts, whose text would give away the path that it was built in. */
export const files = (): undefined => undefined;
