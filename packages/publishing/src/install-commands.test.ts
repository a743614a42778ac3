import { expect, test } from "vitest";
import { installCommands } from "./install-commands.ts";

const install = "npm install ./cone-regression.tgz ./cone-regression-data.tgz ./cone-regression-plots.tgz";

test.each(["https://example.org/b", "https://example.org/b/", "https://example.org/b/?from=mail#top"])(
  "the files of a site at %s are fetched from under its path",
  (address) => {
    expect(installCommands(address, [])).toEqual([
      "curl -fsSLO https://example.org/b/packages/cone-regression.tgz",
      "curl -fsSLO https://example.org/b/packages/cone-regression-data.tgz",
      "curl -fsSLO https://example.org/b/packages/cone-regression-plots.tgz",
      install,
    ]);
  },
);

test("with no site, the files are packed from a clone, and a range of versions is quoted", () => {
  expect(installCommands(undefined, ["tsx", "mathjs@>=15"])).toEqual([
    "npm run pack --prefix /path/to/the/clone -- .",
    `${install} tsx "mathjs@>=15"`,
  ]);
});

test.each(["", "/b/", "example.org"])('the address "%s" is refused', (address) => {
  expect(() => installCommands(address, [])).toThrow(/must start with http/);
});
