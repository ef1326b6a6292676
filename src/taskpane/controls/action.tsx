import { useEffect, useRef, useState, type ReactNode } from "react";
import { Refusal } from "../../core/refusal";
import { HostError } from "../../hosts/workbook";
import { hostFaults, hostText } from "../../locales/pane/host";
import type { Phrase } from "../../locales/phrase";
import { explain } from "../../locales/problems";
import { Notice, type Tone } from "./notice";

/** What to tell the user of anything that an action threw. */
export function failureText(error: unknown): Phrase {
  if (error instanceof Refusal) return explain(error);
  if (error instanceof HostError && error.fault !== "unknown") return hostFaults[error.fault];
  return hostText.failed(error instanceof Error ? error.message : String(error));
}

export interface Action {
  readonly busy: boolean;
  /** Runs `work` unless some is under way, and reports its failure or the phrase that it returns. */
  run(work: () => Promise<Phrase | undefined>): void;
  /** The report, to be placed under the buttons. */
  readonly status: ReactNode;
}

/** Work that waits on the host or a file. */
export function useAction(): Action {
  const running = useRef(false);
  const [outcome, setOutcome] = useState<{ tone: Tone; text: Phrase }>();
  const run = (work: () => Promise<Phrase | undefined>): void => {
    if (running.current) return;
    running.current = true;
    setOutcome({ tone: "info", text: hostText.waiting });
    void Promise.resolve()
      .then(work)
      .then(
        (text) => setOutcome(text && { tone: "success", text }),
        (error: unknown) => setOutcome({ tone: "error", text: failureText(error) }),
      )
      .finally(() => (running.current = false));
  };
  const report = useRef<HTMLDivElement>(null);
  useEffect(() => {
    report.current?.firstElementChild?.scrollIntoView({ block: "nearest" });
  }, [outcome]);
  const status = (
    <div ref={report} role="status" className="status">
      {outcome && <Notice tone={outcome.tone} text={outcome.text} />}
    </div>
  );
  return { busy: outcome?.tone === "info", run, status };
}
