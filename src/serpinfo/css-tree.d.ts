// The package's main entry brings megabytes of grammar data. These parts of it have no types of their own.
declare module "css-tree/selector-parser" {
  export { parse as default } from "css-tree";
}
declare module "css-tree/walker" {
  export { walk as default } from "css-tree";
}
