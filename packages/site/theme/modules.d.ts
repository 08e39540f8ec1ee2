declare module "*.css";

declare module "*.vue" {
  const component: import("vue").Component;
  export default component;
}

declare module "virtual:beltic/playground" {
  const data: import("../dist/playground/bundled.js").Bundled;
  export default data;
}

declare module "virtual:beltic/compiler" {
  /** The address of the compiler's worker. */
  const url: string;
  export default url;
}
