// Where routers keep the parts of a URL. They are text, although their types often say `any`.

/** The members of a request or a route that hold them. */
export const URL_PARTS: ReadonlySet<string> = new Set(["params", "query", "queryParams"]);

/** The methods with which Express, Koa and their kin take a path and a handler. */
export const ROUTE_METHODS: ReadonlySet<string> = new Set(["get", "post", "put", "patch", "delete", "all"]);

/** The members under which Vue Router and Angular give the current route. */
export const ROUTE_MEMBERS: ReadonlySet<string> = new Set(["$route", "snapshot"]);

/** The hooks of React Router and Next.js that give a record of them. */
export const URL_PART_HOOKS: ReadonlySet<string> = new Set(["useParams"]);
