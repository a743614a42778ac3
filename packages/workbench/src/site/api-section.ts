// An export as a section of a page, from the Markdown theme's signatures, tables and comments.
import { type DeclarationReflection, type Reflection, ReflectionKind, type SomeType } from "typedoc";
import type { MarkdownThemeContext } from "typedoc-plugin-markdown";
import { type Entry, hasExample, isType } from "./api-topics.ts";

type Parts = (string | false | undefined)[];

const objectIn = ({ type }: { type?: SomeType }): DeclarationReflection | undefined =>
  type?.type === "reflection" ? type.declaration : undefined;

/** Those with headings of their own: methods, accessors, and the functions of an object such as `cones`. */
export const membersOf = (model: DeclarationReflection): DeclarationReflection[] =>
  model.kindOf(ReflectionKind.Variable)
    ? (objectIn(model)?.children ?? [])
    : [ReflectionKind.Accessor, ReflectionKind.Method].flatMap((kind) => model.getChildrenByKind(kind));

export const linkTo = (context: MarkdownThemeContext, model: Reflection): string =>
  `[\`${model.name}\`](${context.urlTo(model)})`;

/** For a function, method, accessor or constructor, or a property that holds a function. */
function callParts({ partials }: MarkdownThemeContext, call: DeclarationReflection): Parts {
  return (objectIn(call) ?? call).getNonIndexSignatures().flatMap((signature) => {
    const { parameters = [], type } = signature;
    const comments = [call.comment, signature.comment].filter((comment) => comment !== undefined);
    const fields = objectIn(signature)?.children;
    const accessor = signature === call.getSignature ? "get" : undefined;
    return [
      objectIn(call) ? partials.declarationTitle(call) : partials.signatureTitle(signature, { accessor }),
      ...comments.map((comment) => partials.comment(comment, { showTags: false })),
      parameters.length > 0 && partials.parametersTable(parameters),
      fields
        ? `**Returns**\n\n${partials.propertiesTable(fields)}`
        : `**Returns** ${partials.someType(type)}`,
      ...comments.map((comment) => partials.comment(comment, { showSummary: false })),
    ];
  });
}

function declarationParts(context: MarkdownThemeContext, { model, shownBy }: Entry): Parts {
  const { partials } = context;
  const { comment, extendedTypes, implementedTypes } = model;
  const properties = model.getChildrenByKind(ReflectionKind.Property);
  return [
    !model.kindOf(ReflectionKind.ClassOrInterface) && partials.declarationTitle(model),
    comment && partials.comment(comment),
    shownBy && !hasExample(model) && `**Example:** see ${linkTo(context, shownBy)}.`,
    extendedTypes && `**Extends** ${extendedTypes.map((type) => partials.someType(type)).join(", ")}`,
    implementedTypes &&
      `**Implements** ${implementedTypes.map((type) => partials.someType(type)).join(", ")}`,
    ...model.getChildrenByKind(ReflectionKind.Constructor).flatMap((each) => callParts(context, each)),
    properties.length > 0 && partials.propertiesTable(properties),
  ];
}

function titleOf({ name, typeParameters, signatures, parent }: DeclarationReflection): string {
  if (typeParameters) return `${name}\\<${typeParameters.map((each) => each.name).join(", ")}\\>`;
  if (parent?.kindOf(ReflectionKind.TypeLiteral)) return `${parent.parent?.name}.${name}()`;
  return signatures ? `${name}()` : name;
}

export function section(context: MarkdownThemeContext, entry: Entry): string {
  const { model } = entry;
  const level = isType(model) ? "###" : "##";
  const heading = (target: DeclarationReflection): string =>
    `${titleOf(target)} {#${context.router.getAnchor(target)}}`;
  const parts = [
    `${level} ${heading(model)}`,
    ...(model.signatures ? callParts(context, model) : declarationParts(context, entry)),
    ...membersOf(model).flatMap((member) => [`${level}# ${heading(member)}`, ...callParts(context, member)]),
  ];
  return parts.filter(Boolean).join("\n\n");
}
