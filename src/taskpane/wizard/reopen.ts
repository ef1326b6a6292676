import type { CellBlock } from "../../hosts/workbook";
import type { Language } from "../../locales/phrase";
import { digestOfSaved } from "../../sheets/digest";
import { valueOf } from "../../sheets/expression";
import { SUBJECT_KEY } from "../../sheets/rows";
import { SavedSheet } from "../../sheets/saved";
import { Form } from "./form";
import type { Session } from "./session";
import type { Wizard } from "./wizard";

/**
 * Whether the sheet shows a result that the draft does not give. The user may have changed a formula, or put data in
 * a column of their own that the sheet's formulas take in and the wizard does not.
 */
function disagrees<Draft, Model>(
  wizard: Wizard<Draft, Model>,
  draft: Draft,
  saved: SavedSheet,
  language: Language,
): boolean {
  const form = new Form();
  const model = wizard.read(draft, form);
  const blocks = (form.isSound && wizard.calculation(model)?.blocks) || [];
  return blocks.some((block) => {
    const shown = saved.value(block.key);
    if (block.type !== "result" || block.reportOnly || typeof shown !== "number") return false;
    const ours = valueOf(block.formula, language);
    return typeof ours !== "number" || Math.abs(ours - shown) > 1e-8 * Math.max(1, Math.abs(ours));
  });
}

/** The session that carries on from a saved sheet. */
export function reopened<Draft, Model>(
  wizard: Wizard<Draft, Model>,
  block: CellBlock,
  language: Language,
): Session<Draft> {
  const saved = new SavedSheet(block);
  const draft = wizard.restore(saved, language);
  return {
    draft,
    step: "",
    subject: String(saved.value(SUBJECT_KEY) ?? ""),
    sheet: { ...block.sheet, digest: digestOfSaved(saved), disagrees: disagrees(wizard, draft, saved, language) },
  };
}
