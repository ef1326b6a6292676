import type { ReactNode } from "react";
import type { Wordable } from "../../locales/phrase";
import { useLanguage, useSay } from "../context";

/** A link to a page of the manual that ships with the site. */
export function HelpLink({ page, text }: { page: string; text: Wordable }): ReactNode {
  return (
    <p className="hint">
      <a href={`help/${useLanguage()}/${page}.html`} target="_blank" rel="noreferrer">
        {useSay()(text)}
      </a>
    </p>
  );
}
