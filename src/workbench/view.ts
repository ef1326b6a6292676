import type { Store } from "../hosts/workbook";
import { languageOf, type Language } from "../locales/phrase";

/** How the page looks: its language, its theme, and which half a narrow window shows. */
export class View {
  language: Language = languageOf(navigator.language);
  shown: "sheet" | "pane" = "pane";
  private readonly systemDark = matchMedia("(prefers-color-scheme: dark)");
  private readonly listeners = new Set<() => void>();

  constructor(private readonly store: Store) {
    this.systemDark.addEventListener("change", () => this.change({}));
  }

  /** The system's theme until the user picks the other one. */
  get isDark(): boolean {
    const chosen = this.store.get("workbench.theme");
    return chosen ? chosen === "dark" : this.systemDark.matches;
  }

  toggleTheme(): void {
    const wantsDark = !this.isDark;
    const chosen = wantsDark ? "dark" : "light";
    this.store.set("workbench.theme", wantsDark === this.systemDark.matches ? "" : chosen);
    this.change({});
  }

  change(changes: Partial<Pick<View, "language" | "shown">>): void {
    Object.assign(this, changes);
    for (const listener of this.listeners) listener();
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }
}
