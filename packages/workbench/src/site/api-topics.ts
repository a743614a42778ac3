// Lays out the API reference: a page for each @category, where each call is followed by the types that it uses.
import { Comment, makeRecursiveVisitor, ReflectionKind } from "typedoc";
import type { DeclarationReflection, Reflection, ReflectionCategory, SomeType } from "typedoc";
import { CommandError } from "../bootstrap/process.js";

/** One export. */
export interface Entry {
  readonly model: DeclarationReflection;
  /** For a type: the nearest entry that uses it and has an example. */
  readonly shownBy?: Reflection;
}

export interface Topic {
  readonly category: ReflectionCategory;
  /** Each call, then its types. */
  readonly groups: Entry[][];
}

export const isType = (model: Reflection): boolean =>
  model.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias);

/** A reflection and all that it contains: signatures, parameters and members. */
function within(model: Reflection): Reflection[] {
  const found = [model];
  model.traverse((child) => void found.push(...within(child)));
  return found;
}

export const hasExample = (model: Reflection): boolean =>
  within(model).some((part) => part.comment?.getTag("@example"));

/** The exports that a reflection's parameters, results and members name. */
function mentionedBy(model: Reflection): DeclarationReflection[] {
  const found: DeclarationReflection[] = [];
  const visitor = makeRecursiveVisitor({
    reference: ({ reflection }) => void (reflection?.isDeclaration() && found.push(reflection)),
  });
  // A signature's result comes after its parameters.
  for (const part of within(model).sort((a, b) => Number(a.isSignature()) - Number(b.isSignature()))) {
    const { type, extendedTypes = [] } = part as { type?: SomeType; extendedTypes?: SomeType[] };
    for (const each of [...extendedTypes, type]) each?.visit(visitor);
  }
  return found;
}

/** The calls that its description links to come first, and its types follow the first call. */
function topicOf(category: ReflectionCategory, all: DeclarationReflection[]): Topic {
  const linked = category.description?.map((part) => "target" in part && part.target) ?? [];
  const members = all.filter((model) => category.children.includes(model));
  const ordered = new Set([
    ...linked.flatMap((target) => members.filter((model) => model === target)),
    ...members,
  ]);
  const groups = [...ordered].filter((model) => !isType(model)).map((model): Entry[] => [{ model }]);
  for (const model of members.filter(isType)) {
    const user = [...ordered, ...all].find((each) => hasExample(each) && mentionedBy(each).includes(model));
    groups[0]?.push({ model, shownBy: user });
  }
  return { category, groups };
}

function requireOf(lacking: Reflection[], what: string): void {
  const names = lacking.map(({ name }) => name).join(", ");
  if (names) throw new CommandError(`Give ${what} to ${names}.`);
}

/** The pages are the categories that a library's index.ts describes, in that order. */
export function topicsOf({ name, comment, categories = [], children = [] }: DeclarationReflection): Topic[] {
  const topics = (comment?.getTags("@categoryDescription") ?? [])
    .map(({ content }) => Comment.splitPartsToHeaderAndBody(content).header)
    .flatMap((header) => categories.filter(({ title }) => title === header))
    .map((category) => topicOf(category, children));
  const groups = topics.flatMap((topic) => topic.groups);
  const left = new Set(children);
  for (const { model } of groups.flat()) left.delete(model);

  // A type with no category goes to the call that is fewest links from it. Of equals, the earliest takes it.
  const take = (user: Entry): Entry[] =>
    mentionedBy(user.model)
      .filter((model) => isType(model) && left.delete(model))
      .map((model) => ({ model, shownBy: hasExample(user.model) ? user.model : user.shownBy }));
  for (let before = Infinity; left.size < before;) {
    before = left.size;
    for (const group of groups) group.push(...group.flatMap(take));
  }
  requireOf([...left], `a @category that the index.ts of ${name} describes`);
  const unshown = groups.flat().filter(({ model, shownBy }) => !shownBy && !hasExample(model));
  requireOf(
    unshown.map(({ model }) => model),
    "an @example",
  );
  return topics;
}
