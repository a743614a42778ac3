import { expect, test } from "vitest";
import { repositoryAddress, siteAddress } from "./address.ts";

const origin = "https://example.org";

test.each([
  [undefined, "", { baseUrl: "/" }],
  ["b", "", { baseUrl: "/b/" }],
  [undefined, origin, { origin, baseUrl: "/" }],
  ["/b/", `${origin}/`, { origin, baseUrl: "/b/" }],
  [undefined, `${origin}/a/b`, { origin, baseUrl: "/a/b/" }],
  ["/a/b", `${origin}/a/b/`, { origin, baseUrl: "/a/b/" }],
])("--base-url %s with SITE_URL=%s", (baseUrl, siteUrl, address) => {
  expect(siteAddress(baseUrl, siteUrl)).toEqual(address);
});

test.each([
  ["/b/", `${origin}/a/`, "SITE_URL has the path /a/, but --base-url is /b/"],
  [undefined, "example.org", "SITE_URL must be an address"],
  [undefined, "https://", "SITE_URL must be an address"],
  [undefined, `${origin}/?page=1`, "SITE_URL must end with its path"],
  [`${origin}/b/`, "", "The base URL must be a path"],
])("--base-url %s with SITE_URL=%s is refused", (baseUrl, siteUrl, message) => {
  expect(() => siteAddress(baseUrl, siteUrl)).toThrow(message);
});

test("the repository's address must be one that a reader can open, and that is safe to publish", () => {
  expect(repositoryAddress("")).toBeUndefined();
  expect(repositoryAddress(`${origin}/code`)).toBe(`${origin}/code`);
  expect(() => repositoryAddress("git@example.org:code.git")).toThrow("REPOSITORY_URL must be an address");
  expect(() => repositoryAddress("https://me:secret@example.org/code")).toThrow(/^(?!.*secret).*password/);
});
