import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Options as DocsOptions } from "@docusaurus/plugin-content-docs";
import type { Options as PresetOptions, ThemeConfig } from "@docusaurus/preset-classic";
import type { Config } from "@docusaurus/types";
import remarkMath from "remark-math";
import { bundling } from "./plugins/bundling.ts";
import { rehypeFormulas } from "./plugins/rehype-formulas.ts";
import { rehypeMathsPunctuation } from "./plugins/rehype-maths-punctuation.ts";
import { rehypeScrollable } from "./plugins/rehype-scrollable.ts";
import { remarkComponents } from "./plugins/remark-components.ts";
import { remarkFileLinks } from "./plugins/remark-file-links.ts";
import { remarkRepositoryLinks } from "./plugins/remark-repository-links.ts";
import { remarkStatements } from "./plugins/remark-statements.ts";
import { indexPossessives } from "./plugins/search-possessives.ts";
import { separateDisplayMaths } from "./plugins/display-maths.ts";
import { prismTheme } from "./src/css/code-colours.ts";

// `npm run build:site` sets these, and writes the course and the API reference to generated/ first.
const origin = process.env.SITE_ORIGIN;
const baseUrl = process.env.SITE_BASE_URL ?? "/";
const repository = process.env.REPOSITORY_URL;
const onBrokenLinks = process.env.SITE_IS_PARTIAL ? "warn" : "throw";

const searchPlugin = "@easyops-cn/docusaurus-search-local";
indexPossessives(searchPlugin);

const markdownPlugins = {
  beforeDefaultRemarkPlugins: [remarkRepositoryLinks, remarkFileLinks, remarkComponents, remarkStatements],
  remarkPlugins: [remarkMath],
  rehypePlugins: [rehypeMathsPunctuation, rehypeFormulas, rehypeScrollable],
};

const generatedDocs = (id: string, sidebarPath: string): [string, DocsOptions] => [
  "@docusaurus/plugin-content-docs",
  { id, path: `generated/${id}`, routeBasePath: id, sidebarPath, breadcrumbs: false, ...markdownPlugins },
];

// The front page quotes what the benchmarks last recorded.
const headlineFile = path.join(__dirname, "../packages/bench/results/headline.json");
const headline: unknown = existsSync(headlineFile)
  ? JSON.parse(readFileSync(headlineFile, "utf8"))
  : undefined;

export default {
  title: "cone-regression",
  tagline: "Exact least squares under linear inequalities.",
  favicon: "logo.svg",
  customFields: { headline },
  // Only canonical links and the sitemap hold the host, so the site works on any other too.
  url: origin || "http://localhost",
  baseUrl,
  baseUrlIssueBanner: false,
  // Each page is then a folder's index.html, which every static host can serve.
  trailingSlash: true,
  staticDirectories: ["static", "generated/static"],
  onBrokenLinks,
  onBrokenAnchors: onBrokenLinks,
  future: { faster: true, v4: { removeLegacyPostBuildHeadAttribute: true } },
  markdown: {
    // A .md file is CommonMark, so braces and angle brackets in it are never read as JSX.
    format: "detect",
    emoji: false,
    mdx1Compat: { comments: false, admonitions: false, headingIds: false },
    preprocessor: ({ fileContent }) => separateDisplayMaths(fileContent),
    hooks: { onBrokenMarkdownLinks: onBrokenLinks },
  },
  presets: [
    [
      "classic",
      {
        docs: { sidebarPath: "sidebars/manual.ts", breadcrumbs: false, ...markdownPlugins },
        blog: false,
        sitemap: origin ? {} : false,
        theme: {
          customCss: [
            "./node_modules/katex/dist/katex.min.css",
            "./src/css/site.css",
            "./src/css/scrolling.css",
          ],
        },
      } satisfies PresetOptions,
    ],
  ],
  plugins: [
    generatedDocs("course", "generated/course-sidebar.json"),
    generatedDocs("api", "generated/api/sidebar.json"),
    bundling,
  ],
  clientModules: ["./src/theme/typescript-grammar.ts"],
  themes: [
    [
      searchPlugin,
      {
        hashed: true,
        indexBlog: false,
        indexPages: true,
        docsRouteBasePath: ["docs", "course", "api"],
        docsDir: ["docs", "generated/course", "generated/api"],
        // Its headings are authors' names, which would come before the lessons on their methods.
        ignoreFiles: [/^docs\/bibliography/],
        ignoreCssSelectors: [".katex-mathml", "[data-unsearchable]"],
      },
    ],
  ],
  themeConfig: {
    colorMode: { respectPrefersColorScheme: true },
    navbar: {
      title: "cone-regression",
      logo: { src: "logo.svg", alt: "", width: 32, height: 32 },
      items: [
        { type: "docSidebar", docsPluginId: "course", sidebarId: "course", label: "Course" },
        { type: "docSidebar", sidebarId: "manual", label: "Manual" },
        { type: "docSidebar", docsPluginId: "api", sidebarId: "api", label: "API" },
        { to: "/playground/", label: "Playground" },
        ...(repository ? [{ href: repository, label: "Code" }] : []),
      ],
    },
    footer: {
      copyright: "MIT licence. The course follows “Fundamentals of cone regression” by Mariella Dimiccoli.",
    },
    prism: { theme: prismTheme, additionalLanguages: ["bash", "json", "r"] },
  } satisfies ThemeConfig,
} satisfies Config;
