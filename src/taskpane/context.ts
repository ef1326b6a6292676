import { createContext, useCallback, useContext } from "react";
import type { Host } from "../hosts/workbook";
import { say, type Language, type Wordable } from "../locales/phrase";

export const LanguageContext = createContext<Language>("en");
export const HostContext = createContext<Host | undefined>(undefined);

export function useLanguage(): Language {
  return useContext(LanguageContext);
}

/** Puts a phrase or a number into the pane's language. */
export function useSay(): (what: Wordable) => string {
  const language = useLanguage();
  return useCallback((what) => say(what, language), [language]);
}

export function useHost(): Host {
  const host = useContext(HostContext);
  if (!host) throw new Error("The pane is not mounted");
  return host;
}
