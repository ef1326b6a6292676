import { LocaleType, mergeLocales, type IWorkbookData } from "@univerjs/core";
import { CalculationMode, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import "@univerjs/preset-sheets-core/lib/index.css";
import coreEn from "@univerjs/preset-sheets-core/locales/en-US";
import coreRu from "@univerjs/preset-sheets-core/locales/ru-RU";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import "@univerjs/preset-sheets-drawing/lib/index.css";
import drawingEn from "@univerjs/preset-sheets-drawing/locales/en-US";
import drawingRu from "@univerjs/preset-sheets-drawing/locales/ru-RU";
import { createUniver } from "@univerjs/presets";
import { Spreadsheet } from "../hosts/univer/spreadsheet";
import type { Language } from "../locales/phrase";

export const LOCALES: Readonly<Record<Language, LocaleType>> = { en: LocaleType.EN_US, ru: LocaleType.RU_RU };

/** Shows a workbook in `container`. */
export function showSpreadsheet(container: HTMLElement, data: Partial<IWorkbookData>, language: Language): Spreadsheet {
  const { univer } = createUniver({
    locale: LOCALES[language],
    locales: { [LOCALES.en]: mergeLocales(coreEn, drawingEn), [LOCALES.ru]: mergeLocales(coreRu, drawingRu) },
    presets: [
      UniverSheetsCorePreset({
        container,
        disableAutoFocus: true,
        formula: { initialFormulaComputing: CalculationMode.FORCED },
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
      }),
      UniverSheetsDrawingPreset(),
    ],
  });
  return new Spreadsheet(univer, data);
}
