import { type Figure, render, type Rendered } from "@cone-regression/plots";
import type { StoredFigure } from "@cone-regression/notebook/outputs.ts";
import { useColorMode } from "@docusaurus/theme-common";
import useBaseUrl from "@docusaurus/useBaseUrl";
import { type CSSProperties, type ReactNode, type RefObject } from "react";
import { useEffect, useRef, useState, useSyncExternalStore } from "react";
import styles from "./Plot.module.css";

/** The same width as in Plot.module.css. */
const narrowScreen = (): MediaQueryList => matchMedia("(max-width: 600px)");

function onScreenChange(notify: () => void): () => void {
  const query = narrowScreen();
  query.addEventListener("change", notify);
  return () => query.removeEventListener("change", notify);
}

/** Whether the element has yet come within a screen's height of being seen. */
function useHasComeNear(element: RefObject<HTMLElement | null>): boolean {
  const [hasComeNear, setHasComeNear] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && setHasComeNear(true),
      { rootMargin: "100% 0px" },
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return hasComeNear;
}

async function fetchFigure(url: string): Promise<Figure> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} gave status ${response.status}.`);
  return response.json();
}

/**
 * A figure from the plots package, in the page's theme. Its space is reserved at once, and plotly is fetched
 * when it nears the screen. `data-plot` is "waiting", "drawn" or "failed".
 */
export default function Plot({ figure }: { figure: Figure | StoredFigure }): ReactNode {
  const { height, narrowHeight, caption } =
    "url" in figure ? figure : { height: figure.layout.height, ...figure.layout.meta };
  const element = useRef<HTMLDivElement>(null);
  const rendered = useRef<Promise<Rendered>>(undefined);
  const [state, setState] = useState<{ status: string; problem?: string }>({ status: "waiting" });
  const baseUrl = useBaseUrl("/");
  const theme = useColorMode().colorMode;
  const hasComeNear = useHasComeNear(element);
  const narrow = useSyncExternalStore(
    onScreenChange,
    () => narrowScreen().matches,
    () => false,
  );

  useEffect(() => {
    if (!hasComeNear) return;
    let isWanted = true;
    const redraw = async (): Promise<void> => {
      const whole = "url" in figure ? await fetchFigure(baseUrl + figure.url) : figure;
      if (!isWanted) return;
      // The caption is in the built page already, so that nothing moves when the figure arrives.
      await (rendered.current = render(whole, element.current, { theme, narrow, caption: false }));
      if (isWanted) setState({ status: "drawn" });
    };
    redraw().catch((error: unknown) => isWanted && setState({ status: "failed", problem: String(error) }));
    return () => void (isWanted = false);
  }, [figure, baseUrl, hasComeNear, theme, narrow]);

  // A failure has been reported above, and left nothing to remove.
  useEffect(() => () => void rendered.current?.then(({ remove }) => remove()).catch(() => {}), []);

  const heights = { "--wide-height": `${height}px`, "--narrow-height": `${narrowHeight}px` } as CSSProperties;
  return (
    <figure className={styles.figure} data-plot={state.status}>
      <div className={styles.space} style={heights} ref={element} />
      {state.problem && <p role="alert">This figure could not be drawn. {state.problem}</p>}
      {caption && <figcaption>{caption}</figcaption>}
    </figure>
  );
}
