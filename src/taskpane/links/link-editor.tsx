import { Button } from "@fluentui/react-components";
import { useRef, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import type { Link } from "../../core/chains/link";
import { readLinks } from "../../functions/input/links";
import { linkText as text } from "../../locales/pane/links";
import type { Wordable } from "../../locales/phrase";
import { FORMATS } from "../../sheets/formats";
import { useLanguage, useSay } from "../context";
import { CheckField, Problem, SelectField, type Binding, type Labelling } from "../controls/fields";
import { Buttons, Paragraph } from "../controls/layout";
import { TableImport } from "../import/table-import";
import { blankLink, draftLinks, isUnused, linkName, type LinkDraft } from "./draft";
import { LinkRow, type Extra } from "./link-row";

/** Ids after all those in use, so that a mark on a removed link cannot pass to a new one. */
function nextId(links: readonly LinkDraft[], marked = ""): number {
  return Math.max(0, Number(marked), ...links.map(({ id }) => Number(id))) + 1;
}

interface Props extends Binding<readonly LinkDraft[]> {
  /** The fields beyond size and direction that the method uses. */
  readonly extras?: readonly Extra[];
  /** The id of the link to pick out. */
  readonly marked?: string;
}

export function LinkEditor({ value: links, onChange, extras = ["factor"], marked }: Props): ReactNode {
  const say = useSay();
  const language = useLanguage();
  const list = useRef<HTMLDivElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const [wantsExtras, setWantsExtras] = useState(false);
  // A field that holds something unusual is never hidden, even one that this method does not ask for.
  const inUse = (["factor", "law", "cp", "shift"] as const).filter((extra) =>
    links.some((link) => link[extra] !== blankLink("")[extra]),
  );
  const shown = wantsExtras || inUse.length > 0 ? [...extras, ...inUse] : [];

  function add(): void {
    flushSync(() => onChange([...links, blankLink(String(nextId(links, marked)))]));
    list.current?.querySelector<HTMLElement>(".link:last-child input")?.focus();
  }

  function remove(link: LinkDraft): void {
    onChange(links.filter((other) => other !== link));
    addButton.current?.focus();
  }

  function take(read: readonly Link[]): void {
    const first = nextId(links, marked);
    onChange(draftLinks(read, language).map((link, index) => ({ ...link, id: String(first + index) })));
  }

  const preview = (read: readonly Link[]): { headers: Wordable[]; rows: Wordable[][] } => ({
    headers: text.previewHeaders,
    rows: read.map((link, index) => [
      linkName(link, index),
      link.nominal,
      FORMATS.deviation.show(link.upper),
      FORMATS.deviation.show(link.lower),
      FORMATS.deviation.show(link.ratio),
    ]),
  });

  return (
    <>
      <TableImport read={readLinks} preview={preview} onUse={take} hint={text.importHint} />
      <div ref={list} className={links.some(({ name }) => name.length > 4) ? "links links-named" : "links"}>
        <div className="link-line hint" aria-hidden>
          <span>{say(text.name)}</span>
          <span>{say(text.sizeHeader)}</span>
          <span>{say(text.directionHeader)}</span>
        </div>
        {links.map((link, index) => (
          <LinkRow
            key={link.id}
            link={link}
            index={index}
            extras={shown}
            isMarked={link.id === marked}
            onChange={(changed) => onChange(links.map((other) => (other === link ? changed : other)))}
            onRemove={() => remove(link)}
          />
        ))}
      </div>
      <Paragraph hint text={text.hint} />
      <Problem name="links" patient />
      <Buttons>
        <Button ref={addButton} onClick={add}>
          {say(text.add)}
        </Button>
      </Buttons>
      {inUse.length === 0 && (
        <CheckField
          name="linkExtras"
          value={wantsExtras}
          onChange={setWantsExtras}
          label={extras.includes("law") ? text.showLaws : text.showFactors}
        />
      )}
      {shown.length > 0 && <Paragraph hint text={extras.includes("shift") ? text.extrasHint : text.factorHint} />}
    </>
  );
}

/** Chooses one of the editor's links, such as the compensator. */
export function LinkChoice({
  links,
  ...field
}: Binding<string> & Labelling & { links: readonly LinkDraft[] }): ReactNode {
  const options = links.flatMap((link, index) =>
    isUnused(link) ? [] : [[link.id, `${linkName(link, index)}${link.size && `: ${link.size}`}`] as const],
  );
  return (
    <SelectField
      {...field}
      value={options.some(([id]) => id === field.value) ? field.value : ""}
      options={field.optional ? [["", text.noLink], ...options] : options}
    />
  );
}
