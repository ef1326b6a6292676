import type { ReactNode } from "react";
import { homeText as text } from "../../locales/pane/home";
import { useSay } from "../context";
import { Section } from "../controls/layout";
import { HelpLink } from "./help-link";
import { useOpen } from "./navigation";
import { SavedSheets } from "./saved-sheets";
import { TOOLS, WIZARDS, type ScreenEntry } from "./screens";

function Cards({ screens }: { screens: readonly ScreenEntry[] }): ReactNode {
  const say = useSay();
  const open = useOpen();
  return (
    <div className="cards">
      {screens.map(({ key, title, purpose }) => (
        <button key={key} type="button" className="card card-button" onClick={() => open(key)}>
          <strong>{say(title)}</strong> <span>{say(purpose)}</span>
        </button>
      ))}
    </div>
  );
}

export function Home(): ReactNode {
  return (
    <>
      <h2 tabIndex={-1}>{useSay()(text.question)}</h2>
      <Cards screens={WIZARDS} />
      <SavedSheets />
      <Section title={text.tools}>
        <Cards screens={TOOLS} />
      </Section>
      <HelpLink page="index" text={text.manual} />
    </>
  );
}
