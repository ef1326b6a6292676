// Microsoft's validator needs its server, so these hold the manifest to the rules in Microsoft's pages
// "How to find the proper order of manifest elements" and the manifest's element reference.
import { existsSync, readFileSync } from "node:fs";
import { OfficeAddinManifest } from "office-addin-manifest";
import { expect, test } from "vitest";
import { parseStringPromise } from "xml2js";
import { DEVELOPMENT_ADDRESS } from "../../src/cli/site";
import { NAMESPACE } from "../../src/functions/definition";

/** The children that each element may have, in the order required. */
const ORDER = {
  OfficeApp:
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl " +
    "AppDomains Hosts Requirements DefaultSettings Permissions VersionOverrides",
  Description: "Override",
  SupportUrl: "Override",
  Hosts: "Host",
  Requirements: "Sets",
  Sets: "Set",
  DefaultSettings: "SourceLocation",
  VersionOverrides: "Description Requirements Hosts Resources",
  Host: "Runtimes AllFormFactors DesktopFormFactor",
  Runtimes: "Runtime",
  AllFormFactors: "ExtensionPoint",
  DesktopFormFactor: "GetStarted FunctionFile ExtensionPoint",
  ExtensionPoint: "Script Page Metadata Namespace OfficeTab",
  Script: "SourceLocation",
  Page: "SourceLocation",
  Metadata: "SourceLocation",
  GetStarted: "Title Description LearnMoreUrl",
  OfficeTab: "Group",
  Group: "Label Icon Control",
  Control: "Label Supertip Icon Action",
  Supertip: "Title Description",
  Icon: "bt:Image",
  // No TaskpaneId: a shared runtime has one pane.
  Action: "SourceLocation Title",
  Resources: "bt:Images bt:Urls bt:ShortStrings bt:LongStrings",
  "bt:Images": "bt:Image",
  "bt:Urls": "bt:Url",
  "bt:ShortStrings": "bt:String",
  "bt:LongStrings": "bt:String",
  "bt:Url": "bt:Override",
  "bt:String": "bt:Override",
};

/** The list of resources in which each element's `resid` is looked up. */
const RESOURCE_LISTS = {
  "bt:Images": ["bt:Image"],
  "bt:Urls": ["Runtime", "SourceLocation", "FunctionFile", "LearnMoreUrl"],
  "bt:ShortStrings": ["Label", "Title", "Namespace"],
  "bt:LongStrings": ["Description"],
};

function elementOf(node) {
  return { name: node["#name"], text: node._, ...node.$, children: (node.$$ ?? []).map(elementOf) };
}

const options = { explicitRoot: false, explicitChildren: true, preserveChildrenOrder: true };
const root = elementOf(await parseStringPromise(readFileSync("manifest.xml", "utf8"), options));
const descendants = (element) => [element, ...element.children.flatMap(descendants)];
const all = descendants(root);
const named = (name) => all.filter((element) => element.name === name);
const first = (name) => named(name)[0];
const resource = ({ resid }) => all.find(({ id }) => id === resid);
const valuesOf = (element) => [element.DefaultValue, ...element.children.map(({ Value }) => Value)];
const fileAt = (address) => address.replace(DEVELOPMENT_ADDRESS, "dist/");

/** A PNG's width and height, from its header. */
function sizeOf(address) {
  const png = readFileSync(fileAt(address));
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  return [png.readUInt32BE(16), png.readUInt32BE(20)];
}

test("Microsoft's reader takes it as an Excel task pane add-in", async () => {
  expect(await OfficeAddinManifest.readManifestFile("manifest.xml")).toMatchObject({
    id: expect.stringMatching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/),
    version: expect.stringMatching(/^[1-9]\d*(\.\d+){3}$/),
    officeAppType: "TaskPaneApp",
    hosts: ["Workbook"],
    permissions: "ReadWriteDocument",
  });
});

test("every element is in its place", () => {
  for (const { name, children } of all) {
    const ranks = children.map((child) => (ORDER[name] ?? "").split(" ").indexOf(child.name));
    expect(ranks, name).not.toContain(-1);
    expect(ranks, name).toEqual(ranks.toSorted((one, other) => one - other));
  }
});

test("every resid names a resource of the right kind, and every resource is used", () => {
  const ids = all.flatMap(({ id }) => id ?? []);
  expect(new Set(ids).size).toBe(ids.length);
  const users = all.filter(({ resid }) => resid);
  for (const { name, resid } of users) {
    expect(Object.values(RESOURCE_LISTS).flat()).toContain(name);
    expect(resid.length).toBeLessThanOrEqual(32);
  }
  for (const [list, names] of Object.entries(RESOURCE_LISTS)) {
    const used = users.filter(({ name }) => names.includes(name)).map(({ resid }) => resid);
    expect(new Set(used)).toEqual(new Set(first(list).children.map(({ id }) => id)));
  }
});

test("strings fit their limits, and all but names are translated", () => {
  const limits = [
    [[first("DisplayName"), ...first("bt:ShortStrings").children], 125],
    [[first("Description"), ...first("bt:LongStrings").children], 250],
  ];
  for (const [strings, limit] of limits) {
    for (const string of strings) {
      for (const value of valuesOf(string)) expect(value.length, value).toBeLessThanOrEqual(limit);
      if (/^dopusk$/i.test(string.DefaultValue)) continue;
      expect(string.children).toMatchObject([{ Locale: "ru-RU", Value: expect.stringMatching(/[а-я]{4}/) }]);
    }
  }
});

test("every address leads to a file of the built site", () => {
  const holders = ["IconUrl", "HighResolutionIconUrl", "SupportUrl", "SourceLocation", "bt:Image", "bt:Url"];
  const addresses = holders.flatMap(named).flatMap((element) => (element.resid ? [] : valuesOf(element)));
  expect(addresses.length).toBeGreaterThan(15);
  expect(addresses.filter((address) => !existsSync(fileAt(address)))).toEqual([]);
  expect(readFileSync("dist/manifest.xml", "utf8")).toBe(readFileSync("manifest.xml", "utf8"));
});

test("icons have the sizes that they claim, the required ones among them", () => {
  expect(sizeOf(first("IconUrl").DefaultValue)).toEqual([32, 32]);
  expect(sizeOf(first("HighResolutionIconUrl").DefaultValue)).toEqual([64, 64]);
  for (const { children } of named("Icon")) {
    expect(children.map(({ size }) => size)).toEqual(expect.arrayContaining(["16", "32", "80"]));
    for (const image of children) expect(sizeOf(resource(image).DefaultValue)).toEqual([+image.size, +image.size]);
  }
});

test("the functions and the pane share one long-lived runtime", () => {
  expect(named("Runtime")).toMatchObject([{ lifetime: "long" }]);
  for (const user of [first("Page").children[0], first("FunctionFile"), first("Action").children[0]]) {
    expect(user.resid).toBe(first("Runtime").resid);
  }
  expect(named("Set")).toMatchObject([
    { Name: "SharedRuntime", MinVersion: "1.1" },
    { Name: "ExcelApi", MinVersion: "1.12" },
  ]);
});

test("the functions have their namespace, and Russian metadata in Russian Excel", () => {
  expect(valuesOf(resource(first("Namespace")))).toEqual([NAMESPACE]);
  const metadata = resource(first("Metadata").children[0]);
  expect(valuesOf(metadata).map(fileAt)).toEqual(["dist/functions.json", "dist/functions.ru.json"]);
  expect(metadata.children).toMatchObject([{ Locale: "ru-RU" }]);
});
