import type { CellBlock } from "../../hosts/workbook";
import type { Language } from "../../locales/phrase";
import { digestOfSaved } from "../../sheets/digest";
import { SUBJECT_KEY } from "../../sheets/rows";
import { SavedSheet } from "../../sheets/saved";
import type { Session } from "./session";
import type { Wizard } from "./wizard";

/** The session that carries on from a saved sheet. */
export function reopened<Draft, Model>(
  wizard: Wizard<Draft, Model>,
  block: CellBlock,
  language: Language,
): Session<Draft> {
  const saved = new SavedSheet(block);
  return {
    draft: wizard.restore(saved, language),
    step: "",
    subject: String(saved.value(SUBJECT_KEY) ?? ""),
    sheet: { ...block.sheet, digest: digestOfSaved(saved) },
  };
}
