import type { ReactNode } from "react";
import { withUnitsJoined } from "../../locales/numbers";
import type { Wordable } from "../../locales/phrase";
import { useSay } from "../context";

export function Section({ title, children }: { title: Wordable; children: ReactNode }): ReactNode {
  const say = useSay();
  return (
    <section className="stack section">
      <h3>{say(title)}</h3>
      {children}
    </section>
  );
}

/** A part that starts folded. */
export function Details({
  title,
  open,
  children,
}: {
  title: Wordable;
  open?: boolean;
  children: ReactNode;
}): ReactNode {
  const say = useSay();
  return (
    <details open={open}>
      <summary>{say(title)}</summary>
      <div className="stack">{children}</div>
    </details>
  );
}

/** Fields side by side, with their boxes in line however their labels wrap. */
export function Columns({ children }: { children: ReactNode }): ReactNode {
  return <div className="columns">{children}</div>;
}

/** Buttons in a row that wraps. */
export function Buttons({ children }: { children: ReactNode }): ReactNode {
  return <div className="buttons">{children}</div>;
}

export function Paragraph({ text, hint }: { text: Wordable; hint?: boolean }): ReactNode {
  return <p className={hint ? "hint" : undefined}>{withUnitsJoined(useSay()(text))}</p>;
}

export function Bullets({ items }: { items: readonly Wordable[] }): ReactNode {
  const say = useSay();
  return (
    <ul className="bullets">
      {items.map((item, index) => (
        <li key={index}>{withUnitsJoined(say(item))}</li>
      ))}
    </ul>
  );
}
