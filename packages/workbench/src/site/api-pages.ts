// TypeDoc's router and theme for the reference. Its own routers give a page to each export, or to a whole library.
import { DeclarationReflection, PageKind, ReflectionKind } from "typedoc";
import type { PageDefinition, ProjectReflection, Reflection } from "typedoc";
import { MarkdownTheme, ModuleRouter } from "typedoc-plugin-markdown";
import type { MarkdownPageEvent, MarkdownThemeContext } from "typedoc-plugin-markdown";
import { linkTo, membersOf, section } from "./api-section.ts";
import { type Entry, isType, type Topic, topicsOf } from "./api-topics.ts";

const idOf = (page: Reflection): string => page.name.toLowerCase().replaceAll(" ", "-");

export class TopicRouter extends ModuleRouter {
  /** By the module that stands for each page. Its parent is the library. */
  readonly topics = new Map<Reflection, Topic>();

  override buildPages(project: ProjectReflection): PageDefinition[] {
    const pages: PageDefinition[] = [{ url: "index.md", kind: PageKind.Index, model: project }];
    this.fullUrls.set(project, "");
    for (const library of project.children ?? []) {
      for (const topic of topicsOf(library)) {
        const page = new DeclarationReflection(topic.category.title, ReflectionKind.Module, library);
        const id = idOf(page);
        pages.push({ url: `${id}.md`, kind: PageKind.Reflection, model: page });
        this.topics.set(page, topic);
        this.fullUrls.set(page, `${id}/`);
        for (const { model } of topic.groups.flat()) {
          // A type and a call can differ by a capital alone, as `Signal` and `signal` do.
          const anchor = (isType(model) ? "type-" : "") + model.name;
          this.place(model, id, anchor);
          for (const member of membersOf(model)) this.place(member, id, `${anchor}-${member.name}`);
        }
      }
    }
    return pages;
  }

  /** The pages of a library, in order. */
  pagesOf(library: Reflection): [Reflection, Topic][] {
    return [...this.topics].filter(([{ parent }]) => parent === library);
  }

  private place(model: Reflection, id: string, anchor: string): void {
    this.anchors.set(model, anchor.toLowerCase());
    this.fullUrls.set(model, `${id}/#${anchor.toLowerCase()}`);
  }
}

/** The first sentence of a call's comment. */
function summaryOf({ helpers }: MarkdownThemeContext, call: DeclarationReflection): string {
  const summary = (call.signatures?.[0].comment ?? call.comment)?.getShortSummary(true) ?? [];
  return helpers.getCommentParts([...summary]).split(/(?<=\.)\s(?=[A-Za-z`])/)[0];
}

function indexParts(context: MarkdownThemeContext, router: TopicRouter): string[] {
  const line = ([{ model }]: Entry[]): string => `- ${linkTo(context, model)} ${summaryOf(context, model)}`;
  return [
    "# API reference",
    "Every export, from its doc comment. Each call is followed by its types.",
    ...(context.page.project.children ?? []).flatMap((library) => [
      `## ${library.name}`,
      ...router
        .pagesOf(library)
        .flatMap(([{ name }, { groups }]) => [`### ${name}`, groups.map(line).join("\n")]),
    ]),
  ];
}

const topicParts = (context: MarkdownThemeContext, { category, groups }: Topic): string[] => [
  `# ${category.title}`,
  `From \`${context.page.model.parent?.name}\`. ${context.helpers.getCommentParts(category.description ?? [])}`,
  ...groups.flat().map((entry) => section(context, entry)),
];

export class TopicTheme extends MarkdownTheme {
  declare router: TopicRouter;

  override render(page: MarkdownPageEvent<Reflection>): string {
    const context = this.getRenderContext(page);
    const topic = this.router.topics.get(page.model);
    return `${(topic ? topicParts(context, topic) : indexParts(context, this.router)).join("\n\n")}\n`;
  }
}

export function sidebarOf(router: TopicRouter, { children = [] }: ProjectReflection): object {
  const categories = children.map((library) => ({
    type: "category",
    label: library.name,
    collapsed: false,
    items: router.pagesOf(library).map(([page]) => idOf(page)),
  }));
  return { api: [{ type: "doc", id: "index", label: "All calls" }, ...categories] };
}
