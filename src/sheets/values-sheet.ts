import { sum } from "../core/lists";
import { sheetText } from "../locales/sheets/common";
import type { Block } from "./blocks";
import { rowHeight } from "./heights";
import type { Document } from "./live";
import type { Picture, PlannedCell, SheetPlan } from "./plan";
import { filledRows, plainValue, reportBlocks, workingLine, type ReportFigure } from "./report";
import { across, blockRows, columnWidths, gap, signatureRows, titleRows, type LaidCell, type LaidRow } from "./rows";
import { STYLES } from "./styles";

/** Excel allows a row of 545 pixels at most. */
const MAX_PICTURE_HEIGHT = 500;
const PICTURE_SCALE = 1.4;

function reportRows(block: Block, { language }: Document, width: number): LaidRow[] {
  const rows = blockRows(block, width);
  if (block.type === "table") {
    const filled = new Set(filledRows(block, language));
    return rows.filter(({ part }, index) => part !== "body" || filled.has(index - 1));
  }
  const working = block.type === "result" ? workingLine(block, language) : undefined;
  return working === undefined ? rows : [...rows, across(block.key, working, STYLES.working, width)];
}

/** The report as a sheet with no formulas, for people who lack the add-in. */
export function planValuesSheet(document: Document, figures: readonly (ReportFigure & { png: string })[]): SheetPlan {
  const { calculation, subject, language } = document;
  const widths = columnWidths(calculation);
  const rows = [
    ...titleRows(calculation, subject, widths.length),
    ...reportBlocks(calculation, language).flatMap((block) => reportRows(block, document, widths.length)),
  ];
  const pictures = figures.map(({ caption, png, width, height }, index): Picture => {
    const scale = Math.min(PICTURE_SCALE, sum(widths) / width, MAX_PICTURE_HEIGHT / height);
    rows.push(gap("figure"), across("figure", sheetText.figure(index + 1, caption), STYLES.remark, widths.length));
    rows.push(gap("figure", Math.ceil(height * scale) + 8));
    return { row: rows.length - 1, column: 0, width: width * scale, height: height * scale, png, description: caption };
  });
  rows.push(...signatureRows(widths.length));

  const valueIn = ({ shown, content }: LaidCell): PlannedCell["content"] =>
    plainValue(shown ?? content ?? "", language);
  const cells = rows.flatMap((laid, row) =>
    laid.cells.map((cell): PlannedCell => {
      const style = cell.use === "input" ? { ...cell.style, fill: undefined } : cell.style;
      return {
        row,
        column: cell.column - 1,
        span: cell.span,
        content: valueIn(cell),
        style: { ...style, numberFormat: cell.format?.code },
      };
    }),
  );
  const textIn = (cell: LaidCell): string => (typeof valueIn(cell) === "string" ? String(valueIn(cell)) : "");
  return {
    name: sheetText.reportName(calculation.head.sheetName)[language],
    cells,
    rows: rows.map((laid, index) => ({ index, size: rowHeight(laid, widths, textIn) })),
    columns: widths.map((size, index) => ({ index, size })),
    printArea: { row: 0, column: 0, rows: rows.length, columns: widths.length },
    pictures,
  };
}
