export { MeasurementImport } from "./measurement-import";
export { TableImport } from "./table-import";
export { UnitsField } from "./units-field";
