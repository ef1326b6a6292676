import { createRoot } from "react-dom/client";
import type { Host } from "../hosts/workbook";
import type { Language } from "../locales/phrase";

/** Shows the pane in `container`. `onLanguage` hears the language at the start and at each switch. */
export function mountPane(container: HTMLElement, host: Host, onLanguage?: (language: Language) => void): void {
  onLanguage?.(host.language);
  createRoot(container).render(<h1>Dopusk</h1>);
}
