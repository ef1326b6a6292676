import { Button, Textarea } from "@fluentui/react-components";
import { useEffect, useId, useMemo, useRef, useState, type ReactNode } from "react";
import { attempt, Refusal, refuse } from "../../core/refusal";
import type { Table } from "../../functions/input/cells";
import { readFile } from "../../intake/file";
import { lastFilledRow, type Grid } from "../../intake/grid";
import { readText } from "../../intake/text";
import { importText } from "../../locales/pane/import";
import type { Phrase } from "../../locales/phrase";
import { useHost, useSay } from "../context";
import { failureText } from "../controls/action";
import { Buttons, Paragraph } from "../controls/layout";
import { Notice } from "../controls/notice";
import { hostText } from "../../locales/pane/host";
import { Picker } from "./picker";
import { Refused, type Finish } from "./review";

interface Props<T> {
  readonly hint: Phrase;
  readonly read: (table: Table) => T;
  /** Shows what was read, and calls `finish` when it has been used or turned down. */
  readonly children: (value: T, grid: Grid, finish: Finish) => ReactNode;
}

type State =
  | { readonly grids: readonly Grid[]; readonly sheet: number; readonly request: number }
  | { readonly tone: "info" | "success" | "error"; readonly text: Phrase };

/** Takes cells from the selection, pasted text or a file, and reads them. */
export function Source<T>({ hint, read, children }: Props<T>): ReactNode {
  const say = useSay();
  const { workbook } = useHost();
  const pasteId = useId();
  const whole = useRef<HTMLDivElement>(null);
  const fileInput = useRef<HTMLInputElement>(null);
  const firstButton = useRef<HTMLButtonElement>(null);
  const latestRequest = useRef(0);
  const [pasted, setPasted] = useState<string>();
  const [state, setState] = useState<State>();

  /** A slow source that has been overtaken by another is dropped. */
  const load = async (fetchGrids: () => Promise<Grid[]>): Promise<void> => {
    const request = ++latestRequest.current;
    let next: State | undefined;
    try {
      const grids = await fetchGrids();
      const readable =
        grids.length > 1 ? grids.findIndex(({ table }) => !(attempt(() => read(table)) instanceof Refusal)) : 0;
      next = grids.length > 0 ? { grids, sheet: Math.max(readable, 0), request } : undefined;
    } catch (error) {
      next = { tone: "error", text: failureText(error) };
    }
    if (request === latestRequest.current) setState(next);
  };
  const loadSlowly = (fetchGrids: () => Promise<Grid[]>): void => {
    setPasted(undefined);
    setState({ tone: "info", text: hostText.waiting });
    void load(fetchGrids);
  };
  const selection = async (): Promise<Grid[]> => {
    const { sheet, row, column, values } = await workbook.readSelection();
    return lastFilledRow(values) < 0
      ? refuse("emptySelection", {})
      : [{ name: sheet.name, row, column, table: values }];
  };
  const paste = (text: string): void => {
    setPasted(text);
    void load(async () => (text.trim() ? [{ row: 0, column: 0, table: await readText(text) }] : []));
  };
  const finish: Finish = (text) => {
    setPasted(undefined);
    setState(text && { tone: "success", text });
    firstButton.current?.focus();
  };

  const loaded = state && "grids" in state ? state : undefined;
  const grid = loaded?.grids[loaded.sheet];
  // Excel's pane may be so short that the outcome lies below its edge. Pasted text keeps the view on its box.
  useEffect(() => {
    if (state && pasted === undefined) whole.current?.scrollIntoView({ block: "nearest" });
  }, [state, pasted]);
  return (
    <div ref={whole} className="stack import" role="group" aria-label={say(importText.sources)}>
      <Paragraph hint text={hint} />
      <Buttons>
        <Button size="small" ref={firstButton} onClick={() => loadSlowly(selection)}>
          {say(importText.selection)}
        </Button>
        <Button size="small" onClick={() => paste(pasted ?? "")}>
          {say(importText.paste)}
        </Button>
        <Button size="small" onClick={() => fileInput.current?.click()}>
          {say(importText.file)}
        </Button>
      </Buttons>
      <input
        ref={fileInput}
        type="file"
        hidden
        accept=".xlsx,.xlsm,.xls,.csv,.tsv,.txt,.prn,.dat"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) loadSlowly(() => readFile(file));
          // Otherwise choosing the same file again, once it is mended, would be no change.
          target.value = "";
        }}
      />
      {pasted !== undefined && (
        <div className="field">
          <label htmlFor={pasteId}>{say(importText.pasted)}</label>
          <Textarea
            id={pasteId}
            autoFocus
            rows={5}
            resize="vertical"
            spellCheck={false}
            value={pasted}
            onChange={(_, { value }) => paste(value)}
          />
        </div>
      )}
      {loaded && loaded.grids.length > 1 && (
        <Picker
          label={importText.sheet}
          options={loaded.grids.map(({ name = "" }, index) => [index, name])}
          value={loaded.sheet}
          onChange={(sheet) => setState({ ...loaded, sheet })}
        />
      )}
      <div role="status" className="status">
        {state && "text" in state && <Notice tone={state.tone} text={state.text} />}
      </div>
      {grid && (
        <Reading key={`${loaded.request} ${loaded.sheet}`} grid={grid} read={read} finish={finish}>
          {children}
        </Reading>
      )}
    </div>
  );
}

function Reading<T>({
  grid,
  read,
  finish,
  children,
}: Omit<Props<T>, "hint"> & { grid: Grid; finish: Finish }): ReactNode {
  const value = useMemo(() => attempt(() => read(grid.table)), [grid, read]);
  return value instanceof Refusal ? <Refused refusal={value} grid={grid} /> : children(value, grid, finish);
}
