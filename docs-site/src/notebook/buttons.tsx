import useIsBrowser from "@docusaurus/useIsBrowser";
import { type ComponentProps, type ReactNode, useState } from "react";
import styles from "./notebook.module.css";

interface ButtonProps extends Omit<ComponentProps<"button">, "onClick" | "disabled"> {
  onPress(): unknown;
  /** It then does nothing, but keeps its place and the keyboard's focus. */
  isIdle?: boolean;
}

/** Disabled until the page's script has arrived, so that no click is lost. A double click counts once. */
export function Button({ onPress, isIdle, ...props }: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={styles.button}
      disabled={!useIsBrowser()}
      aria-disabled={isIdle}
      onClick={({ detail }) => detail < 2 && !isIdle && onPress()}
      {...props}
    />
  );
}

export function CopyButton({ text }: { text: string }): ReactNode {
  const [outcome, setOutcome] = useState<string>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied");
    } catch {
      setOutcome("Refused");
    }
    setTimeout(() => setOutcome(undefined), 1500);
  };
  return <Button onPress={copy}>{outcome ?? "Copy"}</Button>;
}
