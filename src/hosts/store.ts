import type { Store } from "./workbook";

/** A Store in the browser's local storage. Where that is blocked or full, values last until the page closes. */
export function browserStore(namespace: string): Store {
  const unsaved = new Map<string, string>();
  return {
    get(key) {
      try {
        return unsaved.get(key) ?? localStorage.getItem(`${namespace}.${key}`) ?? undefined;
      } catch {
        return undefined;
      }
    },
    set(key, value) {
      try {
        localStorage.setItem(`${namespace}.${key}`, value);
        unsaved.delete(key);
      } catch {
        unsaved.set(key, value);
      }
    },
  };
}
