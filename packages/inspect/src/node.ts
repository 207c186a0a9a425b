export { type InspectorServer, type ServeInspectorOptions, serveInspector } from "./server/serve-inspector";
