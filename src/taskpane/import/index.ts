export { TableImport } from "./table-import";
export { UnitsField } from "./units-field";
