import path from "node:path";
import { Application, RendererEvent, type TypeDocOptions } from "typedoc";
import { load, type PluginOptions } from "typedoc-plugin-markdown";
import { CommandError } from "../bootstrap/process.js";
import { write } from "../files.ts";
import { sidebarOf, TopicRouter, TopicTheme } from "./api-pages.ts";

/** Writes the pages and their sidebar, from the doc comments of each library's index.ts and its exports. */
export async function writeApiReference(entryPoints: string[], out: string): Promise<void> {
  const options: TypeDocOptions & PluginOptions = {
    name: "API reference",
    // TypeDoc reads these as glob patterns, which have forward slashes on every system.
    entryPoints: entryPoints.map((file) => file.replaceAll("\\", "/")),
    sortEntryPoints: false,
    alwaysCreateEntryPointModule: true,
    plugin: [load],
    router: "topics",
    theme: "topics",
    out,
    publicPath: "/api/",
    readme: "none",
    logLevel: "Warn",
    skipErrorChecking: true,
    disableSources: true,
    excludeExternals: true,
    excludeInternal: true,
    excludeProtected: true,
    sort: ["alphabetical"],
    notRenderedTags: ["@category"],
    useCodeBlocks: true,
    expandParameters: true,
    parametersFormat: "table",
    tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true },
  };
  const application = await Application.bootstrapWithPlugins(options, []);
  const { renderer } = application;
  renderer.defineRouter("topics", TopicRouter);
  renderer.defineTheme("topics", TopicTheme);
  renderer.on(RendererEvent.END, ({ project }) =>
    write(path.join(out, "sidebar.json"), JSON.stringify(sidebarOf(renderer.router as TopicRouter, project))),
  );
  const project = await application.convert();
  if (project) await application.generateOutputs(project);
  if (!project || application.logger.hasErrors())
    throw new CommandError("The API reference could not be made.");
}
