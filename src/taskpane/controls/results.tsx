import type { ReactNode } from "react";
import type { Wordable } from "../../locales/phrase";
import type { Caption } from "../../sheets/blocks";
import { useSay } from "../context";

/** A sheet's caption serves here too, so the pane and the sheet name a figure alike. */
export interface ResultLine extends Caption {
  /** A line with no value is left out. */
  readonly value: Wordable | undefined;
}

export function Results({ lines }: { lines: readonly ResultLine[] }): ReactNode {
  const say = useSay();
  return (
    <dl className="results">
      {lines.map(
        ({ label, symbol, unit, format, value }, index) =>
          value !== undefined && (
            <div key={index}>
              <dt>
                {say(label)} {symbol !== undefined && <i>{say(symbol)}</i>}
              </dt>
              <dd>
                {say(format && typeof value === "number" ? format.show(value) : value)}
                {unit !== undefined && `\u00a0${say(unit)}`}
              </dd>
            </div>
          ),
      )}
    </dl>
  );
}
