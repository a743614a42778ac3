import useBaseUrl from "@docusaurus/useBaseUrl";
import { createContext, type ReactNode, useContext, useEffect, useState, useSyncExternalStore } from "react";
import { Compiler } from "../runner/compiler.ts";
import { connect } from "../runner/connection.ts";
import { Runner } from "../runner/runner.ts";
import { Session } from "./session.ts";

interface Lesson {
  session: Session;
  compiler: Compiler;
}

const LessonContext = createContext<Lesson | undefined>(undefined);

function openLesson(typesUrl: string): Lesson {
  const compiler = new Compiler(typesUrl);
  const runner = new Runner(connect, (earlier, source) =>
    compiler.use(({ checker }) => checker.check(earlier, source)),
  );
  return { session: new Session(runner), compiler };
}

/** Gives the cells of a page one session, which ends when the reader leaves. */
export function SessionProvider({ children }: { children: ReactNode }): ReactNode {
  const typesUrl = useBaseUrl("/cell-types.json");
  const [lesson] = useState(() => openLesson(typesUrl));
  useEffect(
    () => () => {
      lesson.session.stop();
      lesson.compiler.close();
    },
    [lesson],
  );
  return <LessonContext value={lesson}>{children}</LessonContext>;
}

/** The page's session and compiler. The caller is rendered again whenever the session changes. */
export function useLesson(): Lesson {
  const lesson = useContext(LessonContext);
  if (!lesson) throw new Error("A notebook's cells can only be shown on a page of the course.");
  const revision = (): number => lesson.session.revision;
  useSyncExternalStore(lesson.session.subscribe, revision, revision);
  return lesson;
}
